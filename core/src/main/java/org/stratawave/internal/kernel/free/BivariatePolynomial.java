package org.stratawave.internal.kernel.free;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.numerics.special.Horner;

/**
 * A real polynomial on the square [−1, 1]², as rows of powers of x, one for each power of y.
 *
 * @param rows one after another from the highest power down, which is the order in which they are read
 */
record BivariatePolynomial(double[] rows, byte[] lengths) {
    /** The longest polynomial that {@link Horner} has a vector loop for. */
    static final int SAMPLES = 16;

    static final Chebyshev CHEBYSHEV = new Chebyshev(SAMPLES);

    /** Chebyshev coefficients from samples. Both are indexed by y first. */
    static double[][] coefficients(double[][] samples) {
        double[][] result = Arrays.stream(samples).map(CHEBYSHEV::coefficients).toArray(double[][]::new);
        for (int i = 0; i < SAMPLES; i++) {
            setColumn(result, i, CHEBYSHEV.coefficients(column(result, i)));
        }
        return result;
    }

    /** Drops the Chebyshev coefficients beyond the staircase that holds all those above the threshold. */
    static BivariatePolynomial of(double[][] coefficients, double threshold) {
        int[] lengths = new int[SAMPLES + 1];
        double[][] powers = new double[SAMPLES][];
        for (int j = SAMPLES - 1; j >= 0; j--) {
            int length = SAMPLES;
            while (length > lengths[j + 1] && Math.abs(coefficients[j][length - 1]) <= threshold) {
                length--;
            }
            lengths[j] = (length + Horner.STRIDE - 1) / Horner.STRIDE * Horner.STRIDE;
            powers[j] = Chebyshev.toPowers(Arrays.copyOf(Arrays.copyOf(coefficients[j], length), SAMPLES));
        }
        for (int i = 0; i < SAMPLES; i++) {
            setColumn(powers, i, Chebyshev.toPowers(column(powers, i)));
        }
        int count = (int) Arrays.stream(lengths).filter(length -> length > 0).count();
        BivariatePolynomial result =
                new BivariatePolynomial(new double[Arrays.stream(lengths).sum()], new byte[count]);
        for (int j = count - 1, at = 0; j >= 0; at += lengths[j--]) {
            System.arraycopy(powers[j], 0, result.rows, at, lengths[j]);
            result.lengths[count - 1 - j] = (byte) lengths[j];
        }
        return result;
    }

    static BivariatePolynomial read(ByteBuffer in) {
        byte[] lengths = new byte[in.get()];
        in.get(lengths);
        double[] rows = new double[in.getShort()];
        in.asDoubleBuffer().get(rows);
        in.position(in.position() + Double.BYTES * rows.length);
        return new BivariatePolynomial(rows, lengths);
    }

    void write(DataOutput out) throws IOException {
        out.writeByte(lengths.length);
        out.write(lengths);
        out.writeShort(rows.length);
        for (double coefficient : rows) {
            out.writeDouble(coefficient);
        }
    }

    void evaluate(double[] x, double[] y, double[] values, int n) {
        PatchPairs.clear(values, n);
        int j = 0, at = 0;
        // The rows grow longer as they go.
        for (; j + 1 < lengths.length && lengths[j + 1] == Horner.STRIDE; j += 2, at += 2 * Horner.STRIDE) {
            Horner.twoShortSteps(rows, at, x, y, values, n);
        }
        for (; j < lengths.length; at += lengths[j++]) {
            Horner.step(rows, at, lengths[j], x, y, values, n);
        }
    }

    private static double[] column(double[][] matrix, int i) {
        double[] column = new double[SAMPLES];
        for (int j = 0; j < SAMPLES; j++) {
            column[j] = matrix[j][i];
        }
        return column;
    }

    private static void setColumn(double[][] matrix, int i, double[] column) {
        for (int j = 0; j < SAMPLES; j++) {
            matrix[j][i] = column[j];
        }
    }
}
