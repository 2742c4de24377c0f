package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.numerics.special.Fused;

/** Arithmetic on interleaved complex vectors in single precision. */
final class SinglePrecisionVectors {

    /** Smaller numbers would lead to subnormal ones, on which some processors crawl. */
    private static final double TINY = 1e-15;

    private SinglePrecisionVectors() {}

    static float rounded(double value) {
        return Math.abs(value) < TINY ? 0 : (float) value;
    }

    static float[] rounded(double[] values) {
        float[] result = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            result[k] = rounded(values[k]);
        }
        return result;
    }

    /** The sum of some vectors, each of so many complex numbers, times their interleaved factors. */
    static float[] combination(List<float[]> vectors, float[] factors, int size) {
        float[] byReal = new float[2 * size], byImaginary = new float[2 * size];
        float[] padded = Arrays.copyOf(factors, 2 * vectors.size() + 6);
        for (int k = 0, last = vectors.size() - 1; k <= last; k += 4) {
            float[] p = vectors.get(k), q = vectors.get(Math.min(last, k + 1));
            float[] r = vectors.get(Math.min(last, k + 2)), s = vectors.get(Math.min(last, k + 3));
            addFour(p, q, r, s, padded, 2 * k, byReal);
            addFour(p, q, r, s, padded, 2 * k + 1, byImaginary);
        }
        for (int k = 0; k < byReal.length; k += 2) {
            byReal[k] -= byImaginary[k + 1];
            byReal[k + 1] += byImaginary[k];
        }
        return byReal;
    }

    private static void addFour(float[] p, float[] q, float[] r, float[] s, float[] factors, int first, float[] sum) {
        float a = factors[first], b = factors[first + 2], c = factors[first + 4], d = factors[first + 6];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], sum[k]))));
        }
    }

    /** The number at one place in each of some vectors. */
    static float[] across(List<float[]> vectors, int place) {
        float[] result = new float[2 * vectors.size()];
        for (int k = 0; k < vectors.size(); k++) {
            result[2 * k] = vectors.get(k)[2 * place];
            result[2 * k + 1] = vectors.get(k)[2 * place + 1];
        }
        return result;
    }
}
