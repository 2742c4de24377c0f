package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon

import org.stratawave.internal.topology.Piece
import spock.lang.Specification

/** Many bodies are checked and located through indices, which must miss nothing. */
class ManyBodiesSpec extends Specification {
    static final Shape TRIANGLE = polygon([0, 0], [0.5, 0], [0, 0.5])
    static final Problem ROWS = (0..<75).inject(at(1, 0)) { problem, k -> problem.obstacle(TRIANGLE.translate(k % 10, k.intdiv(10))) }

    def 'a body that is hidden in any of a crowd is refused, and so is a source inside it'() {
        expect:
        (0..<75).each { k ->
            def (x, y) = [k % 10 + 0.1d, k.intdiv(10) + 0.1d]
            def nested = ROWS.obstacle(TRIANGLE.scale(0.1).translate(x, y))
            assert fault { nested.check() }.startsWith("body 76 is wholly hidden by body ${k + 1},")
            assert fault { ROWS.source(x, y).check() }.endsWith("is inside body ${k + 1}")
        }
    }

    def 'a cavity is checked against bodies however far they are, whichever comes first'() {
        expect:
        fault { ROWS.cavity(Shape.circle(0.1).translate(-50, 0)).check() }.startsWith('body 1 is wholly outside the cavity')
        fault { ROWS.cavity(Shape.circle(20)).obstacle(TRIANGLE.translate(99, 0)).check() }.startsWith('body 77 is wholly outside')
    }

    def 'two problems made from one do not see each other'() {
        when:
        def (first, second) = [TRIANGLE, TRIANGLE.scale(2)].collect { ROWS.obstacle(it.translate(-5, 0)) }

        then:
        ROWS.bodies.size() == 75
        [first, second]*.bodies*.last()*.shape*.corners*.get(1) == [point(-4.5, 0), point(-4, 0)]
        first.bodies*.shape*.corners*.first().take(75) == (0..<75).collect { point(it % 10, it.intdiv(10)) }
    }

    def 'points among discs are located by their distances from the centres'() {
        given:
        def centres = (0..<12).collect { point(7 * (it % 4), 6 * it.intdiv(4) + it % 2) }
        def discs = centres.inject(at(0.001, 0)) { all, z -> all.obstacle(Shape.circle(1).translate(z.x(), z.y())) }
        def domain = Fixtures.domain(discs, 1e-2)
        def locator = domain.locator(domain.plan(1e-2))
        def random = new Random(1)

        expect:
        3000.times {
            double radius = 1 + (random.nextBoolean() ? 1 : -1) * Math.pow(10, -5 * random.nextDouble()), angle = 7 * random.nextDouble()
            def z = centres[it % 12] + point(Math.cos(angle), Math.sin(angle)).times(radius)
            assert locator.region(z.x(), z.y()) == (radius < 1 ? Piece.SOLID : 0)
        }
    }

    def 'bodies of the surrounding medium leave the incident wave as it is, in each of them'() {
        when:
        def row = (0..3).inject(at(4, 0).source(-2, 1)) { all, k ->
            all.obstacle(Shape.circle(0.3).translate(k, 0), Boundary.penetrable(2))
        }
        def solution = row.tolerance(1e-7).solve()

        then:
        (0..3).every { apart(solution.total.at(it + 0.1d, 0.05d), solution.incident.at(it + 0.1d, 0.05d)) < 1e-7 }
    }

    def 'a coast takes at most one panel on each side of a corner, and its soft wall is missed by less than the estimate'() {
        given:
        def random = new Random(1)
        def corners = (0..<24).collect {
            point(Math.cos(it * Math.PI / 12), Math.sin(it * Math.PI / 12)).times(1 + 0.4 * random.nextDouble())
        }
        def probes = [0..<24, [0.5d, 0.1d, 1e-3d, 1e-7d]].combinations().collect { k, share ->
            corners[k] + (corners[k - 1] - corners[k]).times(share)
        }

        when:
        def solution = at(9, 0).obstacle(Shape.polygon(corners)).incident(Wave.planeAtAngle(0.3)).tolerance(1e-5).solve()

        then:
        solution.nodes <= 24 * 2 * 22 && solution.warnings.empty
        Fixtures.values(solution.total, probes)*.abs().max() < solution.error
    }

    private static String fault(Closure work) {
        try {
            work()
        } catch (IllegalArgumentException error) {
            return error.message
        }
        'nothing'
    }
}
