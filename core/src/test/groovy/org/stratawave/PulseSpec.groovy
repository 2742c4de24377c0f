package org.stratawave

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory
import org.stratawave.material.AcousticMedium
import org.stratawave.material.Attenuation
import org.stratawave.material.Material
import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class PulseSpec extends Specification {
    static final AcousticMedium WATER = AcousticMedium.uniform(1500)

    static double wavelet(double t) { return (1 - 2 * (Math.PI * 30 * t)**2) * Math.exp(-(Math.PI * 30 * t)**2) }

    static double bell(double t) { Math.exp(-((t - 0.04d) / 0.008d)**2) }

    static Traces heard(Signal signal, double x, double y, double last, Closure<Problem> problem) {
        PulseAnalysis.of(signal, problem).at([x, y] as double[]).during(0, last).step(0.01).solve()
    }

    static double error(Traces traces, Closure<Double> exact) {
        [traces.times.toList(), traces.at(0).toList()].transpose().collect { t, u -> (u - exact(t)).abs() }.max() / traces.peaks[0]
    }

    def 'a wavelet in a lossless duct is the sum of its images to #tolerance, and nothing wraps round'() {
        when:
        def traces = heard(Signal.ricker(30), 300, -60, 0.4) { f ->
            Problem.of(WATER.at(f).surface(Boundary.soft()).ground(Boundary.hard(), -100)).pointSource(0, -30, 0).tolerance(tolerance)
        }
        def image = { t, y -> Math.hypot(300, y + 60).with { r -> wavelet(t - r / 1500) / (4 * Math.PI * r) } }

        then:
        error(traces) { t -> (-4..4).sum { n -> (n % 2 ? -1 : 1) * (image(t, 200 * n - 30) - image(t, 200 * n + 30)) } } < traces.error
        traces.error < tolerance && traces.warnings.empty

        where:
        tolerance << [1e-2d, 1e-6d, 1e-10d]
    }

    def 'a line source in a hard duct, whose field has a pole at zero frequency, leaves a lasting pressure'() {
        when:
        def traces = heard(Signal.formula(PulseSpec.&bell), 100, -60, 0.2) { f ->
            Problem.of(WATER.at(f).surface(Boundary.hard()).ground(Boundary.hard(), -100)).source(0, -30).tolerance(1e-6)
        }
        def image = { t, y -> (0..400).sum { k -> bell(t - Math.hypot(100, y + 60) / 1500 * Math.cosh(k / 100d)) / (k ? 1 : 2) } }

        then:
        error(traces) { t -> (-2..2).sum { n -> image(t, 200 * n - 30) + image(t, 200 * n + 30) } / (200 * Math.PI) } < 1e-6
        traces.warnings.empty
    }

    def 'a loss for each wavelength, which is not causal, is that of the real frequencies'() {
        when:
        def traces = heard(Signal.formula(PulseSpec.&bell), 200, 0, 0.3) { f ->
            Problem.of(WATER.attenuation(Attenuation.perWavelength(1)).at(f)).pointSource(0, 0, 0).tolerance(1e-7)
        }
        def rule = new GaussIntegratorFactory().legendre(200, 0, 1200)
        double delay = 200 / 1500d, nepers = Math.log(10) / (40 * Math.PI)
        def exact = { t ->
            return rule.integrate { w ->
                return Math.exp(-(0.004 * w)**2 - w * delay * nepers) * Math.cos(w * (0.04 + delay - t))
            } / (1e5 * Math.PI**1.5)
        }

        then:
        error(traces, exact) < 1e-7
    }

    def 'a scene with only real frequencies gives what the same with complex ones does'() {
        when:
        def (damped, undamped) = [Material.normalised(Complex.of(5)), Material.impedanceFormula { Complex.of(5) }].collect { lining ->
            heard(Signal.ricker(30), 100, 10, 0.2) { f ->
                Problem.of(WATER.at(f).ground(lining.at(f, WATER, 0)).surface(Boundary.hard(), 40)).source(0, 20).tolerance(1e-4)
            }
        }

        then:
        error(undamped) { t -> damped.snapshot(t)[0] } < 1e-4
        undamped.frequencies > damped.frequencies && undamped.warnings.empty
    }

    def "a wall of a cavity is not heard before its echo can arrive"() {
        when:
        def (inside, free) = [{ it.cavity(Shape.circle(150), Boundary.hard()) }, { it }].collect { bounded ->
            heard(Signal.ricker(30), 30, 0, 0.25) { f -> bounded(Problem.of(WATER.at(f))).source(0, 0).tolerance(1e-4) }
        }

        then:
        (0..13).every { (inside.at(0)[it] - free.at(0)[it]).abs() < 1e-4 * inside.peaks[0] }
        (inside.at(0)[18] - free.at(0)[18]).abs() > 0.3 * inside.peaks[0]
    }

    @Tag('sweep')
    def 'the estimate is honest for #name'() {
        when:
        def (loose, tight) = [1e-3d, 1e-6d].collect { tolerance ->
            heard(Signal.ricker(20), 200, -20, 0.4) { f -> scene(f).tolerance(tolerance) }
        }

        then:
        error(loose) { t -> tight.snapshot(t)[0] } < loose.error
        [loose, tight]*.warnings == [[], []]

        where:
        name    | scene
        'ice'   | { f -> Problem.of(WATER.ice(3, Material.named('ice')).seabed(-60, Material.named('sand')).at(f)).pointSource(0, -9, 0) }
        'a pipe' | { f ->
            Problem.of(WATER.seabed(-60, Material.named('basalt')).at(f).surface(Boundary.soft()))
                    .obstacle(Shape.circle(5).translate(80, -50), Boundary.hard()).source(0, -30)
        }
    }
}
