package org.stratawave.internal.numerics.algebra;

import java.util.List;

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
        SinglePrecisionSum sum = new SinglePrecisionSum(new float[2 * size]);
        sum.add(vectors, 1, factors, 0, size);
        return sum.finish();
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
