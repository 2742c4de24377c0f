package org.stratawave

import static org.stratawave.Fixtures.at

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

/** Large smooth bodies try equally spaced nodes, and fall back on panels. */
class EvenNodesSpec extends Specification {
    static void takesFewNodes(Disc disc, int wavelengths) {
        def solution = disc.problem().solve()
        assert solution.nodes < 9 * wavelengths
        assert solution.warnings.empty && solution.error <= 1e-10
        assert disc.error(solution) < 5 * solution.error
    }

    def 'a #name disc takes under nine nodes a wavelength, and meets its Bessel series'() {
        expect:
        takesFewNodes(new Disc(k: 110, lambda: lambda), 110)

        where:
        name   | lambda
        'soft' | null
        'hard' | Complex.ZERO
    }

    @Tag('sweep')
    def 'so does a penetrable one, whose factors are compressed'() {
        expect:
        takesFewNodes(new Disc(k: 190, inner: 150), 190)
    }

    def 'a hard body over a wall, whose image has a pole too, has the field of itself and its image'() {
        given:
        def disc = { double y -> Shape.circle(2).translate(0, y) }
        def free = at(100, 0).obstacle(disc(4), Boundary.hard()).source(-5, 1).tolerance(1e-6)

        expect:
        (free.medium(Medium.of(100, 0).ground(Boundary.hard())).solve().total.at(5, 2) -
                free.obstacle(disc(-4), Boundary.hard()).source(-5, -1).solve().total.at(5, 2)).abs() < 1e-7
    }

    def 'a wave that the nodes in hand cannot resolve is solved on panels'() {
        given:
        def (solver, body) = [new Solver(), at(12100, 0).obstacle(Shape.circle(1))]
        def first = solver.solve(body.source(3, 0))

        when:
        def second = solver.solve(body.source(1.05, 0))
        def wall = (-30..30).collect { Fixtures.point(Math.cos(0.003 * it), Math.sin(0.003 * it)) }

        then:
        second.nodes > first.nodes && second.warnings.empty
        Fixtures.values(second.total, wall)*.abs().max() < 5 * second.error * second.incident.at(1, 0).abs()
    }
}
