package org.stratawave.internal.medium.linear;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The sums Σₖ sₖ·exp(2πikc/period), over |k| below a count, for c = 0, 1, …, by Bluestein's convolution. */
final class ChirpSum {
    private final int count;
    private final int columns;
    private final int terms;
    private final double[][] chirp;
    private final double[][] last;
    private final double[][] filter;

    ChirpSum(int count, long period, int columns) {
        this.count = count;
        this.columns = columns;
        terms = (int) Math.min(period, 2 * count - 1);
        chirp = new double[2][Math.max(terms, columns)];
        last = new double[2][columns];
        filter = new double[2][length(count, period, columns)];
        for (int k = 0; k < chirp[0].length; k++) {
            // Whole turns are taken off in integers, exactly.
            set(chirp, k, Math.PI * Math.floorMod((long) k * k, 2 * period) / period);
            if (k < columns) {
                set(last, k, Math.PI * Math.floorMod(k * (k - 2L * (count - 1)), 2 * period) / period);
            }
        }
        for (int k = 1 - terms; k < columns; k++) {
            filter[0][Math.floorMod(k, filter[0].length)] = chirp[0][Math.abs(k)];
            filter[1][Math.floorMod(k, filter[0].length)] = -chirp[1][Math.abs(k)];
        }
        FastFourierTransformer.transformInPlace(filter, DftNormalization.STANDARD, TransformType.FORWARD);
    }

    static int length(int count, long period, int columns) {
        return 2 * Integer.highestOneBit((int) Math.min(period, 2 * count - 1) + columns);
    }

    private static void set(double[][] values, int k, double angle) {
        values[0][k] = Math.cos(angle);
        values[1][k] = Math.sin(angle);
    }

    /** One for each column. */
    record Sums(double[] re, double[] im) {}

    /** The spectrum is interleaved and starts at k = 1 − count. */
    Sums apply(double[] spectrum) {
        double[][] data = new double[2][filter[0].length];
        for (int k = 0, folded = 0; k < 2 * count - 1; k++, folded = folded + 1 == terms ? 0 : folded + 1) {
            data[0][folded] += spectrum[2 * k];
            data[1][folded] += spectrum[2 * k + 1];
        }
        multiply(data, chirp, terms);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        multiply(data, filter, filter[0].length);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        multiply(data, last, columns);
        return new Sums(data[0], data[1]);
    }

    private static void multiply(double[][] data, double[][] factor, int n) {
        for (int k = 0; k < n; k++) {
            double re = data[0][k] * factor[0][k] - data[1][k] * factor[1][k];
            data[1][k] = data[0][k] * factor[1][k] + data[1][k] * factor[0][k];
            data[0][k] = re;
        }
    }
}
