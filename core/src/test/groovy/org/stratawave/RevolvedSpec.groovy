package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table
import static org.stratawave.PointSourceSpec.inSpace
import static org.stratawave.PointSourceSpec.spherical

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class RevolvedSpec extends Specification {
    static final Shape BALL = Shape.sphere(1)
    static final Shape TANK = polygon([0, 2], [1, 2], [1, 0], [0, 0]).revolved()
    static final Shape CONE = polygon([0, 0], [1, 0], [0, 1.2]).revolved()
    static final Boundary FLUID = Boundary.penetrable(4).density(0.6)
    static final Boundary TURF = impedance(1, 0.5)
    static final List<List> POINTS = [[4, 1, 0], [0, 2.5, 0], [-1, 0.5, -2], [0.61, 0.8, 0.02], [30, 20, 10]]

    static Medium sea(double k) {
        def squares = [0.7 * k * k, 0.7 * k * k, k * k, 1.05 * k * k].collect { new Complex(it, it < 0.8 * k * k ? 0.02 : 0) }
        Medium.of(Profile.table([-3, 0, 0, 1.3] as double[], squares, [2, 2, 1, 1] as double[])).surface(Boundary.soft(), 1.5)
    }

    /** The difference between the two ways from one point to another, over the field. */
    static double unreciprocated(Problem problem, List a, List b) {
        def (there, back) = [[a, b], [b, a]].collect { from, to ->
            def solution = problem.pointSource(*from).solve()
            assert solution.warnings == []
            return solution.total.at(*to).times(problem.medium.density(from[1]))
        }
        return (there - back).abs() * 4 * Math.PI * Math.sqrt([a, b].transpose().sum { p, q -> (p - q)**2 })
    }

    def '#name agrees with its reference to #tolerance'() {
        given:
        def rows = table("space/$name")
        def wanted = rows.collect { complex(it, 'total_') }

        when:
        def solution = problem.tolerance(tolerance).solve()

        then:
        apart(inSpace(solution.total, rows.collect { [it.x, it.y, it.z] }), wanted) < 2 * tolerance * wanted*.abs().max()
        solution.warnings == []

        where:
        name                | tolerance | problem
        'hard-sphere'       | 1e-9      | at(25, 0).obstacle(Shape.sphere(2), Boundary.hard()).pointSource(-5, 1, 0)
        'dome'              | 1e-8      | Fixtures.above(Boundary.hard(), 9, 0).obstacle(BALL.scale(2), impedance(2)).pointSource(-5, 1, 2)
        'sphere-in-gravity' | 1e-8      | at(3).obstacle(Shape.sphere(1.5).translate(0, -2)).pointSource(-4, 1, 1)
        'tank'              | 1e-6      | Fixtures.above(impedance(1), 6, 0.3).obstacle(TANK, Boundary.hard()).pointSource(-5, 0.5, 0)
    }

    def "a #kind sphere has Mie's field, far field and cross-section"() {
        given:
        def series = new MieSeries(k, 1, inside)

        when:
        def solution = at(k * k, 0).obstacle(BALL, boundary).incident(Wave.planeAtAngle(0)).solve()

        then:
        apart(inSpace(solution.scattered, POINTS), POINTS.collect { series.scattered(*it) }) < 1e-10
        apart(solution.farField([0, 1, -2] as double[]), [0, 1, 2].collect { series.far(it) }) < 1e-10
        apart(solution.farField([0] as double[], 1)[0], series.far(1)) < 1e-10
        Math.abs(solution.targetStrength() - 20 * Math.log10(series.far(Math.PI).abs())) < 1e-8
        Math.abs(solution.crossSections().scattering() - series.scattering()) < 1e-9
        (solution.crossSections().absorption() > 1e-9) == (kind == 'lined')
        solution.warnings == []

        where:
        // With k = π the inside of a soft or a hard sphere resonates.
        kind    | k       | boundary                          | inside
        'soft'  | Math.PI | Boundary.soft()                   | { [Complex.ZERO, Complex.ONE] }
        'hard'  | Math.PI | Boundary.hard()                   | { [Complex.ONE, Complex.ZERO] }
        'lined' | 6d      | impedance(2, 1)                   | { [Complex.ONE, new Complex(1, -2)] }
        'fluid' | 4d      | Boundary.penetrable(7).density(3) | { n -> fluid(n, 7, 3) }
    }

    static List<Complex> fluid(int n, double k, double density) {
        def j = MieSeries.regular(k, n + 1)
        [j[n], MieSeries.slopeOf(j, n, k).times(k / density)]
    }

    def 'a sphere in the linear medium leaves the closed form of a source within it, if it is of that medium'() {
        given:
        def open = at(6).pointSource(0.2, -0.3, 0.4).tolerance(1e-9)
        def places = POINTS + [[0.1, 0.1, 0], [0, -0.99, 0]]

        when:
        def total = open.obstacle(BALL, Boundary.graded(6)).solve().total

        then:
        apart(inSpace(total, places), inSpace(open.incident, places)) < 1e-10
        [places[3], places[5], [0, 0.5, 0], [1, 0, 0]].every { place ->
            def (own, wanted) = [total, open.incident]*.gradient(*place)
            apart([own.dx(), own.dy(), own.dz()], [wanted.dx(), wanted.dy(), wanted.dz()]) < 1e-7
        }
    }

    def 'bodies over a soft ground act as they and their images do'() {
        given:
        def ring = Shape.circle(0.3).translate(0.7, 0).revolved()
        def grounded = Fixtures.above(Boundary.soft(), 4, 0).tolerance(1e-6).obstacle(BALL.scale(0.6).translate(0, 0.8, 0), Boundary.hard())
                .obstacle(ring.translate(2.2, 0.5, 1)).pointSource(-2, 1, 0.5)
        def free = at(4, 0).tolerance(1e-6)
        for (side in [1, -1]) {
            free = free.obstacle(BALL.scale(0.6).translate(0, 0.8 * side, 0), Boundary.hard()).obstacle(ring.translate(2.2, 0.5 * side, 1))
                    .incident(Wave.pointSource(-2, side, 0.5).times(Complex.of(side)))
        }

        expect:
        apart(inSpace(grounded.solve().total, POINTS), inSpace(free.solve().total, POINTS)) < 1e-7
    }

    def 'two spheres on different axes act as the same two on one axis, turned'() {
        given:
        def small = BALL.scale(0.5)
        def upright = at(4, 0).tolerance(1e-7).obstacle(BALL).obstacle(small.translate(0, 2, 0), impedance(1)).pointSource(-3, 1, 0.5)
        def level = at(4, 0).tolerance(1e-7).obstacle(BALL).obstacle(small.translate(0, 0, 2), impedance(1)).pointSource(-3, 0.5, 1)

        expect:
        apart(inSpace(upright.solve().total, [[2, 1, 3], [0, 1.2, 0]]), inSpace(level.solve().total, [[2, 3, 1], [0, 0, 1.2]])) < 1e-8
    }

    def '#name is reciprocal'() {
        expect:
        unreciprocated(Problem.of(medium).obstacle(shape, boundary).tolerance(1e-5), [-2.5, 0.7, 0.3], [1, y, 2.5]) < 1e-5

        where:
        name                     | medium                       | shape                               | boundary        | y
        'a pile through the sea' | sea(2)                       | TANK.scale(1.5).translate(0, -1)    | Boundary.hard() | -0.5
        'a cone on the seabed'   | sea(3)                       | CONE                                | FLUID           | -0.5
        'a thin funnel'          | Medium.of(5, 0.5)            | line([0.3, 0], [1, 0.7]).revolved() | impedance(1)    | 0.1
        'a ball resting on turf' | Medium.of(5, 0).ground(TURF) | BALL.translate(0, 1)                | Boundary.hard() | 0.1
    }

    def 'a grid has the values of its points, in and around a body in layers'() {
        given:
        def total = Problem.of(sea(3)).obstacle(BALL, FLUID).pointSource(-3, 1, 1).tolerance(1e-5).solve().total.atZ(0.2)

        when:
        def grid = total.on(Grid.of(-2, 2, -1.4, 1.4, 0.1))

        then:
        [[0, 0], [20, 14], [10, 14], [11, 17], [29, 9], [35, 27]].every { i, j ->
            apart(grid.at(i, j), total.at(-2 + 0.1d * i, -1.4d + 0.1d * j)) < 1e-8
        }
    }

    def 'a source at the centre of a soft cavity needs one order'() {
        when:
        def solution = at(9, 0).cavity(Shape.sphere(2)).pointSource(0, 0, 0).solve()

        then:
        solution.planeSolves == 1
        apart(solution.total.at(0, 0.6, 0.8), Complex.of(Math.sin(3) / Math.sin(6) / (4 * Math.PI))) < 1e-11
        !solution.total.at(3, 0, 0).finite
    }

    def 'the orders follow the tolerance, and the estimate holds'() {
        given:
        def problem = at(9, 0).obstacle(BALL).pointSource(-1.3, 0.2, 0.1)
        def surface = (0..20).collect { [-Math.cos(0.05 * it) * 0.96, 0.28, Math.sin(0.05 * it) * 0.96] }

        when:
        def solutions = [1e-3, 1e-6, 1e-9].collect { problem.tolerance(it).solve() }

        then:
        solutions*.planeSolves == solutions*.planeSolves.toSorted().unique()
        solutions.every { inSpace(it.total, surface)*.abs().max() <= it.total.absoluteError && it.error <= it.problem.tolerance }
        solutions[2].total.absoluteError < 1e-9 * spherical(3, 0.3, 0, 0).abs()
    }

    def 'it refuses #cause'() {
        when:
        work().solve().targetStrength()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                    | work
        'endless along z'        | { at(4).obstacle(BALL).obstacle(Shape.circle(1).translate(5, 0)) }
        'terrain'                | { Fixtures.above(TURF).terrain(line([3, 0], [4, 1], [5, 0])).obstacle(BALL) }
        'line source'            | { at(4).source(-3, 0).obstacle(BALL) }
        'tilted'                 | { TANK.rotate(0.1) }
        'negative radius'        | { Shape.revolved([point(-1, 0), point(1, 0), point(0, 1)]) }
        'negative radius'        | { Shape.circle(1).translate(-2, 0).revolved() }
        'touch or overlap'       | { at(4).obstacle(BALL).obstacle(BALL.translate(1.2, 1.6, 0)) }
        'must share their axis'  | { at(4).obstacle(BALL, FLUID).obstacle(BALL.scale(0.2).translate(0.3, 0, 0)) }
        'is inside the body'     | { at(4).obstacle(BALL).pointSource(0, 0, 0) }
        'on the boundary'        | { at(4).obstacle(BALL).pointSource(0, 0, 1) }
        'fixed number of nodes'  | { at(4).obstacle(BALL).nodes(100) }
        'needs one plane wave'   | { at(4, 0).obstacle(BALL).tolerance(1e-3) }
        'has no far field'       | { at(4).obstacle(BALL).incident(Wave.plane(1)).tolerance(1e-3) }
        'with an azimuth'        | { at(4, 0).obstacle(Shape.circle(1)).incident(Wave.planeAtAngle(0, 1)) }
        'of memory'              | { at(1e8, 0).obstacle(BALL) }
        'a sphere or a revolved' | { at(4, 0).obstacle(Shape.circle(1)).incident(Wave.planeAtAngle(0)) }
    }

    @Tag('sweep')
    def 'random scene #seed is reciprocal'() {
        given:
        def random = new Random(7919L * seed + 13)
        def pick = { List choices -> choices[random.nextInt(choices.size())] }
        double k = random.nextDouble(0.3, 3.5)
        def medium = pick([Medium.of(k * k, -1), sea(k), Medium.of(k * k, 0.3).ground(TURF), Medium.of(k * k, 0).ground(Boundary.hard())])
        def shape = pick([BALL, TANK, CONE, Shape.circle(0.3).translate(0.8, 0.1).revolved(), Shape.ellipse(0.4, 1.2).revolved()])
        def problem = Problem.of(medium).tolerance(1e-5)
                .obstacle(shape.translate(0, pick([0, random.nextDouble(-0.2, 0.8)])), pick([Boundary.soft(), TURF, FLUID]))
        def other = BALL.scale(0.4).translate(2, 0.7, 0.5)

        expect:
        unreciprocated(seed % 3 ? problem : problem.obstacle(other, Boundary.hard()), [-2.5, 0.7, 0.3], [1, 1.1, 2.5]) < 1e-5

        where:
        seed << (1..15)
    }
}
