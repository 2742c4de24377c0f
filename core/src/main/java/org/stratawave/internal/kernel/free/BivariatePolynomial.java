package org.stratawave.internal.kernel.free;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.numerics.special.Horner;

/** A real polynomial on the square [−1, 1]², as rows of powers of x, one for each power of y. */
record BivariatePolynomial(double[][] rows) {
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
        double[][] rows = new double[count][];
        Arrays.setAll(rows, j -> Arrays.copyOf(powers[j], lengths[j]));
        return new BivariatePolynomial(rows);
    }

    static BivariatePolynomial read(ByteBuffer in) {
        double[][] rows = new double[in.get()][];
        for (int j = 0; j < rows.length; j++) {
            rows[j] = new double[in.get()];
            in.asDoubleBuffer().get(rows[j]);
            in.position(in.position() + Double.BYTES * rows[j].length);
        }
        return new BivariatePolynomial(rows);
    }

    void write(DataOutput out) throws IOException {
        out.writeByte(rows.length);
        for (double[] row : rows) {
            out.writeByte(row.length);
            for (double coefficient : row) {
                out.writeDouble(coefficient);
            }
        }
    }

    void evaluate(double[] x, double[] y, double[] values, int n) {
        Arrays.fill(values, 0, n, 0);
        for (int j = rows.length - 1; j >= 0; j--) {
            Horner.step(rows[j], x, y, values, n);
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
