package org.stratawave.material

import static org.stratawave.Boundary.Porous.DELANY_BAZLEY
import static org.stratawave.Boundary.Porous.MIKI

import org.stratawave.BesselRecurrence
import org.stratawave.Boundary
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.internal.constitutive.AcousticModel
import org.stratawave.internal.ocean.EnvironmentReader
import org.stratawave.value.Complex
import spock.lang.Specification

/** The expected values are published formulas, evaluated here, or follow from Cauchy's integral formula. */
class MaterialSpec extends Specification {
    static final double NEPERS = Math.log(10) / 20
    static final AcousticMedium AIR = AcousticMedium.uniform(343)
    static final AcousticMedium HUMID = AIR.attenuation(Attenuation.air(Atmosphere.USUAL) + Attenuation.perMetre(0.5))
    static final AcousticMedium SEA = AcousticMedium.table([-50, 0] as double[], [1480, 1520] as double[])
            .attenuation(Attenuation.thorp() + Attenuation.perWavelength(0.2))
            .seabed(-50, Material.fluid(1700).density(1.8).attenuation(Attenuation.perWavelength(0.5)))
    static final AcousticMedium DUCT = AcousticMedium.formula(0, 10) { double y -> 340 + Math.sin(y / 3) }
            .attenuation(Attenuation.perMetre(1))

    static Complex squared(Medium medium, double y) { new Complex(medium.squaredWavenumber(y), medium.squaredWavenumberIm(y)) }

    static Complex square(Complex z) { z.times(z) }

    static Complex lambda(Boundary boundary) { boundary.condition.lambda() }

    static Complex inside(Boundary boundary) { boundary.condition.energy() }

    static double error(Complex actual, Complex expected) { (actual - expected).abs() / expected.abs() }

    static Medium file(String options, String added, Complex frequency) {
        def text = "'sea'\n100\n1\n'${options}'\n${added}0 0 30\n0 1500 0 1 0.1 /\n10 1490 0 1 0.2 /\n30 1495 0 1 0.3 /\n'R' 0\n"
        AcousticModel.of(new EnvironmentReader(text, 'sea.env', { }, { Optional.empty() }).read()).at(frequency).medium()
    }

    def 'k is ω/c + iα with #name'() {
        expect:
        error(squared(AcousticMedium.uniform(1500).attenuation(loss).at(Complex.of(3000)), 7),
                square(new Complex(4 * Math.PI, decibels * NEPERS))) < 1e-14

        where:
        name               | loss                                                       | decibels
        'no loss'          | Attenuation.none()                                         | 0
        'loss by distance' | Attenuation.perMetre(0.3)                                  | 0.3
        'both kinds'       | Attenuation.perWavelength(0.5) + Attenuation.perMetre(0.3) | 0.5 * 2 + 0.3
        "Thorp's formula"  | Attenuation.thorp()                                        | thorp(3)
    }

    /** In decibels a metre, at a frequency in kilohertz. */
    static double thorp(double f) { (3.3e-3 + 0.11 * f * f / (1 + f * f) + 44 * f * f / (4100 + f * f) + 3e-4 * f * f) / 1000 }

    def 'air at #celsius °C and #humidity% loses #tabled dB/km at #hertz Hz, as in table 2 of ISO 9613-2'() {
        given:
        def medium = AIR.attenuation(Attenuation.air(Atmosphere.USUAL.temperature(celsius).humidity(humidity))).at(Complex.of(hertz))
        double nepers = medium.squaredWavenumberIm(0) / (4 * Math.PI * hertz / 343)

        expect:
        Math.abs(1000 * nepers / NEPERS - tabled) < 0.05

        where:
        celsius | humidity | hertz  | tabled
        10      | 70       | 1000   | 3.7
        10      | 70       | 3981.1 | 32.8
        20      | 70       | 501.19 | 2.8
        20      | 70       | 3981.1 | 22.9
        15      | 20       | 1995.3 | 28.2
    }

    def '#model has the published impedance at #frequency Hz'() {
        given:
        def power = { double p -> Complex.polar((frequency.abs() / 200)**-p as double, -p * frequency.arg()) }
        def z = power(resistance[1]).times(resistance[0]) + Complex.I.times(power(reactance[1])).times(reactance[0]) + 1

        expect:
        error(lambda(Material.porous(2e5, model).at(frequency, AIR, 0)), frequency.times(2 * Math.PI / 343) / z) < 1e-14

        where:
        model         | resistance     | reactance      | frequency
        MIKI          | [5.5d, 0.632d] | [8.43d, 0.632d] | Complex.of(500)
        MIKI          | [5.5d, 0.632d] | [8.43d, 0.632d] | new Complex(500, 80)
        DELANY_BAZLEY | [9.08d, 0.75d] | [11.9d, 0.73d]  | Complex.of(500)
        DELANY_BAZLEY | [9.08d, 0.75d] | [11.9d, 0.73d]  | new Complex(500, 80)
    }

    def 'a table is linear in k², over a seabed with its own speed, loss and density'() {
        given:
        def medium = SEA.at(Complex.of(3000))
        def water = { double c -> square(new Complex(6000 * Math.PI / c, (thorp(3) + 0.2 * 3000 / c) * NEPERS)) }

        expect:
        error(squared(medium, -12.5), water(1480).times(0.25) + water(1520).times(0.75)) < 1e-14
        error(squared(medium, -60), square(new Complex(6000 * Math.PI / 1700, 0.5d * 3000 / 1700 * NEPERS))) < 1e-14
        [medium.density(-40), medium.density(-60)] == [1d, 1.8d]
    }

    /** The circle touches the real axis, so that the values there belong to the same analytic function. */
    def '#name at a complex frequency is its mean round a circle'() {
        given:
        def centre = new Complex(900, 150)
        def circle = [Complex.of(900)] + (1..<24).collect { centre + Complex.polar(150, 2 * Math.PI * it / 24 - Math.PI / 2) }

        expect:
        error(value(centre), circle.collect(value).sum() / 24) < 1e-12

        where:
        name                 | value
        'k² of air'          | { squared(HUMID.at(it), 0) }
        'k² of the sea'      | { squared(SEA.at(it), -20) }
        'k² of the seabed'   | { squared(SEA.at(it), -70) }
        'k² from a formula'  | { squared(DUCT.at(it), 4) }
        'k² in a body'       | { inside(Material.fluid(900).density(2).attenuation(Attenuation.perWavelength(1)).at(it, AIR, 0)) }
        'λ of Miki'          | { lambda(Material.porous(2e5, MIKI).at(it, HUMID, 0)) }
        'λ of Delany-Bazley' | { lambda(Material.porous(2e5, DELANY_BAZLEY).at(it, DUCT, 3)) }
        'λ of a fixed Z'     | { lambda(Material.normalised(new Complex(3, 1)).at(it, SEA, -10)) }
        "k² of a file, 'W'"  | { squared(file('CVWT', '', it), -17) }
        "k² of a file, 'F'"  | { squared(file('SVFF', '10 35 8 20\n', it), -17) }
        "k² of a file, 'N'"  | { squared(file('NVNB', '1\n5 40 200 3 50\n', it), -17) }
    }

    /** By Neumann's addition theorem, H₀(a + ib) is the sum of H₋ₙ(a)·Jₙ(ib). */
    def 'a source at a complex frequency gives the Hankel function of a complex argument'() {
        given:
        def frequency = new Complex(500, 2)
        def kr = frequency.times(2 * Math.PI / 343)
        def bessel = new BesselRecurrence(kr.re(), 8)
        def hankel = (0..8).sum { int n ->
            double modified = (0..6).sum { int m -> (kr.im() / 2)**(2 * m + n) / (factorial(m) * factorial(m + n)) }
            new Complex(bessel.j[n], bessel.y[n]).times(Complex.polar(n ? 2 * modified : modified, -n * Math.PI / 2))
        }

        expect:
        error(Problem.of(AIR.at(frequency)).source(0, 0).incident.at(0.6, 0.8), Complex.I.times(hankel) / 4) < 1e-10
    }

    static double factorial(int n) { n ? n * factorial(n - 1) : 1 }

    def 'it refuses #cause'() {
        when:
        attempt()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                     | attempt
        'must be positive'        | { AIR.at(Complex.ZERO) }
        'Im f must be positive'   | { AIR.at(new Complex(500, -1)) }
        'a negative real part'    | { AIR.at(new Complex(-500, 1)) }
        'the imaginary axis'      | { SEA.at(new Complex(0, 500)) }
        'λ a negative real part'  | { Material.normalised(new Complex(1, -5)).at(new Complex(100, 100), AIR, 0) }
        'absorption is gain'      | { Attenuation.perMetre(-1) }
        'only one fluid'          | { Attenuation.thorp() + Attenuation.air(Atmosphere.USUAL) }
        'degrees Celsius'         | { Atmosphere.USUAL.temperature(293) }
        'a seabed must be a fluid' | { AIR.seabed(0, Material.porous(2e5, MIKI)) }
    }
}
