package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.numerics.special.Fused;

/** A sum of multiples of interleaved complex vectors. Those by the real and by the imaginary parts of the factors are kept apart, so that the loops vectorise. */
final class SinglePrecisionSum {
    private final float[] byReal;
    private final float[] byImaginary;

    /** It starts as the given vector, which it overwrites. */
    SinglePrecisionSum(float[] start) {
        byReal = start;
        byImaginary = new float[start.length];
    }

    /** In a range of places, adds ± some vectors times their interleaved factors. */
    void add(List<float[]> vectors, float sign, float[] factors, int from, int to) {
        float[] padded = new float[2 * vectors.size() + 6];
        for (int k = 0; k < 2 * vectors.size(); k++) {
            padded[k] = sign * factors[k];
        }
        for (int k = 0, last = vectors.size() - 1; k <= last; k += 4) {
            float[] p = vectors.get(k), q = vectors.get(Math.min(last, k + 1));
            float[] r = vectors.get(Math.min(last, k + 2)), s = vectors.get(Math.min(last, k + 3));
            addFour(p, q, r, s, padded, 2 * k, byReal, 2 * from, 2 * to);
            addFour(p, q, r, s, padded, 2 * k + 1, byImaginary, 2 * from, 2 * to);
        }
    }

    private static void addFour(
            float[] p, float[] q, float[] r, float[] s, float[] factors, int first, float[] sum, int from, int to) {
        float a = factors[first], b = factors[first + 2], c = factors[first + 4], d = factors[first + 6];
        for (int k = from; k < to; k++) {
            sum[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], sum[k]))));
        }
    }

    /** The sum in a range of places, where it then starts again from zero. */
    float[] take(int from, int to) {
        join(from, to);
        float[] part = Arrays.copyOfRange(byReal, 2 * from, 2 * to);
        restart(from, to);
        return part;
    }

    /** The whole sum, in the vector that it started as. Nothing may be added afterwards. */
    float[] finish() {
        join(0, byReal.length / 2);
        return byReal;
    }

    /** Takes the whole sum from a vector, and starts again from zero. */
    void subtractFrom(double[] vector) {
        for (int k = 0; k < vector.length; k += 2) {
            vector[k] -= byReal[k] - byImaginary[k + 1];
            vector[k + 1] -= byReal[k + 1] + byImaginary[k];
        }
        restart(0, vector.length / 2);
    }

    private void join(int from, int to) {
        for (int k = 2 * from; k < 2 * to; k += 2) {
            byReal[k] = SinglePrecisionVectors.rounded(byReal[k] - byImaginary[k + 1]);
            byReal[k + 1] = SinglePrecisionVectors.rounded(byReal[k + 1] + byImaginary[k]);
        }
    }

    private void restart(int from, int to) {
        Arrays.fill(byReal, 2 * from, 2 * to, 0);
        Arrays.fill(byImaginary, 2 * from, 2 * to, 0);
    }
}
