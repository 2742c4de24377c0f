package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

/** The estimate against the true error, for every kind of boundary and for each way in which one can hide. */
class EstimateSpec extends Specification {
    static final List<Double> TOLERANCES = [1e-3d, 1e-6d, 1e-10d]

    def 'at one tolerance, the error for #name is under five times the estimate'() {
        when:
        def solution = disc.problem().tolerance(1e-6).solve()

        then:
        disc.error(solution) < 5 * solution.error
        solution.warnings.empty && solution.error <= 1e-6

        where:
        name                        | disc
        'an impedance'              | new Disc(k: 7, lambda: new Complex(2, 1))
        'a hard cavity near a mode' | new Disc(k: Math.sqrt(64.28), lambda: Complex.ZERO, source: 0.5)
        'steel in air'              | new Disc(k: 10, inner: 0.58, density: 6500)
    }

    @Tag('sweep')
    def 'for #name the error is under five times the estimate, and there is no warning down to #reachable'() {
        expect:
        TOLERANCES.each { tolerance ->
            def solution = disc.problem().tolerance(tolerance).solve()
            assert disc.error(solution) < 5 * solution.error
            assert tolerance < reachable || (solution.warnings.empty && solution.error <= tolerance)
        }

        where:
        name                          | reachable | disc
        'a soft disc'                 | 1e-10d    | new Disc(k: 3)
        'a tiny hard one'             | 1e-10d    | new Disc(k: 0.01, lambda: Complex.ZERO)
        'an impedance'                | 1e-10d    | new Disc(k: 7, lambda: new Complex(2, 1))
        'a resonant surface wave'     | 1e-6d     | new Disc(k: 5, lambda: new Complex(0, -8.4552), source: 1.6)
        'a hard cavity near a mode'   | 1e-6d     | new Disc(k: Math.sqrt(64.28), lambda: Complex.ZERO, source: 0.5)
        'a soft one nearer still'     | 1d        | new Disc(k: 3.8317, source: 0.5)
        'a whispering gallery'        | 1e-10d    | new Disc(k: 6.9, inner: 13.8, source: 1.6).tuned(10, 0.4)
        'beside one'                  | 1e-10d    | new Disc(k: 6.9, inner: 13.8, source: 1.6)
        'the swapped media resonant'  | 1e-10d    | new Disc(k: Math.sqrt(1213.9884062480994), inner: 17.421168203137952)
        'a ringing bubble'            | 1e-6d     | new Disc(k: 0.0136, inner: 0.06, density: 1.2e-3).tuned(0, 0.01)
        'a density of 1e-6'           | 1e-10d    | new Disc(k: 3, inner: 5, density: 1e-6)
        'a density of 1e6'            | 1e-10d    | new Disc(k: 3, inner: 5, density: 1e6)
        'steel in air'                | 1e-10d    | new Disc(k: 10, inner: 0.58, density: 6500)
    }

    @Tag('sweep')
    def 'on #name, the soft wall is missed by less than five times the estimate'() {
        expect:
        TOLERANCES.each { tolerance ->
            def solution = problem.incident(Wave.planeAtAngle(-0.7)).tolerance(tolerance).solve()
            def values = solution.total.at(probes*.x() as double[], probes*.y() as double[])
            assert values*.abs().max() < 5 * solution.error && solution.warnings.empty
        }

        where:
        name                  | probes                                                                | problem
        'a screen by an edge' | (-20..20).collect { point(0.3 + 1e-5 * it, 0) }                       | at(5, 0)
                .obstacle(Shape.screen(point(-1, 0), point(1, 0))).obstacle(Shape.screen(point(0.3, 1e-4), point(0.3, 1)))
        'a wall by a wire'    | (-20..20).collect { point(Math.sin(1e-4 * it), Math.cos(1e-4 * it)) } | at(5, 0)
                .obstacle(Shape.circle(1)).obstacle(Shape.circle(1e-4).translate(0, 1.001))
        'a sharp corner'      | (0..12).collect { point(Math.pow(10, -it), 0) }                       | at(5, 0)
                .obstacle(polygon([0, 0], [2, 0], [2, 0.5]))
    }

    def 'with fixed nodes, the miss #name is in the estimate'() {
        when:
        def solution = problem.solve()

        then:
        Fixtures.values(solution.total, probes)*.abs().max() < 5 * solution.error * Fixtures.values(solution.incident, probes)*.abs().max()

        where:
        name                  | probes                                                          | problem
        'beneath a source'    | [point(0.6, 0.8)]                                               | at(50, 0)
                .obstacle(Shape.circle(1)).source(0.606, 0.808).nodes(400)
        'of one on a screen'  | [point(1, 0.01)]                                                | at(43)
                .obstacle(Fixtures.line([1, -1], [1, 1])).source(1.0004, 0.01).nodes(43)
        'between two discs'   | Shape.circle(0.233).translate(-0.083, 1.37).polyline            | at(10.16, 0)
                .obstacle(Shape.circle(1)).obstacle(Shape.circle(0.233).translate(-0.083, 1.37)).incident(Wave.planeAtAngle(1)).nodes(185)
    }

    @Tag('sweep')
    def 'refinement goes on while nothing is resolved yet'() {
        expect:
        at(23.859, 2.563).obstacle(Fixtures.line([-1, 0], [1.3, 0]).rotate(5.567)).source(-4.027, -0.113).tolerance(1e-8)
                .obstacle(Shape.circle(0.0873).translate(1.0684942838053728, -0.8534655653833644), Boundary.graded(18.179).density(0.0774))
                .solve().warnings.empty
    }

    def 'a slit ring on its resonance has an honest estimate'() {
        when:
        def ring = Shape.arc(0.03, 2 * Math.PI - 0.03) { t -> point(Math.cos(t), Math.sin(t)) }
        def solution = at(5.7818782, 0).obstacle(ring).incident(Wave.planeAtAngle(Math.PI)).tolerance(1e-3).solve()

        then: 'the value is from a Chebyshev solver, good to 1e-6'
        apart(solution.total.at(0, 0), new Complex(-1672.600314, -2245.692336)) < 5 * solution.error
        solution.warnings.empty
    }

    @Tag('sweep')
    def 'a cornered body of density #density is reciprocal, and conserves flux through its inside'() {
        given:
        def problem = at(6, 0.5).obstacle(ELL, Boundary.graded(11).density(density)).tolerance(1e-7)
        def solver = new Solver()

        when:
        def (there, back) = [[-3, 1], [4, 4]].collect { solver.solve(problem.source(it[0], it[1])) }

        then:
        apart(there.scattered.at(4, 4), back.scattered.at(-3, 1)) < 5 * there.error
        there.warnings.empty
        there.total.flux(Shape.circle(1.4).translate(0.2, 1.1)).abs() < 1e-7

        where:
        density << [1e-6d, 1e6d]
    }

    @Tag('sweep')
    def 'a potential barrier has no false resonances'() {
        expect:
        [20.3d, 21.7d, 24.1d].each { energy ->
            def solution = at(energy).obstacle(Shape.circle(1.5), Boundary.graded(-10)).source(-4, 1).solve()
            assert solution.warnings.empty && solution.total.flux(Shape.circle(2)).abs() < 1e-11
        }
    }

    def 'the noise of #name is measured, and not chased'() {
        when:
        def solution = problem.obstacle(Shape.circle(0.5)).solve()

        then:
        solution.nodes < 700
        solution.warnings.any { it.contains('noise') } && solution.error > level && solution.error < 100 * level

        where:
        name                | level  | problem
        'a distant source'  | 1e-10d | at(1755, 0).source(-5e4, 0)
        'data held as float' | 1e-8d | at(1755, 0).boundaryData { x, y -> Complex.of(Math.cos(x + 2 * y).floatValue()) }
    }

    @Tag('sweep')
    def 'a source #distance from a hard wall is doubled by it, and not missed'() {
        when:
        def disc = at(9, 0).obstacle(Shape.circle(1), Boundary.hard()).tolerance(1e-6)

        then: 'by reciprocity'
        apart(disc.source(1 + distance, 0).solve().total.at(0, 3), disc.source(0, 3).solve().total.at(1 + distance, 0)) < 1e-6

        where:
        distance << [1e-4d, 1e-11d]
    }

    def 'a spike #width wide is part of the shape'() {
        when:
        def shape = Shape.polar { t -> 1 + 0.05d * Math.exp(-Math.pow((t - 2) / width, 2)) }

        then:
        shape.corners.empty
        at(9, 0).obstacle(shape).source(-5, 0).tolerance(1e-4).solve().total.at(1.05 * Math.cos(2), 1.05 * Math.sin(2)).abs() < 1e-5

        where:
        width << [1e-3d]
    }

    def 'flux has the factor 1/density inside a body'() {
        when:
        def total = at(9, 0).obstacle(Shape.circle(1), Boundary.penetrable(4).density(3)).source(-5, 0).solve().total

        then: 'the second value is from the Bessel series'
        total.flux(polygon([0, -2], [2, -2], [2, 2], [0, 2])).abs() < 1e-11
        (total.flux(Shape.screen(point(0, -2), point(0, 2))) - 0.029105).abs() < 1e-6
    }

    def 'a source #gap inside a curve sends all its power through it'() {
        expect:
        (at(9, 0).source(2.4 - gap, 0).incident.flux(BEAN) - (gap > 0 ? 0.25 : 0)).abs() < 1e-10

        where:
        gap << [1e-3d, 1e-9d, -1e-9d]
    }

    def 'a double eigenvalue at the end of a range is kept whole'() {
        expect: 'the square of the first zero of J₁'
        [[10, 14.681970642123893d], [14.681970642123893d, 16]].every { at(1, 0).cavity(Shape.circle(1)).modes(it[0], it[1]).size() == 2 }
    }
}
