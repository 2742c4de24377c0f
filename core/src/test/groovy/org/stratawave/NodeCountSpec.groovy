package org.stratawave

import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.polygon

import spock.lang.Specification

/** What a loose tolerance saves. */
class NodeCountSpec extends Specification {
    static int nodes(Problem problem) {
        def solution = problem.tolerance(1e-3).solve()
        assert !solution.warnings
        solution.nodes
    }

    def 'a long smooth boundary takes about five nodes a wavelength'() {
        expect:
        nodes(Problem.of(Medium.of(100, 0)).obstacle(Shape.circle(10)).source(-30, 0)) < 5.5 * 100
    }

    def 'a blunt corner takes a dozen, and one where terrain leaves the level at most forty'() {
        given:
        def survey = line(*(0..40).collect { x -> [x, x % 40 ? Math.sin(Math.PI * x / 40) * (2 + 0.05 * Math.sin(7 * x * x)) : 0] })

        expect:
        nodes(Problem.of(Medium.of(1, 0).ground(Boundary.impedance(0.1))).terrain(survey).source(-5, 2)) <= 12 * 39 + 40 * 2 + 5 * 7
    }

    def 'a sharp corner of a #condition body takes at most forty'() {
        expect:
        nodes(Problem.of(Medium.of(1, 0)).obstacle(polygon([0, 0], [1, 0], [1, 1], [0, 1]), condition).source(-3, 2)) <= 4 * 40

        where:
        condition << [Boundary.soft(), Boundary.hard(), Boundary.impedance(1)]
    }
}
