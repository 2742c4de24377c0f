package org.stratawave

import static org.stratawave.Fixtures.above
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table

import org.apache.commons.math3.special.BesselJ
import org.stratawave.internal.geometry.curve.DoubleDoublePoint
import org.stratawave.internal.kernel.Emitter
import org.stratawave.internal.kernel.FieldValues
import org.stratawave.internal.kernel.GreenAccuracy
import org.stratawave.internal.kernel.Targets
import org.stratawave.internal.kernel.free.AiryPointGreen
import org.stratawave.internal.kernel.free.LinearMedium
import org.stratawave.internal.kernel.stratified.StratifiedMedium
import org.stratawave.internal.material.Strata
import org.stratawave.internal.numerics.algebra.Vectors
import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class PointSourceSpec extends Specification {
    static final Problem CYLINDER = at(9, 0).obstacle(Shape.circle(1.8), Boundary.hard()).pointSource(-5, 1, 0)

    static Complex spherical(double k, double x, double y, double z) {
        double r = Math.sqrt(x * x + y * y + z * z)
        Complex.polar(1 / (4 * Math.PI * r), k * r)
    }

    static List<Complex> inSpace(Field field, List<List> points) { field.at(*points.transpose().collect { it as double[] }) }

    static void agrees(String name, double tolerance, Problem problem) {
        def rows = table("point/$name")
        def wanted = rows.collect { complex(it, 'total_') }
        def solution = problem.tolerance(tolerance).solve()
        assert apart(inSpace(solution.total, rows.collect { [it.x, it.y, it.z] }), wanted) < 10 * tolerance * wanted*.abs().max()
        assert solution.warnings == []
    }

    def '#name agrees with its reference to #tolerance'() {
        expect:
        agrees(name, tolerance, problem)

        where:
        name                 | tolerance | problem
        'free-point'         | 1e-12d    | at(8).pointSource(0, 2, 0)
        'point-over-grass'   | 1e-12d    | above(impedance(0.7, -0.5), 8, -0.3).pointSource(0, 2, 0)
        'point-and-cylinder' | 1e-3d     | CYLINDER
    }

    @Tag('sweep')
    def '#name, a slower case, agrees with its reference to #tolerance'() {
        expect:
        agrees(name, tolerance, problem)

        where:
        name                 | tolerance | problem
        'point-and-cylinder' | 1e-6d     | CYLINDER
        'point-and-barrier'  | 1e-3d     | above(impedance(1), 6).obstacle(line([0, 0], [0, 2]), Boundary.hard()).pointSource(-5, 0.5, 0)
    }

    def 'at E = #energy + #loss i and g = #gradient the integral is the closed form, gradients too'() {
        given:
        def random = new Random(7)
        def wavelength = 6 / Math.sqrt(Math.abs(energy) + 1)
        double[] radii = [0, 1e-7, 1e-4] + (1..30).collect { wavelength * 10**(3 * random.nextDouble() - 1.7) }
        double[] heights = [2, 1.5, 1] + (1..30).collect { it % 5 ? 1 + 4 * wavelength * random.nextGaussian() : 1 }

        when:
        def (closed, integral) = [
                new AiryPointGreen(new LinearMedium(energy, gradient), loss),
                new StratifiedMedium(Strata.linear(new Complex(energy, loss), gradient), []).pointGreen(GreenAccuracy.full()),
        ].collect { green ->
            def targets = Targets.at(radii, heights, Targets.Quantity.GRADIENT)
            FieldValues.forAll(targets).tap {
                green.sum([Emitter.charge(new DoubleDoublePoint(0, 1, 0, 0), Complex.ONE)] as Emitter[], targets, targets.all(), it)
            }
        }

        then:
        radii.toList().indices.every { i ->
            def near = 1 / wavelength + 1 / Math.hypot(radii[i], heights[i] - 1)
            apart(closed.at(i), integral.at(i)) < 1e-12 * near &&
                    ['dx', 'dy'].every { apart(Vectors.get(closed."$it"(), i), Vectors.get(integral."$it"(), i)) < 1e-11 * near * near }
        }

        where:
        energy | loss | gradient
        8d     | 0d   | 1d
        -3d    | 0d   | 1d
        20d    | 0d   | -0.3d
        9d     | 2d   | 0.5d
        9d     | 0d   | 0d
        900d   | 0d   | 1d
    }

    def 'over hard ground #name is a source and its image'() {
        given:
        def field = above(Boundary.hard(), 9, 0).pointSource(1, 2, 3).incident
        def grid = Grid.of(-20, 30, 0, 7, 0.11)

        when:
        def values = cut(field).on(grid)

        then:
        (0..<grid.columns).step(13).every { column ->
            (0..<grid.rows).step(9).every { row ->
                def (x, y, z) = place(grid.x(column), grid.y(row))
                apart(values.at(column, row), spherical(3, x - 1, y - 2, z - 3) + spherical(3, x - 1, y + 2, z - 3)) < 1e-13
            }
        }

        where:
        name               | cut                 | place
        'an upright plane' | { it.atZ(5) }       | { x, y -> [x, y, 5] }
        'a map'            | { it.atHeight(1) }  | { x, z -> [x, 1, z] }
    }

    @Tag('sweep')
    def 'in a duct, far along it, the field is that of the modes, and the estimate covers the error'() {
        given: 'a circle of radius 1 at k = 3 guides one mode, and the next has died away'
        def (zero, first) = [2.404825557695773d, 0.5191474972894669d]
        def mode = { r -> BesselJ.value(0, zero * r) / (Math.sqrt(Math.PI) * first) }
        def along = Math.sqrt(9 - zero * zero)
        def wanted = { z -> Complex.polar(mode(0.3) * mode(0.5) / (2 * along), along * Math.abs(z) + Math.PI / 2) }

        when:
        def solution = at(9, 0).cavity(Shape.circle(1)).pointSource(0.3, 0, 1).tolerance(1e-5).solve()
        def slope = solution.total.gradient(0, 0.5, 13)

        then: 'relative to the incident wave at the nearest wall'
        apart(inSpace(solution.total, [[0, 0.5, 13], [0, -0.5, -9]]), [wanted(12), wanted(10)]) < solution.error / (4 * Math.PI * 0.7)
        solution.error < 1e-5
        apart(slope.dz(), wanted(12).times(new Complex(0, along))) < 1e-5
    }

    @Tag('sweep')
    def 'sources add up, are reciprocal beside a penetrable body, and a picture needs no new solve'() {
        given:
        def scene = at(4, 0).obstacle(Shape.circle(1), Boundary.penetrable(3)).tolerance(1e-5)
        def (one, other) = [scene.pointSource(-3, 1, 0), scene.pointSource(2, 2, 0.3)]*.solve()
        def both = scene.pointSource(-3, 1, 0).incident(Wave.pointSource(2, 2, 0.3).times(Complex.I)).solve()
        int solves = one.planeSolves

        when:
        one.total.on(Grid.of(-6, 6, -4, 4, 0.5))

        then:
        one.planeSolves == solves
        apart(one.total.at(2, 2, 0.3), other.total.at(-3, 1, 0)) < 1e-6
        apart(both.total.at(0.2, 0.1, 0.1), one.total.at(0.2, 0.1, 0.1) + other.total.at(0.2, 0.1, 0.1).times(Complex.I)) < 1e-6
    }

    def 'it refuses with "#cause"'() {
        when:
        attempt()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                 | attempt
        'cannot be mixed'     | { at(8).source(0, 0).pointSource(1, 1, 0) }
        'cannot be mixed'     | { at(8).pointSource(1, 1, 0).incident(Wave.plane(1)) }
        'no point source'     | { at(8).source(0, 0).incident.at(1, 1, 1) }
        'flux cannot'         | { at(8).pointSource(0, 0, 0).incident.flux(Shape.circle(1)) }
        'inside the body'     | { at(8).obstacle(polygon([0, 0], [2, 0], [0, 2])).pointSource(0.5, 0.5, 9).solve() }
        'under the ground'    | { above(Boundary.hard()).pointSource(0, -1, 0).incident }
        '50000 plane solves'  | { at(4, 0).obstacle(Shape.circle(1)).pointSource(-3, 0, 0).tolerance(0.01).solve().total.at(3, 0, 1e6) }
    }
}
