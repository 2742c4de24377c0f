package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.point

import org.stratawave.value.Complex
import spock.lang.Specification

/** Literal values are from SciPy: Mie's series, the depth equation by Runge and Kutta's method, and integrals over plane waves. */
class LightSpec extends Specification {
    static Complex z(re, im = 0) { new Complex(re as double, im as double) }

    static Complex root(Complex square) { Complex.polar(Math.sqrt(square.abs()), Math.atan2(square.im().abs(), square.re()) / 2) }

    static Medium stack(List indices, List heights, double wavelength, boolean magnetic) {
        def squares = indices.collect { (it instanceof Complex ? it : z(it)).times(2 * Math.PI / wavelength) }.collect { it.times(it) }
        def medium = heights ? Medium.of(Profile.table(heights as double[], squares)) : Medium.of(squares[0], 0)
        magnetic ? medium.polarisedH(wavelength) : medium
    }

    static Boundary body(Complex index, double wavelength) { Boundary.penetrable(index.times(2 * Math.PI / wavelength)) }

    def "a gold wire has Mie's far field and cross-sections, for H #magnetic"() {
        when:
        def solution = Problem.of(stack([1], [], 0.6, magnetic)).obstacle(Shape.circle(0.08), body(z(0.25, 3), 0.6))
                .incident(Wave.planeAtAngle(0).times(z(0, 2))).solve()
        def widths = solution.crossSections()

        then:
        [widths.scattering() - scattering, widths.extinction() - extinction, widths.absorption() - extinction + scattering]
                .every { it.abs() < 1e-10 }
        apart(solution.farField(2), far.times(z(0, 2))) < 1e-10

        where:
        magnetic | scattering         | extinction          | far
        false    | 0.3227277013737582 | 0.34330622750540174 | z(-0.16890712136260316, 0.09980468950823929)
        true     | 0.2189505124771876 | 0.24283000637233537 | z(-0.07046300705074071, -0.14199693074520592)
    }

    def 'the optical theorem holds for #name'() {
        when:
        def widths = problem.incident(Wave.planeAtAngle(0.3)).tolerance(1e-7).solve().crossSections()

        then:
        widths.absorption() > 0.01
        (widths.scattering() + widths.absorption() - widths.extinction()).abs() < 1e-6

        where:
        name             | problem
        'a lined disc'   | Fixtures.at(9, 0).obstacle(Shape.circle(1), Fixtures.impedance(2))
        'a lined screen' | Fixtures.at(9, 0).obstacle(Fixtures.line([0, 0], [1, 1]), Fixtures.impedance(1, 1))
        'a gold prism'   | Problem.of(stack([1.3], [], 0.6, true))
                .obstacle(Fixtures.polygon([0, 0], [0.1, 0], [0.1, 0.1], [0, 0.1]), body(z(0.25, 3), 0.6))
    }

    def "an interface follows Fresnel's formulas, for #first to #second at #degrees degrees, H #magnetic"() {
        given:
        def (from, into) = [z(first), second instanceof Complex ? second : z(second)]
        double angle = Math.toRadians(degrees)
        def along = from.times(Math.cos(angle))
        def (ahead, beyond) = [from, into].collect { n -> root(n.times(n) - along.times(along)).div(magnetic ? n.times(n) : z(1)) }
        def wanted = (ahead - beyond).div(ahead + beyond)

        when:
        def got = stack(degrees > 0 ? [from, into] : [into, from], [0, 0], 0.5, magnetic).reflection(angle)

        then:
        apart([got.coefficient(), got.transmission()], [wanted, wanted + z(1)]) < 1e-13
        (got.transmittance() - 1 + wanted.abs()**2).abs() < 1e-13

        where:
        [first, second, degrees, magnetic] << [[1.5], [1, 2, z(0.2, 3)], [-70, 20, 130], [false, true]].combinations()
    }

    def 'a graded layer reflects H as the depth equation says'() {
        when:
        def got = stack([1.5, 1], [0, 1], 1, true).reflection(-1)

        then:
        apart([got.coefficient(), got.transmission()],
                [z(-0.020242088806495636, -4.855280396750205e-05), z(-0.3719507633465911, 1.1018745207608374)]) < 1e-11
    }

    def 'a source in a graded layer sends the power that H must'() {
        when:
        def field = Problem.of(stack([1.2, 2], [0, 1], 1, true)).source(0, 0.5).incident
        def fluxes = [0.02, 0.3, 1.4].collect { field.flux(Shape.circle(it).translate(0, 0.5)) }

        then:
        fluxes.every { (it / fluxes[0] - 1).abs() < 1e-8 }
    }

    def 'a metal guides a plasmon, which a source excites'() {
        given:
        def medium = stack([z(0.13, 4.1), 1], [0, 0], 0.7, true)
        def square = z(0.13, 4.1).times(z(0.13, 4.1))

        expect:
        apart(medium.guidedModes()*.wavenumber, [root(square.div(square + z(1))).times(2 * Math.PI / 0.7)]) < 1e-12
        apart(Problem.of(medium).source(0, 0.05).incident.at(2, 0.08), z(0.07310626186938902, 0.1465298665511036)) < 1e-10
    }

    def 'a beam at the critical angle is its integral over plane waves'() {
        when:
        def field = Problem.of(stack([1.5, 1], [0, 0], 1, false)).incident(Wave.beam(point(0, 0), Math.PI / 4, 1.5)).incident

        then:
        apart(Fixtures.values(field, [point(0.4, 0.2), point(5, -4.5), point(6, 1)]), [
            z(-0.9585682196953271, 0.7033780210931347), z(0.7363638891125154, -0.28594330775881244),
            z(0.3372461861684445, 0.03772957317753659)]) < 1e-9
    }

    def 'a beam in the linear medium follows its ray, and has no source'() {
        when:
        def field = Fixtures.at(400, 4).incident(Wave.beam(point(0, 0), 0, 2)).incident

        then: 'the ray is y = g·x²/4E'
        [-30, 30].every { x -> (-20..20).max { field.at(x, 2.25 + it / 10).abs() }.abs() <= 1 }
        apart(field.at(0, 0), z(1)) < 1e-3
        field.flux(Shape.circle(1.3)).abs() < 1e-9
    }

    def 'what a #name takes from a guided wave is in the other modes and the far field'() {
        given:
        def medium = stack([1.2, 2, 2, 1], [-0.25, -0.25, 0.25, 0.25], 1, magnetic)
        def solution = Problem.of(medium).obstacle(Shape.circle(0.2).translate(0.3, height), body(z(1.7), 1)).incident(wave)
                .tolerance(1e-8).solve()
        def angles = (0..<4000).collect { Math.PI * (it + 0.5) / 2000 }
        def far = solution.farField(angles as double[])
        def radiated = angles.indices.sum { far[it].abs()**2 * (it < 2000 ? 1 : magnetic ? 1 / 1.2 : 1.2) } * Math.PI**2 / 1000

        expect:
        (solution.modePowers().sum { it.transmitted() + it.reflected() } + radiated /
                solution.incident.flux(Fixtures.line([-1, -12], [-1, 12])).abs() - 1).abs() < 1e-5

        where:
        name   | magnetic | height | wave
        'rod'  | false    | 0.5    | Wave.guided(1)
        'hole' | true     | 0      | Wave.guidedLeftwards(2)
    }

    def 'the far field over a substrate is the limit of the field, and holds the scattered power'() {
        given:
        def solution = Problem.of(stack([1.5, 1], [0, 0], 0.5, true)).obstacle(Shape.circle(0.05).translate(0, 0.07), body(z(0.6, 2), 0.5))
                .incident(Wave.planeAtAngle(0.6)).solve()
        def far = solution.farField((0..<20000).collect { Math.PI * (it + 0.5) / 10000 } as double[])

        expect:
        [1: 1, (-1.3): 1.5].every { angle, n ->
            def distant = solution.scattered.at(2000 * Math.cos(angle), 2000 * Math.sin(angle))
            apart(distant.times(Complex.polar(Math.sqrt(2000), -8000 * Math.PI * n)), solution.farField(angle as double)) < 1e-4
        }
        (far.indices.sum { far[it].abs()**2 * (it < 10000 ? 1.5 : 1) } * Math.PI / 10000 / solution.crossSections().scattering() - 1)
                .abs() < 1e-4
    }

    def 'it is refused that #cause'() {
        when:
        work()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                      | work
        'corner of lossless metal' | { Problem.of(stack([1], [], 1, true)).obstacle(Fixtures.ELL, body(z(0, 1.4), 1)).solve() }
        'no solution'              | { Problem.of(stack([1], [], 1, true)).obstacle(Shape.circle(1), body(z(0, 1), 1)).solve() }
        'zero'                     | { stack([z(0, 1), 1], [0, 1], 1, true) }
        'point source'             | { Problem.of(stack([1], [], 1, true)).pointSource(0, 0, 0) }
        'no far field'             | { Fixtures.at(5).obstacle(Shape.circle(1)).solve().farField(1) }
        'one plane wave'           | { Fixtures.at(5, 0).obstacle(Shape.circle(1)).solve().crossSections() }
        'along the layers'         | { stack([1.5, 1], [0, 0], 1, false).reflection(0) }
        'no wave travels'          | { stack([z(0, 3), 1], [0, 0], 1, false).reflection(1) }
    }
}
