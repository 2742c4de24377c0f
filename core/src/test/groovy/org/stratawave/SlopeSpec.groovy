package org.stratawave

import static org.stratawave.Boundary.hard
import static org.stratawave.Boundary.soft
import static org.stratawave.Fixtures.above
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table
import static org.stratawave.Fixtures.values

import org.apache.commons.math3.special.BesselJ
import org.stratawave.material.AcousticMedium
import org.stratawave.material.Attenuation
import org.stratawave.material.Material
import org.stratawave.value.Complex
import org.stratawave.value.Point
import spock.lang.Specification

/** Walls and seabeds whose two ends differ, against other people's numbers, exact solutions and flat media. */
class SlopeSpec extends Specification {
    static final double FAR = Double.POSITIVE_INFINITY
    static final Shape BANK = line([-2, 0], [1, 2])
    static final Medium SHELF = Medium.of(4, 0).surface(soft()).seabed(-5, new Complex(3, 0.1), 1.6).seabed(-6.5, new Complex(2, 0.1), 2)

    def '#name agrees with its reference'() {
        given:
        def rows = table("slopes/${name}")
        def wanted = rows.collect { complex(it, 'total_') }

        when:
        def solution = problem.tolerance(tolerance).solve()

        then:
        apart(values(solution.total, rows.collect { point(it.x, it.y) }), wanted) < tolerance * wanted*.abs().max()
        solution.warnings.empty

        where:
        name                | tolerance | problem
        'bank'              | 1e-6d     | above(hard(), 8, 0).terrain(BANK).source(-5, 0.5)
        'road-in-a-cutting' | 1e-6d     | above(impedance(0.7, -0.5), 8, -0.3).groundStretch(-8, -3, hard()).terrain(BANK)
                .obstacle(line([2, 2], [2, 4]), hard()).source(-5, 0.5)
        'wedge'             | 1e-3d     | Problem.of(AcousticMedium.uniform(1500)
                .seabed(-200, Material.fluid(1700).density(1.5).attenuation(Attenuation.perWavelength(0.5)))
                .at(Complex.of(25)).surface(soft()))
                .bathymetry(line([0, -200], [3600, -20])).source(0, -100)
    }

    /** Ground soft for x > 0 and hard for x < 0, by Bessel functions of half-integer order. The source is the nearer to the origin. */
    static Complex overShore(double k, Point source, Point z) {
        double near = k * source.length(), far = k * z.length()
        Complex wave = Complex.polar(Math.sqrt(2 / (Math.PI * far)), far)
        List<Complex> hankel = [wave, wave.times(new Complex(0, -1))]
        (0..30).inject(Complex.ZERO) { Complex sum, int n ->
            hankel << hankel[n + 1].times((2 * n + 1) / far).minus(hankel[n])
            double angles = [source, z].collect { Math.sin((n + 0.5d) * Math.atan2(it.y(), it.x())) }.inject { a, b -> a * b }
            sum.plus(hankel[n + 1].times(new Complex(0, BesselJ.value(n + 0.5d, near) * angles)))
        }
    }

    def 'a shore has the exact field, also far away and straight up'() {
        given:
        def source = point(-1, 0.7)
        def receivers = [[5, 0.1], [-6, 0], [3000, 20], [-3000, 900], [2, 1000], [1.5, 12], [800, 800]].collect { x, y -> point(x, y) }

        when:
        def solution = above(hard(), 9, 0).groundStretch(0, FAR, soft()).source(source.x(), source.y()).tolerance(1e-9).solve()

        then:
        apart(values(solution.total, receivers), receivers.collect { overShore(3, source, it) }) < 1e-10
        solution.warnings.empty
    }

    def 'altimetry is terrain upside down'() {
        given:
        def upright = above(impedance(1, -0.5), 8, 0.4).terrain(line([-2, 0], [0, 1], [1, -2])).source(-4, 1)
        def inverted = Problem.of(Medium.of(8, -0.4).surface(impedance(1, -0.5))).altimetry(line([-2, 0], [0, -1], [1, 2])).source(-4, -1)
        double[] xs = [-9, 0.5, 30], ys = [0.5, 7, -1.5]

        expect:
        apart(upright.tolerance(1e-5).solve().total.at(xs, ys),
                inverted.tolerance(1e-5).solve().total.at(xs, ys*.unaryMinus() as double[])) < 1e-6
    }

    def 'all the power of a source leaves a lossless duct with a step, and the gradient is right beside its walls'() {
        given:
        def duct = Medium.of(5, 0).ground(soft()).surface(hard(), 4)
        def total = Problem.of(duct).terrain(line([0, 0], [0, 1.5])).source(-3, 2).tolerance(1e-8).solve().total
        double[] xs = (0..30).collect { 0.1d * it }, ys = [3.9d] * xs.length
        def differences = [total.at(xs, ys.collect { it + 1e-4d } as double[]), total.at(xs, ys.collect { it - 1e-4d } as double[])]

        expect:
        Math.abs(total.flux(line([20, 1.5], [20, 4])) + total.flux(line([-20, 4], [-20, 0])) -
                total.flux(Shape.circle(1).translate(-3, 2))) < 1e-9
        apart(total.gradient(xs, ys)*.dy(), differences.transpose().collect { up, down -> (up - down).div(2e-4d) }) < 1e-7
    }

    def 'a point source over level bathymetry has the field of the flat sea at that depth, off its own plane too'() {
        given:
        def level = Problem.of(SHELF).bathymetry(line([0, -3], [2, -3])).pointSource(-9, -1, 0).tolerance(1e-3)
        def flat = Problem.of(Medium.of(4, 0).surface(soft()).seabed(-3, new Complex(3, 0.1), 1.6).seabed(-4.5, new Complex(2, 0.1), 2))
        double[] xs = [-12, 1, 1, 15], ys = [-2, -3.5, -40, -1], zs = [0, 0.3, 0, 0.5]

        expect:
        apart(level.solve().total.at(xs, ys, zs), flat.pointSource(-9, -1, 0).incident.at(xs, ys, zs)) < 1e-5
    }

    def 'the layers follow the bathymetry, and the water goes on where it is deeper'() {
        given:
        def water = Medium.of(Profile.table([-9, 0] as double[], [Complex.of(5), Complex.of(4.1d)]))
        def problem = Problem.of(water.seabed(-5, Complex.of(3), 1.6).seabed(-6, Complex.of(2), 2).ground(hard(), -8))
                .bathymetry(line([0, -2], [10, -7.3]))
        def deep = problem.mediumAt(50)

        expect:
        [-FAR, 5, 10, FAR].collect { problem.groundLevel(it as double) } == [-2d, -4.65d, -7.3d, -7.3d]
        Math.abs(deep.squaredWavenumber(-7) - 4.8d) < 1e-14
        [-7.2d, -7.4d, -8.4d].collect { deep.density(it) } == [1d, 1.6d, 2d]
        Math.abs(deep.groundHeight + 10.3d) < 1e-14
    }

    def 'a body stands on a slope with no gap under it'() {
        given:
        def problem = above(hard()).terrain(line([0, 0], [4, 2], [5, 1], [6, 3]))
        def box = polygon([0, 7], [3, 7], [3, 9], [0, 9])

        expect:
        problem.onGround(box, 3).polyline*.y().min() == 1d
        problem.onGround(box, 10).polyline*.y().max() == 5d
    }

    def 'silly input is refused with "#cause"'() {
        when:
        action()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                              | action
        'above the surface at (9.0, 1.0)'  | { Problem.of(SHELF).bathymetry(line([0, -5], [9, 1])).check() }
        'reaches the surface'              | { Problem.of(Medium.of(1).ground(hard()).surface(soft(), 2)).terrain(BANK).check() }
        'which is at y = 2.0 there'        | { above(hard()).terrain(BANK).source(9, 1).check() }
        'one of those levels'              | { above(hard()).terrain(BANK.translate(0, 1)).check() }
        'they must be level'               | { above(hard()).terrain(BANK).terrain(BANK.translate(9, 0)).check() }
        'only one of them'                 | { above(hard()).terrain(BANK).bathymetry(BANK).check() }
        'there is neither'                 | { Problem.of(Medium.of(1)).bathymetry(BANK).check() }
        'altimetry shapes a surface'       | { above(hard()).altimetry(BANK).check() }
        'a stretch with no end'            | { above(hard()).groundStretch(-FAR, FAR, soft()) }
        'a plane wave cannot'              | { above(hard(), 8, 0).terrain(BANK).incident(Wave.planeAtAngle(-1)).check() }
        'a profile whose gradient ends'    | { above(hard(), 1e6, -1).terrain(BANK).source(0, 3).check() }
        "follows the medium's"             | { Problem.of(SHELF).bathymetry(BANK.translate(0, -5))
                .obstacle(Shape.circle(1), Boundary.graded(5)).check() }
        'give it as uniform layers'        | { Problem.of(Medium.of(Profile.table([-7, -5, -5] as double[],
                [2, 3, 4].collect { Complex.of(it) },
                [2, 2, 1] as double[]))).bathymetry(BANK).check() }
    }
}
