package org.stratawave.internal.numerics.special;

import org.stratawave.value.Complex;

/** exp(ξ·factor) for many ξ, to an absolute error, in loops that vectorise. It may grow by a few powers of e. One object serves a whole loop. */
public final class Exponentials {
    /** What has decayed by e to this power is given as that, and no less. */
    private static final double LEAST = -48;

    public final double[] re;
    public final double[] im;
    private final double[] turns;
    private final double[] sizes;

    public Exponentials(int capacity) {
        re = new double[capacity];
        im = new double[capacity];
        turns = new double[capacity];
        sizes = new double[capacity];
    }

    public void of(double[] xiRe, double[] xiIm, Complex factor, int n) {
        combine(turns, factor.im() * Turns.PER_RADIAN, xiRe, factor.re() * Turns.PER_RADIAN, xiIm, n);
        Turns.toCosSin(turns, re, im, n);
        combine(sizes, factor.re(), xiRe, -factor.im(), xiIm, n);
        for (int k = 0; k < n; k++) {
            turns[k] = Math.max(LEAST, sizes[k]) / 64;
        }
        // exp(x) − 1 and its doublings keep their digits near 0, where the result is largest.
        for (int k = 0; k < n; k++) {
            double x = turns[k];
            sizes[k] = 1 / 40320.0
                    + x * (1 / 362880.0 + x * (1 / 3628800.0 + x * (1 / 39916800.0 + x * (1 / 479001600.0))));
        }
        for (int k = 0; k < n; k++) {
            double x = turns[k];
            sizes[k] = x
                    * (1
                            + x
                                    * (0.5
                                            + x
                                                    * (1 / 6.0
                                                            + x
                                                                    * (1 / 24.0
                                                                            + x
                                                                                    * (1 / 120.0
                                                                                            + x
                                                                                                    * (1 / 720.0
                                                                                                            + x
                                                                                                                    * (1
                                                                                                                                    / 5040.0
                                                                                                                            + x
                                                                                                                                    * sizes[
                                                                                                                                            k])))))));
        }
        doubleThrice(n);
        doubleThrice(n);
        scale(re, n);
        scale(im, n);
    }

    /** The same for the factor ix and real ξ. */
    public void ofTurns(double[] xi, double x, int n) {
        combine(turns, x * Turns.PER_RADIAN, xi, 0, xi, n);
        Turns.toCosSin(turns, re, im, n);
    }

    private static void combine(double[] result, double a, double[] x, double b, double[] y, int n) {
        for (int k = 0; k < n; k++) {
            result[k] = a * x[k] + b * y[k];
        }
    }

    private void doubleThrice(int n) {
        for (int k = 0; k < n; k++) {
            double once = sizes[k] * (sizes[k] + 2), twice = once * (once + 2);
            sizes[k] = twice * (twice + 2);
        }
    }

    private void scale(double[] part, int n) {
        for (int k = 0; k < n; k++) {
            part[k] *= sizes[k] + 1;
        }
    }
}
