package org.stratawave.internal.numerics.special;

/** Exponentials to an absolute error, in loops that vectorise. They may grow by a few powers of e. */
public final class Exponentials {
    /** What has decayed by e to this power is given as that, and no less. */
    private static final double LEAST = -48;

    private Exponentials() {}

    /** Those of a factor times each rate. It spoils the scratch. */
    public static void ofMultiples(double factor, double[] rates, double[] scratch, double[] result, int n) {
        for (int k = 0; k < n; k++) {
            scratch[k] = Math.max(LEAST, factor * rates[k]) / 64;
        }
        // exp(x) − 1 and its doublings keep their digits near 0, where the result is largest.
        for (int k = 0; k < n; k++) {
            double x = scratch[k], high = 1 / 3628800.0 + x * (1 / 39916800.0 + x * (1 / 479001600.0));
            result[k] = 1 / 5040.0 + x * (1 / 40320.0 + x * (1 / 362880.0 + x * high));
        }
        for (int k = 0; k < n; k++) {
            double x = scratch[k], high = 1 / 24.0 + x * (1 / 120.0 + x * (1 / 720.0 + x * result[k]));
            result[k] = x * (1 + x * (0.5 + x * (1 / 6.0 + x * high)));
        }
        doubleThrice(result, 0, n);
        doubleThrice(result, 1, n);
    }

    private static void doubleThrice(double[] values, double added, int n) {
        for (int k = 0; k < n; k++) {
            double once = values[k] * (values[k] + 2), twice = once * (once + 2);
            values[k] = twice * (twice + 2) + added;
        }
    }
}
