package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.run.Parallel;

/** Products of complex matrices that are held as interleaved rows in single precision. */
public final class SinglePrecisionRows {
    /** Five pieces of rows this long fit the first-level cache. */
    private static final int PIECE = 1024;

    /** Their pieces stay in the second-level cache while the other rows pass over them. */
    private static final int ROWS_TOGETHER = 24;

    /** So many columns are copied across together, which fill a line of the cache. */
    private static final int COLUMNS_TOGETHER = 8;

    private SinglePrecisionRows() {}

    /** Copies a block in, from a row and a column on. */
    public static void paste(Block block, float[][] rows, int row, int column) {
        for (int first = 0; first < block.width(); first += COLUMNS_TOGETHER) {
            for (int i = 0; i < block.height(); i++) {
                float[] own = rows[row + i];
                for (int j = first; j < Math.min(block.width(), first + COLUMNS_TOGETHER); j++) {
                    own[2 * (column + j)] =
                            SinglePrecisionVectors.rounded(block.columns()[j].re()[i]);
                    own[2 * (column + j) + 1] =
                            SinglePrecisionVectors.rounded(block.columns()[j].im()[i]);
                }
            }
        }
    }

    /** The product of two matrices, of which the second has so many columns. */
    public static float[][] product(float[][] left, float[][] right, int width) {
        int even = right.length + right.length % 2;
        float[][]
                factors =
                        Stream.of(left).map(row -> Arrays.copyOf(row, 2 * even)).toArray(float[][]::new),
                plain = new float[even][2 * width],
                turned = new float[even][2 * width],
                result = new float[left.length][2 * width];
        copyTurning(right, -1, 0, plain, turned);
        subtractProduct(result, factors, 0, plain, turned, 0);
        return result;
    }

    /** Minus the transpose of a block, with zeros up to so many columns. */
    public static float[][] negatedTranspose(Block block, int width) {
        return Stream.of(block.columns())
                .map(column -> Arrays.copyOf(
                        SinglePrecisionVectors.rounded(Vectors.times(-1, column.interleaved())), 2 * width))
                .toArray(float[][]::new);
    }

    /** Copies ± some rows, and i times that, from a column on. With both at hand, a complex multiple of a row is a sum of real ones. */
    static void copyTurning(float[][] rows, float sign, int first, float[][] plain, float[][] turned) {
        for (int j = 0; j < rows.length; j++) {
            float[] row = rows[j], own = plain[j], other = turned[j];
            for (int k = 2 * first; k < row.length; k += 2) {
                own[k] = SinglePrecisionVectors.rounded(sign * row[k]);
                own[k + 1] = SinglePrecisionVectors.rounded(sign * row[k + 1]);
                other[k] = -own[k + 1];
                other[k + 1] = own[k];
            }
        }
    }

    /** From the first column on, takes from each row an even number of copied rows, times its factors from the start on. */
    static void subtractProduct(
            float[][] rows, float[][] factors, int start, float[][] plain, float[][] turned, int first) {
        int end = plain.length == 0 ? 0 : plain[0].length, left = 2 * first, pieces = Math.max(1, (end - left) / PIECE);
        int length = (end - left + pieces - 1) / pieces;
        Parallel.forRanges("", rows.length, ROWS_TOGETHER, (from, to) -> {
            for (int k = left; k < end; k += length) {
                for (int j = 0; j < plain.length; j += 2) {
                    for (int i = from; i < to; i++) {
                        subtract(rows[i], factors[i], 2 * (start + j), plain, turned, j, k, Math.min(end, k + length));
                    }
                }
            }
        });
    }

    /** With more than two rows, JDK 17 would not vectorise the loop. */
    private static void subtract(
            float[] row, float[] factors, int at, float[][] plain, float[][] turned, int j, int from, int to) {
        float a = -factors[at], b = -factors[at + 1], c = -factors[at + 2], d = -factors[at + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        float[] p = plain[j], q = turned[j], r = plain[j + 1], s = turned[j + 1];
        for (int k = from; k < to; k++) {
            row[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], row[k]))));
        }
    }
}
