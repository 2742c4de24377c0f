package org.stratawave.internal.synthesis

import groovy.transform.CompileStatic
import org.stratawave.value.Complex
import spock.lang.Specification

class AdaptiveMeanSpec extends Specification {
    /** A tenth of a decibel. */
    static final double ALLOWED = 0.0228

    @CompileStatic
    static void settle(IntervalMean mean, double allowed) {
        while (mean.errors()[0] > allowed * mean.means()[0] && mean.evaluations() < 2000) {
            mean.refine(0)
        }
    }

    @CompileStatic
    static AdaptiveMean mean(Closure<Double> function) {
        AdaptiveMean mean = new AdaptiveMean((double[] xs) -> xs.collect { double x ->
            new IntervalMean.Sample([function.call(x)] as double[], [], new float[0])
        }, 0, 1)
        settle(mean, ALLOWED)
        return mean
    }

    /** The relative error for a wave and a reflection, at random. */
    @CompileStatic
    static double miss(Random random, double mostRipples) {
        double reflected = Math.pow(10, -2 * random.nextDouble())
        double rate = 2 * Math.PI * mostRipples * random.nextDouble()
        double phase = 2 * Math.PI * random.nextDouble()
        double exact = 1 + reflected * reflected + 2 * reflected * (Math.sin(rate + phase) - Math.sin(phase)) / rate
        return Math.abs(mean { Double x -> 1 + reflected * reflected + 2 * reflected * Math.cos(rate * x + phase) }.means()[0] / exact - 1)
    }

    def 'up to #ripples ripples never pass for fewer'() {
        given:
        def random = new Random(ripples)

        expect:
        (1..400).collect { miss(random, ripples) }.max() < ALLOWED

        where:
        ripples << [3, 15, 60]
    }

    def 'it closes in on a resonance of width #width'() {
        given:
        def found = mean { Double x -> 1 / ((x - 0.31d)**2 + width * width) as double }

        expect:
        Math.abs(found.means()[0] * width / (Math.atan(0.69 / width) + Math.atan(0.31 / width)) - 1) < ALLOWED
        found.evaluations() < 600

        where:
        width << [1e-2d, 1e-5d]
    }

    def 'it gives up on noise, and its estimate says so'() {
        given:
        def random = new Random(1)
        def found = mean { Double x -> random.nextDouble() }

        expect:
        found.evaluations() in 2000..2100
        found.errors()[0] > ALLOWED * found.means()[0]
    }

    /** Of up to four waves, each with a size and a rate: the relative error, and the evaluations. */
    @CompileStatic
    static List<Double> ofWaves(Random random, double mostRipples, boolean known) {
        List<Complex> sizes = (0..random.nextInt(3) + 1).collect { int k ->
            Complex.polar(k ? Math.pow(10, -2 * random.nextDouble()) : 1d, 7 * random.nextDouble())
        }
        List<Double> rates = random.doubles(sizes.size(), 0, 2 * Math.PI * mostRipples).boxed().toList()
        double exact = 0
        for (int j in sizes.indices) {
            for (int k in sizes.indices) {
                double half = (rates[j] - rates[k]) / 2, phase = sizes[j].arg() - sizes[k].arg() + half
                exact += sizes[j].abs() * sizes[k].abs() * Math.cos(phase) * (j == k ? 1d : Math.sin(half) / half)
            }
        }
        AdaptiveMean mean = new AdaptiveMean((double[] xs) -> xs.collect { double x ->
            Complex wave = Complex.ZERO
            sizes.eachWithIndex { Complex size, int k -> wave += size.times(Complex.polar(1, rates[k] * x)) }
            new IntervalMean.Sample([wave.abs() * wave.abs()] as double[], known ? [wave] : [] as List<Complex>, new float[0])
        }, 0, 1)
        settle(mean, ALLOWED)
        return [Math.abs(mean.means()[0] / exact - 1), (double) mean.evaluations()]
    }

    def 'given the waves themselves, up to #ripples ripples take fewer evaluations, and never pass for fewer'() {
        given:
        def (with, without) = [true, false].collect { known ->
            def random = new Random(ripples)
            (1..150).collect { ofWaves(random, ripples, known) }.transpose()
        }

        expect:
        with[0].max() < ALLOWED
        with[1].sum() < 0.85 * without[1].sum()

        where:
        ripples << [5, 25]
    }
}
