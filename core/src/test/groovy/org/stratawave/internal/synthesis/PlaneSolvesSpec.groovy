package org.stratawave.internal.synthesis

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.polygon

import org.stratawave.Boundary
import org.stratawave.Execution
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.Solver
import spock.lang.Specification

class PlaneSolvesSpec extends Specification {
    /** The gap between the boxes is not foreseen by the plan. */
    static Problem boxes(double energy) {
        Problem.of(Medium.of(energy, 0)).obstacle(polygon([0, 0], [1, 0], [1, 1], [0, 1]), Boundary.hard())
                .obstacle(polygon([1.04, 0.3], [2, 0.3], [2, 2], [1.04, 2]), Boundary.hard()).source(-2, 1).tolerance(1e-3)
    }

    static int fills(Closure work) {
        int count = 0
        Execution.threads(1).onProgress { task, done -> count += task == 'correcting the matrix' && done == 0 ? 1 : 0 }.call(work)
        count
    }

    def 'later terms start from the panels that the first came to, and have the same field as alone'() {
        given:
        def solves = new PlaneSolves()
        def term = { double energy -> solves.run(1) { k, refinement -> new Solver(refinement).solve(boxes(energy)) }[0] }
        def (shared, alone) = [null, null]

        expect:
        fills { term(16) } > 1
        fills { shared = term(16.1) } < fills { alone = boxes(16.1).solve() }
        apart(shared.total.at(3, 3), alone.total.at(3, 3)) < 2e-4
    }

    def 'results come in order, on any number of threads'() {
        expect:
        Execution.threads(threads).call { new PlaneSolves().run(50) { k, refinement -> k } } == (0..49)

        where:
        threads << [1, 3]
    }
}
