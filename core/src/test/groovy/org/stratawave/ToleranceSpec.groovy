package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.STAR
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.exact
import static org.stratawave.Fixtures.point

import org.stratawave.internal.incident.SourcePlacement
import org.stratawave.internal.numerics.algebra.Operator
import org.stratawave.internal.numerics.algebra.Vectors
import org.stratawave.internal.operator.DenseStorage
import org.stratawave.internal.operator.Storage
import org.stratawave.internal.solve.Assembly
import org.stratawave.internal.solve.Attempt
import org.stratawave.internal.topology.Arrangement
import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class ToleranceSpec extends Specification {
    /** On the boundary, where it is largest. */
    static double trueError(Solution solution, inside) {
        def values = solution.scattered.along(solution.problem.bodies[0].shape, 101)
        def wanted = values.collect { solution.problem.medium.phi(it.point().x(), it.point().y(), inside.x(), inside.y()).value() }
        apart(values*.value(), wanted) / wanted*.abs().max()
    }

    @Tag('sweep')
    def 'for #name the error is within each tolerance, the estimate is honest, and looser is cheaper'() {
        when:
        def tolerances = [1e-3d, 1e-5d, 1e-7d, 1e-9d, 1e-11d]
        def solutions = tolerances.collect { exact(problem, inside).tolerance(it).solve() }

        then:
        [solutions, tolerances].transpose().each { solution, tolerance ->
            double error = trueError(solution, inside)
            assert solution.warnings.empty
            assert error <= 2 * tolerance && error <= 5 * solution.error
        }
        solutions*.nodes == solutions*.nodes.toSorted()
        solutions.first().nodes < 0.7 * solutions.last().nodes

        where:
        name                      | problem                                  | inside
        'the star'                | at(20).obstacle(STAR)                    | point(1, -2)
        'a slender body'          | at(20).obstacle(Shape.ellipse(4, 0.08))  | point(1, 0)
        'data near the wall'      | at(10).obstacle(Shape.circle(2))         | point(1.99, 0)
        'the turning line'        | at(0).obstacle(Shape.ellipse(3, 5))      | point(1, -1)
        'a body far below it'     | at(-200).obstacle(Shape.ellipse(2, 1))   | point(0, 0)
        'E = 1e6'                 | at(1e6).obstacle(BEAN.scale(0.002))      | point(0, 0)
        'a reversed gradient'     | at(10, -2).obstacle(BEAN)                | point(0.5, 0)
        'a tiny body'             | at(1).obstacle(BEAN.scale(1e-6))         | point(0, 0)
        'a re-entrant polygon'    | at(8).obstacle(ELL)                      | point(0.7, 0.7)
    }

    @Tag('sweep')
    def 'with #nodes fixed nodes the estimate follows the error'() {
        when:
        def solution = exact(at(20).obstacle(STAR), point(1, -2)).nodes(nodes).solve()
        double error = trueError(solution, point(1, -2))

        then:
        error < 3 * solution.error && solution.error < 100 * error
        solution.warnings.empty == nodes > 100

        where:
        nodes << [100, 300, 450]
    }

    @Tag('sweep')
    def 'a source at #distance from the wall is resolved'() {
        when:
        def solution = at(8).obstacle(Shape.circle(2)).source(2 + distance, 0).solve()

        then:
        solution.warnings.empty
        solution.total.along(Shape.circle(2), 40)*.value()*.abs().max() < 1e-10

        where:
        distance << [1e-2d, 1e-6d]
    }

    @Tag('sweep')
    def 'it says so when #name'() {
        when:
        def solution = problem.solve()

        then:
        solution.warnings.any { it.contains(warning) }
        solution.error > problem.tolerance

        where:
        name                        | warning              | problem
        'rounding is in the way' | 'rounding' | at(5).obstacle(BEAN).tolerance(1e-16)
        'the data jump' | 'not resolved near' | at(5).obstacle(Shape.circle(1)).boundaryData { x, y -> Complex.of(x > 0.3 ? 1 : 0) }
        'a mode rings' | 'a resonance or a narrow gap amplifies' | new Disc(k: 3.8317, source: 0.5).problem()
        'E is an eigenvalue' | 'near an eigenvalue' | at(1.122902203494).cavity(Shape.circle(3)).source(1, 1)
    }

    @Tag('sweep')
    def 'it says so when the nodes do not fit'() {
        when:
        def java = [System.getProperty('java.home') + '/bin/java', '-Xmx64m', '-cp', System.getProperty('java.class.path')]
        def output = new ProcessBuilder(java + SmallHeap.name).redirectErrorStream(true).start().text

        then:
        output.contains('do not fit in the Java heap')
    }

    def 'it says so when GMRES stalls'() {
        given: 'an operator that stands for a matrix too badly to be solved with'
        def noise = new Random(1)
        def noisy = [bytes: { rows, columns -> 0d }, preconditionerBytes: { 0d }, aim: { 0d }, store: { matrices ->
            new DenseStorage().store(matrices).collect { dense ->
                [rows: dense.&rows, error: { 0d }, preconditioner: { null }, preconditionerCost: { Double.POSITIVE_INFINITY },
                 apply: { x -> Vectors.times(1 + 1e-6d * noise.nextGaussian(), dense.apply(x)) }] as Operator
            }
        }] as Storage
        def problem = at(5).obstacle(BEAN).source(-5, 1)
        def domain = Fixtures.domain(problem, 1e-10)
        def excitation = SourcePlacement.excitation(new Arrangement(problem.scene(), 1e-10), problem.forcing(), 1e-10)

        when:
        def attempt = new Attempt(new Assembly(domain, domain.plan(1e-10), noisy), excitation, problem.settings)

        then:
        attempt.stalled()
        attempt.cause().contains('GMRES stalled')
    }

    def 'LU and GMRES agree, and neither depends on the threads'() {
        given:
        def problem = at(12).obstacle(BEAN, Boundary.hard()).source(-5, 1)

        when:
        def solutions = [Method.LU, Method.GMRES].collect { problem.method(it).solve() }

        then:
        solutions*.method == [Method.LU, Method.GMRES]
        apart(solutions[0].total.at(3, 3), solutions[1].total.at(3, 3)) < 1e-12
        Execution.threads(1).call { problem.method(Method.GMRES).solve().total.at(3, 3) } == solutions[1].total.at(3, 3)
    }

    def 'a solver fills one matrix for many waves, and their fields add up'() {
        given:
        def solver = new Solver()
        def problem = at(12).obstacle(BEAN)
        def waves = [Wave.source(-5, 1), Wave.plane(2).times(Complex.I)]
        def both = solver.solve(problem.incident(waves[0]).incident(waves[1]))
        def tasks = [] as Set

        when:
        def parts = Execution.threads(2).onProgress { task, done -> tasks << task }.call {
            waves.collect { solver.solve(problem.incident(it)).total.at(3, 3) }
        }

        then:
        apart(parts[0] + parts[1], both.total.at(3, 3)) < 1e-11
        'solving' in tasks && !('filling the matrix' in tasks)
    }
}
