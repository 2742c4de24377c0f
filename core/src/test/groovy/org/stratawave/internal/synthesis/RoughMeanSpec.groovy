package org.stratawave.internal.synthesis

import groovy.transform.CompileStatic
import java.util.function.DoubleFunction
import java.util.stream.IntStream
import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

/** The error bar at a decibel, against dense sampling. */
class RoughMeanSpec extends Specification {
    static final double ALLOWED = 0.2057

    /** Twelve waves with random sizes and delays. */
    @CompileStatic
    static DoubleFunction<Complex> echoes(Random random, double ripples) {
        double[] sizes = random.doubles(12).toArray(), phases = random.doubles(12, 0, 7).toArray()
        double[] rates = random.doubles(12, 0, 2 * Math.PI * ripples).toArray()
        return { double x ->
            Complex sum = Complex.ZERO
            for (int k = 0; k < 12; k++) {
                sum += Complex.polar(sizes[k], phases[k] + rates[k] * x)
            }
            sum
        } as DoubleFunction<Complex>
    }

    /** Sound that goes to and fro between two walls, heard in front of one. */
    @CompileStatic
    static DoubleFunction<Complex> flutter(Random random, double ripples) {
        double kept = 0.7d * random.nextDouble(), rate = Math.PI * ripples * (1 + random.nextDouble()), phase = 7 * random.nextDouble()
        return { double x ->
            (Complex.polar(0.7d, 8 * x + phase) + 1d) / (Complex.polar(-kept, rate * x) + 1d)
        } as DoubleFunction<Complex>
    }

    /** In decibels the true error and the error bar; and the evaluations. The interval is a little longer than 1, for another seed. */
    @CompileStatic
    static List<Double> trial(DoubleFunction<Complex> wave, double to, boolean fitted) {
        double dense = 0
        for (int j = 0; j < 1500; j++) {
            dense += Math.pow(wave.apply(to * (j + 0.5d) / 1500).abs(), 2) / 1500
        }
        IntervalMean mean = new RoughMean((double[] xs) -> xs.collect { double x ->
            new IntervalMean.Sample([Math.pow(wave.apply(x).abs(), 2)] as double[], [wave.apply(x)], new float[0])
        }, 0, to, RoughMean.SURE, (int function) -> IntStream.of(function))
        while (mean.errors()[0] > ALLOWED * mean.means()[0]) {
            if (!fitted || !mean.sharpen(0)) {
                mean.refine(0)
            }
        }
        double found = mean.means()[0]
        return [Math.abs(10 * Math.log10(found / dense)), -10 * Math.log10(1 - mean.errors()[0] / found), (double) mean.evaluations()]
    }

    def 'with #kind of #ripples ripples the error bar is passed about once in a hundred, and never by much'() {
        given:
        def random = new Random(ripples)
        def trials = (1..300).collect { trial("${kind}"(random, ripples), 1 + it / 1e4, false) }

        expect:
        trials.count { error, bar, count -> error > bar + 1e-3 } <= 8
        trials*.first().max() < 2

        where:
        [kind, ripples] << [['echoes', 'flutter'], [1, 6, 30, 200]].combinations()
    }

    def 'a fit of the arrivals halves the samples of twelve echoes, and keeps the error'() {
        given:
        def waves = (1..4).collect { echoes(new Random(it), 200) }
        def (plain, fitted) = [false, true].collect { fit -> waves.collect { trial(it, 1, fit) } }

        expect:
        fitted.every { error, bar, count -> error < bar }
        fitted*.last().sum() < plain*.last().sum() / 2
    }

    @Tag('sweep')
    def 'with that fit the error bar of #kind is passed as seldom'() {
        given:
        def random = new Random(ripples)
        def trials = (1..150).collect { trial("${kind}"(random, ripples), 1 + it / 1e4, true) }

        expect:
        trials.count { error, bar, count -> error > bar + 1e-3 } <= 4
        trials*.first().max() < 2

        where:
        [kind, ripples] << [['echoes', 'flutter'], [30, 200]].combinations()
    }
}
