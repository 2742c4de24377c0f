package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import org.stratawave.internal.numerics.special.Fused;

/** A sum of complex multiples of interleaved vectors of one length, formed four at a time in loops that vectorise. */
public final class LinearCombination {
    private static final int TOGETHER = 4;

    /** The vectors times their factors' real parts, and apart from that times the imaginary parts. */
    private final double[] byReal;

    private final double[] byImaginary;
    private final double[][] waiting = new double[TOGETHER][];
    private final double[] factors = new double[2 * TOGETHER];
    private int count;

    /** For vectors of so many complex numbers. */
    public LinearCombination(int size) {
        byReal = new double[2 * size];
        byImaginary = new double[2 * size];
    }

    /** The vector must stay as it is until the sum is taken. */
    public void add(double re, double im, double[] vector) {
        waiting[count] = vector;
        factors[count] = re;
        factors[TOGETHER + count++] = im;
        if (count == TOGETHER) {
            flush();
        }
    }

    /** Adds the sum to part of an array, from a complex index on, and starts afresh. */
    public void moveTo(double[] result, int first) {
        if (count > 0) {
            flush();
        }
        for (int k = 0; k < byReal.length; k += 2) {
            result[2 * first + k] += byReal[k] - byImaginary[k + 1];
            result[2 * first + k + 1] += byReal[k + 1] + byImaginary[k];
        }
        Arrays.fill(byReal, 0);
        Arrays.fill(byImaginary, 0);
    }

    private void flush() {
        for (int k = count; k < TOGETHER; k++) {
            waiting[k] = waiting[0];
            factors[k] = 0;
            factors[TOGETHER + k] = 0;
        }
        addFour(0, byReal);
        addFour(TOGETHER, byImaginary);
        count = 0;
    }

    private void addFour(int first, double[] sum) {
        double[] p = waiting[0], q = waiting[1], r = waiting[2], s = waiting[3];
        double a = factors[first], b = factors[first + 1], c = factors[first + 2], d = factors[first + 3];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], sum[k]))));
        }
    }
}
