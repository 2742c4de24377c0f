package org.stratawave

import static org.stratawave.Boundary.hard
import static org.stratawave.Boundary.soft
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table
import static org.stratawave.Fixtures.values

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class ProfileSpec extends Specification {
    static final Medium SEA = layers([-6, -6, -3, -1, 0], [new Complex(6, 0.1), 9, 9.6, 8.5, 8.4], [1.8, 1, 1, 1, 1]).surface(soft())
    static final Medium CHANNEL = Medium.of(Profile.formula(-30, 30) { Complex.of(12 - 0.1d * it * it) })
    static final Medium PEKERIS = Medium.acoustic(10, 0, 1500, 1, 1500).surface(soft())
            .seabed(-5000, Complex.of(Math.pow(Math.PI / 100, 2)), 2)
    static final Medium TWO_FLUIDS = layers([0, 0], [3, 4], [2, 1])
    static final Shape DISC = Shape.circle(1.5).translate(0, 2.5)

    static Medium layers(List heights, List squares, List densities = [1] * heights.size()) {
        Medium.of(Profile.table(heights as double[], squares.collect { it in Complex ? it : Complex.of(it) }, densities as double[]))
    }

    def 'profiles that are stacked keep their ends, and go on linearly if either does'() {
        given:
        def jump = Profile.table([0, 0] as double[], [Complex.of(7), Complex.of(1)])
        def slope = Profile.table([0, 2] as double[], [Complex.of(1), Complex.of(3)])

        expect:
        jump.top == 0
        [jump.then(slope.linearBeyond()), jump.linearBeyond().then(slope)].every { profile ->
            [-1, 1, 10].collect { Medium.of(profile).squaredWavenumber(it) } == [7d, 2d, 11d]
        }
    }

    static void agrees(String name, double allowed, Problem problem) {
        def rows = table("profile/${name}")
        def wanted = rows.collect { complex(it, 'total_') }
        def solution = problem.tolerance(allowed / 10).solve()
        assert apart(values(solution.total, rows.collect { point(it.x, it.y) }), wanted) < allowed * wanted*.abs().max()
        assert solution.warnings.empty
    }

    def '#name agrees with its reference'() {
        expect:
        agrees(name, allowed, problem)

        where:
        name                | allowed | problem
        'shallow-sea'       | 1e-10d  | Problem.of(SEA).source(0, -2)
        'channel'           | 1e-10d  | Problem.of(CHANNEL).source(0, 2)
        'lossy-circle'      | 1e-10d  | at(9, 0).obstacle(Shape.circle(2), Boundary.penetrable(new Complex(4.5, 0.6))).source(-4, 1)
        'circle-in-channel' | 1e-8d   | Problem.of(CHANNEL).obstacle(DISC).source(-6, 2)
    }

    @Tag('sweep')
    def '#name, a slower case, agrees with its reference'() {
        expect:
        agrees(name, allowed, problem)

        where:
        name               | allowed | problem
        'pekeris'          | 1e-10d  | Problem.of(PEKERIS).source(0, -500)
        'absorbing-medium' | 1e-8d   | Problem.of(Medium.of(new Complex(8, 0.4), 1)).obstacle(DISC).source(-6, 2)
        'half-buried-box'  | 1e-4d   | Problem.of(SEA).obstacle(polygon([-1, -7], [1, -7], [1, -5], [-1, -5]), hard()).source(-5, -2)
    }

    def 'a half-buried body has the field of a source within it, at points and on a grid'() {
        given:
        def (exact, grid) = [Problem.of(TWO_FLUIDS).source(0.1, 0.3).incident, Grid.of(1.5, 3, -1, 1, 0.5)]
        def probes = [point(0, 1.0001), point(1.2, 0), point(3, -1)]

        when:
        def solution = Fixtures.exact(Problem.of(TWO_FLUIDS).obstacle(Shape.circle(1)).tolerance(1e-3), point(0.1, 0.3)).solve()
        double allowed = 5 * solution.error * exact.at(0.1, 1).abs()

        then:
        solution.warnings.empty && solution.error <= 1e-3
        apart(values(solution.scattered, probes), values(exact, probes)) < allowed
        apart(solution.scattered.on(grid).at(3, 0), exact.at(3, -1)) < allowed
    }

    @Tag('sweep')
    def 'a soft body #name has the field of a source within it, to five times the estimate'() {
        given:
        def probes = [[0, 1.0001], [1.2, 0], [-1.0001, -1e-4], [9, -2], [0.3, 6], [0.3, -1.0001]].collect { point(it[0], it[1]) }
        def exact = Problem.of(medium).source(0.1, 0.3).incident

        when:
        def solution = Fixtures.exact(Problem.of(medium).obstacle(shape).tolerance(1e-6), point(0.1, 0.3)).solve()

        then:
        apart(values(solution.scattered, probes), values(exact, probes)) < 5 * solution.error * exact.at(0.1, 1).abs() + 1e-12
        solution.warnings.empty

        where:
        name                    | shape                                    | medium
        'inside a layer'        | Shape.circle(1)                          | layers([-5, -5, 4], [3, 9, 8], [2, 1, 1])
        'across a kink'         | Shape.circle(1)                          | layers([-9, 0.2, 9], [3, 4, 2])
        'across a faint one'    | Shape.circle(1)                          | layers([-9, 0.2, 9], [4, 4.2, 4.2])
        'with level sides'      | polygon([-1, -1], [1, -1], [1, 1], [-1, 1]) | layers([-9, 0.2, 9], [3, 4, 2])
        'half buried'           | Shape.circle(1)                          | TWO_FLUIDS
        'resting on its side'   | polygon([-1, 0], [1, 0], [0, 1])         | TWO_FLUIDS
    }

    @Tag('sweep')
    def '#name is reciprocal between two densities, and takes no energy'() {
        when:
        def (there, back) = [point(-3, 1), point(2, -1)].collect {
            Problem.of(TWO_FLUIDS).obstacle(shape, boundary).source(it.x(), it.y()).tolerance(1e-5).solve()
        }

        then:
        apart(there.total.at(2, -1), back.total.at(-3, 1).times(2d)) < 1e-6
        there.total.flux(Shape.circle(1.9)).abs() < 1e-7
        (there.warnings + back.warnings).empty

        where:
        name                     | shape                            | boundary
        'a hard wedge at rest'   | polygon([-1, 0], [1, 0], [0, 1]) | hard()
        'a hard disc at rest'    | Shape.circle(0.7).translate(0, 0.7) | hard()
        'a half-buried droplet'  | Shape.circle(0.7)                | Boundary.penetrable(2.5).density(1.4)
        'a pile'                 | line([0, -1], [0.3, 1])          | hard()
    }

    def 'the flux along a jump of density, #name, is that just beside it whichever way the curve runs'() {
        given:
        def total = bodies.inject(Problem.of(TWO_FLUIDS)) { sum, shape -> sum.obstacle(shape, Boundary.penetrable(2.5).density(1.4)) }
                .source(-3, 1).tolerance(1e-5).solve().total
        def beside = total.flux(line([-0.5, 1e-6], [0.5, 1e-6]))

        expect:
        (total.flux(line([-0.5, 0], [0.5, 0])) / beside - 1).abs() < 1e-3
        (total.flux(line([0.5, 0], [-0.5, 0])) / beside + 1).abs() < 1e-3

        where:
        name            | bodies
        'in the open'   | []
        'under a body'  | [polygon([-1, 0], [1, 0], [0, 1])]
        'on top of one' | [polygon([-1, 0], [0, -1], [1, 0])]
    }

    @Tag('sweep')
    def 'a body of the same stuff as its layer scatters nothing'() {
        expect:
        Problem.of(TWO_FLUIDS).obstacle(polygon([-1, 0], [0, -1], [1, 0]), Boundary.penetrable(Math.sqrt(3)).density(2))
                .source(-2, 1).tolerance(1e-5).solve().scattered.at([0, 3] as double[], [-0.5, 1] as double[])*.abs().max() < 1e-6
    }

    @Tag('sweep')
    def 'a grid has the values of its points'() {
        given:
        def total = Problem.of(SEA).obstacle(Shape.circle(0.6).translate(0, -4.5)).source(-5, -2).tolerance(1e-12).solve().total
        def (grid, random) = [Grid.of(30, -9, -8, 0, 0.25), new Random(1)]
        def cells = (1..60).collect { [grid.columns - 1 - random.nextInt(it < 30 ? 50 : grid.columns), random.nextInt(grid.rows)] }

        when:
        def (all, single) = [total.on(grid), values(total, cells.collect { point(grid.x(it[0]), grid.y(it[1])) })]

        then:
        cells.indices.findAll { single[it].finite }.with { kept -> apart(kept.collect { all.at(*cells[it]) }, single[kept]) < 1e-12 }
    }

    def "the guided modes of Pekeris's sea solve its dispersion relation, and a lossy duct's are its closed form"() {
        when:
        def modes = PEKERIS.guidedModes()
        def duct = Medium.of(new Complex(30, 4), 0).ground(soft()).surface(soft(), 2).guidedModes()

        then:
        modes.size() == 44
        modes.every {
            double up = Math.sqrt(Math.pow(Math.PI / 75, 2) - it.wavenumber.re()**2)
            double down = Math.sqrt(it.wavenumber.re()**2 - Math.pow(Math.PI / 100, 2))
            (up * Math.cos(5000 * up) + down / 2 * Math.sin(5000 * up)).abs() < 1e-10 && it.decay == 0
        }
        apart(duct*.wavenumber.collect { it.times(it) }, (1..3).collect { new Complex(30 - Math.pow(it * Math.PI / 2, 2), 4) }) < 1e-11
        (duct[1].shape([0.3] as double[])[0].abs() - Math.sin(0.3 * Math.PI)).abs() < 1e-6
    }

    def 'a ray swings about the axis of a channel, and obeys Snell at a jump'() {
        expect:
        (Rays.from(CHANNEL, 0, 0).position(0.3, 7).y() - Math.sqrt(120) * Math.sin(0.3) * Math.sin(7 * Math.sqrt(0.4))).abs() < 1e-7
        (Rays.from(TWO_FLUIDS, 0, Math.sqrt(3)).position(-Math.PI / 3, 1.5) - point(3, -2 * Math.sqrt(2))).length() < 1e-12
    }

    def 'air and sea water absorb as published'() {
        expect:
        (1000 * Absorption.air(1000, 20, 70, 101.325) - 4.978).abs() < 1e-3
        (1000 * Absorption.thorp(10_000) - 1.19).abs() < 0.01
    }

    def 'silly input is refused with "#cause"'() {
        when:
        action()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                   | action
        'out of order at row 3' | { layers([0, 2, 1, 3], [1, 1, 1, 1]) }
        'equally long'          | { layers([0, 1], [1, 1, 1]) }
        'k² in row 2'           | { layers([0, 1], [1, Double.NaN]) }
        'only at a jump'        | { layers([0, 1], [1, 1], [1, 2]) }
        'loss is positive'      | { Medium.of(new Complex(8, -0.1), 0) }
        'gives gain'            | { Boundary.penetrable(new Complex(2, -1)) }
        'NaN or infinite at'    | { Profile.formula(-1, 1) { Complex.of(Math.sqrt(it)) } }
        'too rough'             | { Profile.formula(0, 1) { Complex.of(9 + (float) it) } }
        'given by its angle'    | { Problem.of(SEA).incident(Wave.plane(1)).incident }
        'with a profile'        | { Problem.of(CHANNEL).cavity(DISC).modes(0, 1) }
        'jump of density'       | { Problem.of(TWO_FLUIDS).obstacle(line([0, 0], [1, 0])).check() }
        'none is guided'        | { Medium.of(8).guidedModes() }
    }
}
