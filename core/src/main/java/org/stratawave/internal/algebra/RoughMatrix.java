package org.stratawave.internal.algebra;

import java.util.Arrays;
import org.stratawave.internal.run.Parallel;

/** A matrix in single precision. A product is bound by memory, so it takes half the time. */
final class RoughMatrix implements LinearOperator {
    /** The relative error of a product. */
    static final double ERROR = 3e-7;

    private final int[] bandStarts;
    /** As in {@link DenseMatrix}, with zeros for the strips that it lacks. */
    private final float[][][] strips;

    RoughMatrix(int[] bandStarts, double[][][] exact) {
        this.bandStarts = bandStarts;
        strips = new float[exact.length][][];
        Parallel.forEach("", exact.length, band -> {
            float[] zeros = new float[2 * (bandStarts[band + 1] - bandStarts[band])];
            strips[band] = new float[(exact[band].length + 3) / 4 * 4][];
            Arrays.setAll(
                    strips[band],
                    column -> column < exact[band].length && exact[band][column] != null
                            ? rounded(exact[band][column])
                            : zeros);
        });
    }

    private static float[] rounded(double[] values) {
        float[] result = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            result[k] = (float) values[k];
        }
        return result;
    }

    /** The vector's norm should be about 1. */
    @Override
    public double[] apply(double[] vector) {
        float[] factors = Arrays.copyOf(rounded(vector), 2 * strips[0].length);
        double[] result = new double[2 * bandStarts[strips.length]];
        Parallel.forEach("", strips.length, band -> {
            float[] byReal = new float[strips[band][0].length], byImaginary = new float[byReal.length];
            for (int column = 0; column < strips[band].length; column += 4) {
                addFour(strips[band], column, factors, 2 * column, byReal);
                addFour(strips[band], column, factors, 2 * column + 1, byImaginary);
            }
            for (int k = 0; k < byReal.length; k += 2) {
                result[2 * bandStarts[band] + k] = byReal[k] - byImaginary[k + 1];
                result[2 * bandStarts[band] + k + 1] = byReal[k + 1] + byImaginary[k];
            }
        });
        return result;
    }

    private static void addFour(float[][] band, int column, float[] factors, int first, float[] sum) {
        float[] p = band[column], q = band[column + 1], r = band[column + 2], s = band[column + 3];
        float a = factors[first], b = factors[first + 2], c = factors[first + 4], d = factors[first + 6];
        for (int k = 0; k < sum.length; k++) {
            sum[k] += (a * p[k] + b * q[k]) + (c * r[k] + d * s[k]);
        }
    }
}
