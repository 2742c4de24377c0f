package org.stratawave

import static org.stratawave.Boundary.hard
import static org.stratawave.Boundary.soft
import static org.stratawave.Fixtures.above
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table
import static org.stratawave.Fixtures.values

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

/** Walls, barriers and terrain, against other people's numbers and against mirror images. */
class GroundSpec extends Specification {
    static final Shape UPRIGHT = line([0, 0], [0, 3])
    static final Shape ARCH = line([2.3, 0], [2.3, 2.8], [-2.3, 2.8], [-2.3, 0])

    static void agrees(String name, double allowed, Problem problem) {
        def rows = table("ground/${name}")
        def wanted = rows.collect { complex(it, 'total_') }
        def solution = problem.tolerance(allowed / 10).solve()
        assert apart(values(solution.total, rows.collect { point(it.x, it.y) }), wanted) < allowed * wanted*.abs().max()
        assert solution.warnings.empty
    }

    def '#name agrees with its reference'() {
        expect:
        agrees(name, allowed, problem)

        where:
        name               | allowed | problem
        'grass'            | 1e-10d  | above(impedance(1, 0.5), 8, 1).source(0, 2)
        'duct'             | 1e-10d  | above(hard(), 8, -1).source(0, 2)
        'hard-screen'      | 1e-6d   | at(5).obstacle(line([0, -2], [0, 2]), hard()).source(-4, 1)
        'floating-box'     | 1e-6d   | Problem.of(Medium.of(6).surface(soft())).source(-5, -2)
                .obstacle(polygon([-1, -2], [1.5, -2], [1.5, 1], [-1, 1]), hard())
        'four-sides'       | 1e-5d   | at(5).source(-4, 1.5)
                .obstacle(polygon([2, -1], [-2, -1], [-2, 1], [2, 1]), [soft(), hard(), impedance(2), hard()])
        'thin-barrier'     | 1e-6d   | above(impedance(1.5), 8, 0.5).groundStretch(-7, 0, hard()).obstacle(UPRIGHT, hard()).source(-5, 0.5)
        'berm-and-cutting' | 1e-6d   | above(impedance(0.8)).terrain(line([-7, 0], [-5, -1], [-2, 1.5], [1, 0])).source(-5, 1)
    }

    @Tag('sweep')
    def '#name, a slower case, agrees with its reference'() {
        expect:
        agrees(name, allowed, problem)

        where:
        name            | allowed | problem
        'raised-circle' | 1e-9d   | above(impedance(2), 8, 1).obstacle(Shape.circle(1.5).translate(0, 2.5)).source(-6, 2)
        'half-cylinder' | 1e-9d   | above(hard(), 9, 0).obstacle(Shape.circle(1.8), hard()).source(-5, 1)
        'barrier'       | 1e-6d   | above(impedance(0.7, -0.5), 8, -0.6).source(-5, 0.5)
                .obstacle(polygon([0, 0], [0.5, 0], [0.5, 3], [0, 3]), hard())
    }

    @Tag('sweep')
    def "a rigid barrier's insertion loss is that of OpenBEM"() {
        when:
        def solution = Problem.of(Medium.acoustic(250, 0, 343, 1, 343).ground(hard())).source(-10, 0.5).tolerance(1e-4)
                .obstacle(polygon([-0.1, 0], [0.1, 0], [0.1, 3], [-0.1, 3]), hard()).solve()

        then:
        [[20, 16.917], [50, 11.096], [100, 10.237]].every { x, loss -> (solution.insertionLoss(x, 1.5) - loss).abs() < 0.01 }
    }

    def 'porous ground has the published impedances'() {
        expect:
        apart(Boundary.Porous.DELANY_BAZLEY.impedance(500, 2e5), new Complex(5.567, 6.096)) < 1e-3
        apart(Boundary.Porous.MIKI.impedance(500, 2e5), new Complex(4.082, 4.724)) < 1e-3
    }

    @Tag('sweep')
    def '#name at a mirror has the field of itself and its image, within five times the estimate'() {
        given:
        def probes = [[3, 0], [-2, 0], [1.5, 1], [0.2, 2.4], [-1.2, 0.01], [1.0001, 1e-4]].collect { point(it[0], it[1]) }
        def free = at(8, 0).obstacle(whole, boundary).source(-3, 0.7).incident(Wave.source(-3, -0.7).times(Complex.of(sign)))
        def exact = values(free.tolerance(1e-11).solve().total, probes)

        expect:
        [1e-4d, 1e-9d].each { tolerance ->
            def solution = above(sign > 0 ? hard() : soft(), 8, 0).obstacle(whole, boundary).source(-3, 0.7).tolerance(tolerance).solve()
            assert apart(values(solution.total, probes), exact) < 0.1 * 5 * solution.error + 1e-12 && solution.warnings.empty
        }

        where:
        name                | sign | whole                                     | boundary
        'an absorbing dome' | -1   | Shape.ellipse(1, 1.4)                     | impedance(2, 1)
        'a dense dome'      | 1    | Shape.circle(1)                           | Boundary.penetrable(4).density(1e4)
        'a light dome'      | -1   | Shape.circle(1)                           | Boundary.penetrable(4).density(1e-4)
        'a soft roof'       | 1    | polygon([-1, 0], [0, -1], [1, 0], [0, 1]) | soft()
        'a soft screen'     | -1   | line([0, -2], [0, 2])                     | soft()
    }

    @Tag('sweep')
    def '#name is reciprocal and conserves energy'() {
        when:
        def (there, back) = [point(-3, height), point(2.6, 0.9)].collect { problem.source(it.x(), it.y()).tolerance(1e-6).solve() }

        then:
        apart(there.total.at(2.6, 0.9), back.total.at(-3, height)) < 1e-6
        there.total.flux(ARCH).abs() < 1e-6
        (there.warnings + back.warnings).empty

        where:
        name                   | height | problem
        'a T-topped barrier'   | 0d     | above(hard()).obstacle(line([0, 0], [0, 2]), hard())
                .obstacle(line([-1, 2], [1, 2]), impedance(0, 1))
        'a resting cylinder'   | 0.7d   | above(hard()).obstacle(Shape.circle(1).translate(0, 1), hard())
        'one a hair above'     | 0.7d   | above(impedance(0, -1)).obstacle(Shape.circle(1).translate(0, 1 + 1e-5), hard())
        'a bell-shaped hill'   | 0.7d   | above(hard()).terrain(Shape.arc(-2.2, 2.2) { point(it, Math.exp(-7 * it * it)) })
        'a hard patch in soft' | 0.7d   | above(soft()).groundStretch(-1, 1, hard())
    }

    @Tag('sweep')
    def '#name is reciprocal, and its power Im u(source) leaves through an arch over it'() {
        when:
        def (there, back) = [from, point(2.6, 0.9)].collect { problem.source(it.x(), it.y()).tolerance(1e-6).solve() }

        then: 'Im u is finite at the source, and the ground beneath the arch takes no energy'
        apart(there.total.at(2.6, 0.9), back.total.at(from.x(), from.y())) < 1e-6
        (there.total.flux(ARCH) - there.total.at(from.x() + 1e-8, from.y()).im()).abs() < 1e-6
        there.total.flux(ARCH) > 0.01
        (there.warnings + back.warnings).empty

        where:
        name                    | from          | problem
        'a source on a stretch' | point(0.3, 0) | above(impedance(1)).groundStretch(-2.5, 2.5, hard())
        'one in a trench'       | point(-1, -1) | above(hard()).terrain(line([-2, 0], [-1.5, -1.2], [1, -1], [1, 0]))
                .obstacle(line([0, -2], [0, 1]), hard())
    }

    def 'a grid has the values of its points, and NaN where no waves are'() {
        given:
        def total = above(impedance(0.8)).terrain(line([-2, 0], [-1, -1], [1, 0])).obstacle(line([2, 0], [3, 2]), hard())
                .source(-4, 0.3).tolerance(1e-10).solve().total
        def (grid, random) = [Grid.of(6, -6, -1.2, 3, 0.3), new Random(1)]

        when:
        def all = total.on(grid)

        then:
        40.times {
            def (column, row) = [random.nextInt(grid.columns), random.nextInt(grid.rows)]
            def (x, y) = [grid.x(column), grid.y(row)]
            boolean buried = y < Math.min(0, Math.max(-2 - x, (x - 1) / 2)) - 1e-9
            assert buried ? !all.at(column, row).finite : apart(all.at(column, row), total.at(x, y)) < 1e-12
        }
    }

    def 'a plane wave is reflected, and so is a ray'() {
        given:
        def ground = impedance(1, 0.5)
        def wave = above(ground, 9, 0).incident(Wave.planeAtAngle(-Math.PI / 6)).incident
        def airy = above(ground).incident(Wave.plane(2)).incident

        expect:
        apart(wave.at(0, 0), Complex.of(3).div(new Complex(2.5, 0.5))) < 1e-14
        apart(airy.gradient(1, 0).dy(), airy.at(1, 0).times(new Complex(0.5, -1))) < 1e-13
        (Rays.from(Medium.of(1, -1).ground(hard()), 0, 0.5).position(0, 20.5 * Math.sqrt(2)) - point(41, 0)).length() < 1e-12
    }

    def 'silly input is refused with "#cause"'() {
        when:
        action()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                      | action
        'is under the ground'      | { above(hard()).terrain(line([-1, 0], [0, 1], [1, 0])).source(0, 0.5).check() }
        'wholly under the ground'  | { above(hard()).obstacle(Shape.circle(1).translate(0, -1)).check() }
        'wholly above the surface' | { Problem.of(Medium.of(1).surface(soft())).obstacle(UPRIGHT).check() }
        'below the surface'        | { Medium.of(1).ground(hard(), 2).surface(soft()) }
        'overhangs'                | { above(hard()).terrain(line([0, 0], [2, 1], [1, 2], [5, 3], [6, 0])) }
        'there is none'            | { at(1).groundStretch(0, 1, hard()).check() }
        'overlap'                  | { above(hard()).groundStretch(0, 2, soft()).groundStretch(3, 1, soft()) }
        'has 3 sides'              | { at(1).obstacle(polygon([0, 0], [1, 0], [0, 1]), [soft(), hard()]) }
        'cannot be penetrable'     | { Medium.of(1).ground(Boundary.penetrable(1)) }
        'along each other'         | { at(1).obstacle(UPRIGHT).obstacle(line([0, 1], [0, 2])).check() }
        'a cavity cannot'          | { above(hard()).cavity(Shape.circle(1)).check() }
        'travel towards'           | { above(hard(), 8, 0).incident(Wave.plane(1)).check() }
        'turns every wave back'    | { above(hard(), 8, -1).incident(Wave.plane(1)).check() }
        'the caustic cannot'       | { Rays.from(Medium.of(1).ground(hard()), 0, 1).caustic(0) }
    }
}
