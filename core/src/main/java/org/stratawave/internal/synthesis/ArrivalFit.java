package org.stratawave.internal.synthesis;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PivotedLu;
import org.stratawave.value.Complex;

/**
 * A wave over an interval of frequencies, as a sum of arrivals c·exp(2πitx) with few delays t. It is fitted to fewer samples than would resolve the
 * longest delay, by reweighted least norms (FOCUSS). See "Bands with echoes" in docs/method/sums.md.
 */
final class ArrivalFit {
    /** The delays that are tried are so many to each turn over the interval. */
    private static final int OVERSAMPLING = 3;

    /** They run from and to so many turns for each sample. The straight path has none, and a faster one a few below zero. */
    private static final double EARLIEST = -0.15;

    private static final double LATEST = 6;

    private static final int ITERATIONS = 8;

    /** An arrival's size changes with the frequency, and so it spreads over the neighbouring delays. */
    private static final double[] SPREAD = {0.3, 0.7, 1, 0.7, 0.3};

    /** Below 1, a strong delay does not starve the weak ones. */
    private static final double POWER = 0.8;

    /** The share of the energy that is taken for noise. */
    private static final double NOISE = 2e-3;

    /** A delay with less than this share of the mean weight is dropped. */
    private static final double NEGLIGIBLE = 0.15;

    /** The delays that are kept, in steps from the earliest, with their amplitudes. */
    private int[] delays;

    private Column amplitudes = new Column(0);

    private final int first;
    private final double meanEnergy;

    /** Given the wave at some places from 0 to 1. */
    ArrivalFit(double[] places, Column values) {
        int count = places.length, steps = (int) ((LATEST - EARLIEST) * OVERSAMPLING * count);
        first = (int) Math.floor(EARLIEST * OVERSAMPLING * count);
        delays = IntStream.range(0, steps).toArray();
        Column[] waves = DoubleStream.of(places).mapToObj(this::wavesAt).toArray(Column[]::new);
        // Later arrivals are weaker, and aliases of an early one fit the samples nearly as well as it does.
        Column matched = correlations(waves, values);
        double[] weights = IntStream.range(0, steps)
                .mapToDouble(t -> matched.square(t) / Math.sqrt(1 + (double) t / (OVERSAMPLING * count)))
                .toArray();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            solve(waves, values, weights);
            weights = nextWeights(steps);
        }
        meanEnergy = integral(steps);
    }

    /** Those of the delays that are kept, with their phases zero in the middle. */
    private Column wavesAt(double place) {
        Column waves = new Column(delays.length);
        IntStream.range(0, delays.length)
                .forEach(t -> waves.set(
                        t, Complex.polar(1, 2 * Math.PI * (first + delays[t]) / OVERSAMPLING * (place - 0.5))));
        return waves;
    }

    /** For each delay, the sum over the samples of its wave's conjugate times some numbers. */
    private static Column correlations(Column[] waves, Column numbers) {
        Column sums = new Column(waves[0].size());
        IntStream.range(0, waves.length).forEach(j -> sums.add(numbers.get(j).conjugate(), waves[j], sums.size()));
        sums.conjugate();
        return sums;
    }

    /** The amplitudes that pass through the samples with the least sum of their squares over their weights. */
    private void solve(Column[] all, Column values, double[] weights) {
        double total = DoubleStream.of(weights).sum();
        delays = IntStream.range(0, weights.length)
                .filter(t -> weights[t] > NEGLIGIBLE * total / weights.length)
                .toArray();
        double[] shares =
                IntStream.of(delays).mapToDouble(t -> weights[t] / total).toArray();
        Column[] waves = Stream.of(all).map(each -> each.pick(delays)).toArray(Column[]::new);
        Block covariance = Block.zero(waves.length, waves.length);
        for (int k = 0; k < waves.length; k++) {
            Column weighted = waves[k].part(0, delays.length);
            weighted.conjugate();
            weighted.scale(shares, delays.length);
            for (int j = 0; j <= k; j++) {
                Complex entry = waves[j].dot(weighted, delays.length).plus(j == k ? NOISE : 0);
                covariance.columns()[j].set(k, entry.conjugate());
                covariance.columns()[k].set(j, entry);
            }
        }
        Column solution = values.part(0, waves.length);
        new PivotedLu(covariance, "").solve(solution);
        amplitudes = correlations(waves, solution);
        amplitudes.scale(shares, delays.length);
    }

    private double[] nextWeights(int steps) {
        double[] spread = new double[steps];
        for (int k = 0; k < delays.length; k++) {
            for (int j = 0, t = delays[k] - SPREAD.length / 2; j < SPREAD.length; j++, t++) {
                if (t >= 0 && t < steps) {
                    spread[t] += SPREAD[j] * amplitudes.square(k);
                }
            }
        }
        return DoubleStream.of(spread).map(weight -> Math.pow(weight, POWER)).toArray();
    }

    /** The mean of the product of two waves is the sinc of the difference of their delays. */
    private double integral(int steps) {
        double[] overlaps = IntStream.range(0, steps)
                .mapToDouble(gap -> new Sinc(true).value((double) gap / OVERSAMPLING))
                .toArray();
        double[] re = amplitudes.re(), im = amplitudes.im();
        double sum = 0;
        for (int s = 0; s < delays.length; s++) {
            for (int t = 0; t < delays.length; t++) {
                sum += (re[s] * re[t] + im[s] * im[t]) * overlaps[Math.abs(delays[s] - delays[t])];
            }
        }
        return sum;
    }

    /** Its mean energy over the interval, less its energy at a place. Over all places that has the mean zero, however poor the fit is. */
    double control(double place) {
        return meanEnergy
                - Math.pow(wavesAt(place).dot(amplitudes, delays.length).abs(), 2);
    }
}
