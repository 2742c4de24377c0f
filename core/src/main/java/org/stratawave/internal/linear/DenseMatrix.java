package org.stratawave.internal.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;

/**
 * A complex matrix in bands of rows. Each column of a band is an interleaved array of its own, because only then does
 * a product vectorise. A piece that was never written is zero, and takes no room.
 */
public final class DenseMatrix implements LinearOperator {
    /** Waking a thread costs about as much as this many entries. */
    private static final int WORTH_A_THREAD = 200_000;

    private final int[] bandStarts;
    private final int[] bandOfRow;
    private final int columns;
    private final double[][] @Nullable [] pieces;

    /** The array gives the row at which each band starts, and last the number of rows. */
    public DenseMatrix(int[] bandStarts, int columns) {
        this.bandStarts = bandStarts;
        this.columns = columns;
        bandOfRow = new int[bandStarts[bandStarts.length - 1]];
        for (int band = 0; band + 1 < bandStarts.length; band++) {
            Arrays.fill(bandOfRow, bandStarts[band], bandStarts[band + 1], band);
        }
        pieces = new double[bandStarts.length - 1][columns][];
    }

    public int rows() {
        return bandOfRow.length;
    }

    /** The piece that holds an entry, for writing. Threads may share it, each with entries of its own. */
    public double[] pieceAt(int row, int column) {
        double[] piece = pieces[bandOfRow[row]][column];
        return piece != null ? piece : create(bandOfRow[row], column);
    }

    private double[] create(int band, int column) {
        synchronized (pieces[band]) {
            double[] piece = pieces[band][column];
            if (piece == null) {
                piece = new double[2 * (bandStarts[band + 1] - bandStarts[band])];
                pieces[band][column] = piece;
            }
            return piece;
        }
    }

    /** Where a row's real part is in its pieces. */
    public int offsetOf(int row) {
        return 2 * (row - bandStarts[bandOfRow[row]]);
    }

    public void add(int row, int column, double re, double im) {
        double[] piece = pieceAt(row, column);
        piece[offsetOf(row)] += re;
        piece[offsetOf(row) + 1] += im;
    }

    /** Copies of some rows. Several together use the cache much better than one. */
    public double[][] rows(int from, int to) {
        double[][] result = new double[to - from][2 * columns];
        for (int column = 0; column < columns; column++) {
            for (int row = from; row < to; row++) {
                double[] piece = pieces[bandOfRow[row]][column];
                if (piece != null) {
                    result[row - from][2 * column] = piece[offsetOf(row)];
                    result[row - from][2 * column + 1] = piece[offsetOf(row) + 1];
                }
            }
        }
        return result;
    }

    @Override
    public double[] apply(double[] vector) {
        double[] result = new double[2 * rows()];
        int together = (double) rows() * columns < WORTH_A_THREAD ? pieces.length : 1;
        Parallel.forRanges("", pieces.length, together, (from, to) -> {
            for (int band = from; band < to; band++) {
                multiply(band, vector, result);
            }
        });
        return result;
    }

    /** Sums the columns times the vector's real parts, and apart from that times its imaginary parts. */
    private void multiply(int band, double[] vector, double[] result) {
        int length = 2 * (bandStarts[band + 1] - bandStarts[band]), count = 0;
        double[] byReal = new double[length], byImaginary = new double[length], factors = new double[8];
        double[][] four = new double[4][length];
        for (int column = 0; column < columns; column++) {
            double[] piece = pieces[band][column];
            if (piece != null) {
                four[count] = piece;
                factors[count] = vector[2 * column];
                factors[4 + count++] = vector[2 * column + 1];
            }
            if (count == 4 || column == columns - 1) {
                addFour(four, factors, 0, byReal);
                addFour(four, factors, 4, byImaginary);
                Arrays.fill(factors, 0);
                count = 0;
            }
        }
        for (int k = 0; k < length; k += 2) {
            result[2 * bandStarts[band] + k] = byReal[k] - byImaginary[k + 1];
            result[2 * bandStarts[band] + k + 1] = byReal[k + 1] + byImaginary[k];
        }
    }

    private static void addFour(double[][] four, double[] factors, int first, double[] sum) {
        double[] p = four[0], q = four[1], r = four[2], s = four[3];
        double a = factors[first], b = factors[first + 1], c = factors[first + 2], d = factors[first + 3];
        for (int k = 0; k < sum.length; k++) {
            sum[k] += (a * p[k] + b * q[k]) + (c * r[k] + d * s[k]);
        }
    }
}
