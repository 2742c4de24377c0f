package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.impedance

import java.util.function.DoubleFunction
import org.stratawave.internal.numerics.special.ComplexMath
import org.stratawave.value.Complex
import spock.lang.Specification

class GuidedModeSpec extends Specification {

    static Profile table(List heights, List squares, List densities = [1] * heights.size()) {
        Profile.table(heights as double[], squares.collect { it instanceof Complex ? it : Complex.of(it as double) }, densities as double[])
    }

    /** By the secant method. */
    static Complex root(Complex guess, Closure<Complex> miss) {
        (1..20).inject(guess) { Complex xi, step -> xi - miss(xi).times(1e-7d).div(miss(xi.plus(1e-7d)) - miss(xi)) }
    }

    static Complex tan(Complex z) { z.times(new Complex(0, 2)).exp().with { it.minus(1d).div(it.plus(1d).times(Complex.I)) } }

    static Medium pekeris(double frequency) {
        Medium.of((2 * Math.PI * frequency / 1500)**2, 0).surface(Boundary.soft())
            .seabed(-100, Complex.of((2 * Math.PI * frequency / 1700)**2), 1.8)
    }

    /** The modes of that medium, proper or leaky, are its zeros. */
    static Complex pekerisMiss(double frequency, Complex xi) {
        def (water, bed) = [1500, 1700].collect { Complex.of((2 * Math.PI * frequency / it)**2) - xi.times(xi) }
        def decay = bed.re() < 0 ? ComplexMath.sqrt(bed.unaryMinus()) : ComplexMath.sqrt(bed).times(new Complex(0, -1))
        ComplexMath.sqrt(water).with { it.times(1.8d) + decay.times(tan(it.times(100d))) }
    }

    def 'twin channels #gap apart have orthonormal modes'() {
        given:
        def modes = Medium.of(table([-gap - 1, -gap - 1, -gap, -gap, gap, gap, gap + 1, gap + 1], [1, 9, 9, 1, 1, 9, 9, 1])).guidedModes()
        double[] ys = (0..4000).collect { (it / 2000 - 1) * (gap + 9) }
        def shapes = modes*.shape(ys)*.collect { it.re() }

        expect:
        modes.size() == 2
        [0..1, 0..1].combinations().every { p, q ->
            ((0..4000).sum { shapes[p][it] * shapes[q][it] } * (ys[1] - ys[0]) - (p == q ? 1 : 0)).abs() < 1e-6
        }

        where:
        gap << [1, 4, 7, 20]
    }

    def 'two silicon slabs have an even and an odd mode, of the size that 40-digit arithmetic gives'() {
        given:
        def squares = [1.444, 3.476, 3.476, 1.444].collect { (2 * Math.PI * it / 1.55)**2 } * 2
        def shapes = Medium.of(table([0, 0, 0.22, 0.22, 2.22, 2.22, 2.44, 2.44], squares)).guidedModes()*.shape([0.11, 2.33] as double[])

        expect:
        shapes.flatten().every { (it.abs() - 1.541185).abs() < 1e-3 }
        shapes.collect { Math.signum(it[0].re() * it[1].re()) } == [1d, -1d]
    }

    def 'of two like slabs, one slightly lossy, each keeps its own mode'() {
        given:
        double outside = (2 * Math.PI * 1.45 / 1.55)**2
        def cores = [0, 1e-4].collect { new Complex(2, it).times(2 * Math.PI / 1.55).with { it.times(it) } }
        def wanted = cores.collect { core ->
            root(Complex.of(7.08)) { xi ->
                ComplexMath.sqrt(core - xi.times(xi)).with { it.times(tan(it.times(0.2d))) } - ComplexMath.sqrt(xi.times(xi).minus(outside))
            }
        }

        expect:
        apart(Medium.of(table([0, 0, 0.4, 0.4, 3.4, 3.4, 3.8, 3.8], cores.collectMany { [outside, it, it, outside] }))
            .guidedModes()*.wavenumber.sort { it.im() }, wanted) < 1e-6
    }

    def 'a thin light layer on a reactive wall guides a wave that is slower than any k'() {
        given:
        def found = Medium.of(table([0.01, 0.01], [4, 4], [1, density])).ground(impedance(0, -3)).guidedModes()
        double rate = Math.sqrt(found[0].wavenumber.re()**2 - 4), phase = 0.01 * rate

        expect:
        found.size() == 1
        (rate * Math.sinh(phase) - 3 * Math.cosh(phase) + (rate * Math.cosh(phase) - 3 * Math.sinh(phase)) / density).abs() < 1e-9

        where:
        density << [4, 800]
    }

    def 'ground with λ = #lambda has the surface wave with ξ² = k² − λ²'() {
        expect:
        apart(Medium.of(9, 0).ground(Boundary.impedance(lambda)).guidedModes()*.wavenumber,
                [ComplexMath.sqrt(Complex.of(9) - lambda.times(lambda))]) < 1e-12

        where:
        lambda << [new Complex(0, -1), new Complex(1, -0.5), new Complex(4, -5)]
    }

    def 'a mode appears at its cut-off, to within #share of the frequency'() {
        given:
        double cutOff = 2.5 / (200 * Math.sqrt(1d / 1500**2 - 1d / 1700**2))

        expect:
        [-share, share].collect { pekeris(cutOff * (1 + it)).guidedModes().size() } == [2, 3]

        where:
        share << [1e-2d, 1e-5d]
    }

    def 'leaky modes come on request, each once, and group speeds are the slopes of the dispersion curves'() {
        given:
        def modes = GuidedMode.of({ pekeris(it) } as DoubleFunction, 100, 0.03)

        expect: 'their vertical wavenumbers are about π apart, times the depth'
        modes*.leaky == [false] * 6 + [true] * 3
        modes.collect { Math.round(100 * Math.sqrt((Math.PI / 7.5)**2 - it.wavenumber.re()**2) / Math.PI + 0.25) } == (1..9)*.toLong()
        modes.every { mode ->
            def (below, own, above) = [99.999d, 100d, 100.001d].collect { f -> root(mode.wavenumber) { pekerisMiss(f, it) } }
            apart(mode.wavenumber, own) < 1e-12 && (mode.groupSpeed * (above - below).re() / (0.004 * Math.PI) - 1).abs() < 1e-6 &&
                (mode.phaseSpeed * own.re() / (200 * Math.PI) - 1).abs() < 1e-12
        }
    }

    def 'in a uniform duct the product of the two speeds is the square of the speed of sound'() {
        given:
        def duct = { double hertz -> Medium.of((2 * Math.PI * hertz / 343)**2, 0).ground(Boundary.hard()).surface(Boundary.soft(), 2) }

        expect:
        GuidedMode.of(duct, 500, 0).collect { Math.round(1e7 * it.groupSpeed * it.phaseSpeed / 343**2) } == [10_000_000L] * 6
    }

    def 'a mode with no frequency has no speed'() {
        when:
        pekeris(100).guidedModes()[0].groupSpeed

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('needs a frequency')
    }

}
