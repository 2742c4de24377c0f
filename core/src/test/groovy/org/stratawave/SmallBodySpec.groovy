package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.values

import org.stratawave.value.Complex
import spock.lang.Specification

/** Bodies far smaller than a wavelength take few nodes, and lose nothing by it. */
class SmallBodySpec extends Specification {
    def 'a small #name disc takes few nodes, and is as close to its Bessel series as the estimate says'() {
        expect:
        [(1e-2d): 16, (1e-7d): 32, (1e-10d): 40].each { tolerance, most ->
            def solution = disc.problem().tolerance(tolerance).solve()
            assert solution.nodes <= most && solution.warnings.empty
            assert disc.error(solution) < 2 * solution.error
        }

        where:
        name         | disc
        'soft'       | new Disc(k: 0.05, source: 60)
        'hard'       | new Disc(k: 0.05, source: 60, lambda: Complex.ZERO)
        'absorbing'  | new Disc(k: 0.05, source: 60, lambda: new Complex(2, 1))
        'penetrable' | new Disc(k: 0.05, source: 60, inner: 0.08, density: 3)
    }

    def 'the field of sources inside two wires #gap apart is right at every distance'() {
        given:
        def (left, right) = [point(-1.02, 0.01), point(1 + gap, 0.03)]
        def problem = at(0.01, 0).obstacle(Shape.circle(1).translate(-1, 0)).obstacle(Shape.circle(1).translate(1 + gap, 0))
        def exact = { x, y ->
            problem.medium.phi(x, y, left.x(), left.y()).value() - problem.medium.phi(x, y, right.x(), right.y()).value()
        }
        def probes = [point(gap / 2, 0)] + (0..60).collect {
            point(-1, 0) + point(Math.cos(1.6 + it / 20), Math.sin(1.6 + it / 20)).times(1 + it * it / 300)
        }

        when:
        def solution = problem.boundaryData(exact).solve()

        then:
        solution.warnings.empty && solution.nodes <= most
        apart(values(solution.scattered, probes), probes.collect { exact(it.x(), it.y()) }) < 2 * solution.error

        where:
        gap   | most
        60d   | 80
        4d    | 104
        0.01d | 1000
    }
}
