package org.stratawave.internal.kernel.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.value.Complex;

/**
 * The amplitude of a reflection above the split, as a polynomial in u = ξ₀/ξ, s = h + h′ and δ² = (h − h′)². It is
 * interpolated in u from 0 to 1. In the heights it is Taylor's series, which suits the factor exp(−ξs) beside it.
 */
final class TailSeries {
    /** With singularities at u = ±2.5, the coefficients fall by 7.9 for each of these. */
    static final int POWERS = 18;

    private static final Chebyshev RULE = new Chebyshev(POWERS);
    /** In the heights. With exp(−s), the terms fall about tenfold for each degree. */
    private static final int DEGREE = 22;
    /** A few roundings of the samples. */
    private static final double NEGLIGIBLE = 2e-16;

    /** Each range of s up to one of these has terms of its own: small s needs few, and large s few digits. */
    private static final double[] RANGES = {1e-4, 0.01, 0.1, 0.4, 1.2, 3, 6, 10, 15, 21, 28, ReflectionSplit.STRIP};

    /** The factor of s^sum·δ^difference, by powers of u. If it is real it has no imaginary parts. */
    private record SeriesTerm(int sum, int difference, double[] re, double[] im) {}

    /** The amplitude, its derivatives in s and δ, and ∂²/∂s² − ∂²/∂δ², each by powers of u. */
    record SeriesValues(
            Column plain, Column bySum, Column byDifference, Column mixed, double[] sums, double[] differences) {
        SeriesValues() {
            this(
                    new Column(POWERS),
                    new Column(POWERS),
                    new Column(POWERS),
                    new Column(POWERS),
                    new double[DEGREE + 3],
                    new double[DEGREE + 3]);
        }
    }

    private final List<List<SeriesTerm>> terms = DoubleStream.of(RANGES)
            .<List<SeriesTerm>>mapToObj(range -> new ArrayList<>())
            .toList();

    /** The wave at both heights, times a factor that depends on ξ/ξ₀ and tends to the limit. */
    TailSeries(EvanescentWave wave, DoubleFunction<Complex> factor, double limit) {
        double[][] amplitudes = new double[POWERS][];
        Complex[] factors = new Complex[POWERS];
        Arrays.setAll(amplitudes, j -> wave.amplitude(2 / (1 + RULE.node(j)), DEGREE));
        Arrays.setAll(factors, j -> factor.apply(2 / (1 + RULE.node(j))));
        for (int degree = 0; degree <= DEGREE; degree++) {
            double[][] shares = shares(degree);
            for (int difference = 0; difference <= degree; difference += 2) {
                double[] re = new double[POWERS], im = new double[POWERS];
                for (int j = 0; j < POWERS; j++) {
                    for (int i = 0; i <= degree; i++) {
                        double product = shares[i][difference] * amplitudes[j][i] * amplitudes[j][degree - i];
                        re[j] += product * factors[j].re();
                        im[j] += product * factors[j].im();
                    }
                }
                addTerm(
                        new SeriesTerm(degree - difference, difference, RULE.coefficients(re), RULE.coefficients(im)),
                        limit);
            }
        }
    }

    /** For each i, the coefficients of hⁱ·h′^(degree − i) by powers of δ. */
    private static double[][] shares(int degree) {
        double[][] shares = new double[degree + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            shares[i][0] = Math.scalb(1.0, -degree);
            for (int factor = 0; factor < degree; factor++) {
                for (int m = factor + 1; m > 0; m--) {
                    shares[i][m] += (factor < i ? 1 : -1) * shares[i][m - 1];
                }
            }
        }
        return shares;
    }

    /** Given with Chebyshev's coefficients. */
    private void addTerm(SeriesTerm whole, double limit) {
        int degree = whole.sum + whole.difference;
        boolean real = DoubleStream.of(whole.im).allMatch(part -> part == 0);
        for (int range = 0; range < RANGES.length; range++) {
            double weight = 0;
            // The greatest value of exp(−s) times the term or one of its first two derivatives.
            for (int power = Math.max(0, degree - 2); power <= degree; power++) {
                double s = Math.max(range == 0 ? 0 : RANGES[range - 1], Math.min(RANGES[range], power));
                weight = Math.max(weight, Math.pow(s, power) * Math.exp(-s));
            }
            int length = POWERS;
            // The first term also carries the pole, which does not decay.
            while (length > (degree == 0 ? 1 : 0)
                    && Math.hypot(whole.re[length - 1], whole.im[length - 1]) * weight < NEGLIGIBLE) {
                length--;
            }
            if (length > 0) {
                SeriesTerm term = new SeriesTerm(
                        whole.sum, whole.difference, powers(whole.re, length), powers(whole.im, real ? 0 : length));
                // Exactly, so that the image's pole is all that is not integrable.
                term.re[0] = degree == 0 ? limit : 0;
                Arrays.fill(term.im, 0, real ? 0 : 1, 0);
                terms.get(range).add(term);
            }
        }
    }

    /** From Chebyshev's coefficients in 2u − 1. They must have been cut first, or their noise would grow. */
    private static double[] powers(double[] coefficients, int length) {
        double[] result = new double[length], current = new double[length + 1], before = new double[length + 1];
        current[0] = 1;
        for (int k = 0; k < length; k++) {
            double[] next = new double[length + 1];
            for (int n = 0; n <= k; n++) {
                result[n] += coefficients[k] * current[n];
                next[n] -= (k == 0 ? 1 : 2) * current[n] + before[n];
                next[n + 1] += (k == 0 ? 2 : 4) * current[n];
            }
            before = current;
            current = next;
        }
        return result;
    }

    void evaluate(double s, double delta, Derivatives wanted, SeriesValues result) {
        // Both start with two zeros, for the derivatives of low powers.
        double[] sums = result.sums, differences = result.differences;
        sums[2] = 1;
        differences[2] = 1;
        for (int i = 3; i < sums.length; i++) {
            sums[i] = sums[i - 1] * s;
            differences[i] = differences[i - 1] * delta;
        }
        result.plain.clear(POWERS);
        result.bySum.clear(POWERS);
        result.byDifference.clear(POWERS);
        result.mixed.clear(POWERS);
        int range = 0;
        while (s > RANGES[range]) {
            range++;
        }
        for (SeriesTerm term : terms.get(range)) {
            int i = term.sum, m = term.difference;
            double plain = sums[i + 2] * differences[m + 2];
            double bySum = i * sums[i + 1] * differences[m + 2], byDifference = m * sums[i + 2] * differences[m + 1];
            double mixed = i * (i - 1) * sums[i] * differences[m + 2] - m * (m - 1) * sums[i + 2] * differences[m];
            add(result.plain, plain, term);
            add(result.bySum, bySum, term);
            add(result.byDifference, byDifference, term);
            add(result.mixed, wanted == Derivatives.FIRST ? 0 : mixed, term);
        }
    }

    private static void add(Column sum, double factor, SeriesTerm term) {
        if (factor != 0) {
            add(sum.re(), factor, term.re);
            add(sum.im(), factor, term.im);
        }
    }

    private static void add(double[] sum, double factor, double[] part) {
        for (int n = 0; n < part.length; n++) {
            sum[n] += factor * part[n];
        }
    }
}
