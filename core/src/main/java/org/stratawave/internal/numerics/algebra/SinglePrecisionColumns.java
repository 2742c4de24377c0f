package org.stratawave.internal.numerics.algebra;

import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.run.Parallel;

/** Products of complex matrices that are held as interleaved columns in single precision. */
public final class SinglePrecisionColumns {
    /** Five pieces of columns this long fit the first-level cache. */
    private static final int PIECE = 1024;

    /** Their pieces stay in the second-level cache while the other columns pass over them. */
    private static final int COLUMNS_TOGETHER = 24;

    /** An even number of columns. */
    private final float[][] plain;

    /** Those times i. With both at hand, a complex multiple of a column is a sum of real ones. */
    private final float[][] turned;

    private int count;

    /** Room for copies of so many columns of some height. */
    public SinglePrecisionColumns(int most, int height) {
        plain = new float[most + most % 2][2 * height];
        turned = new float[most + most % 2][2 * height];
    }

    /** Copies a block in, from a row and a column on. */
    public static void paste(Block block, float[][] columns, int row, int column) {
        for (int j = 0; j < block.width(); j++) {
            double[] re = block.columns()[j].re(), im = block.columns()[j].im();
            float[] own = columns[column + j];
            for (int i = 0; i < block.height(); i++) {
                own[2 * (row + i)] = SinglePrecisionVectors.rounded(re[i]);
                own[2 * (row + i) + 1] = SinglePrecisionVectors.rounded(im[i]);
            }
        }
    }

    /** Copies minus its transpose in, from a row on. */
    public static void pasteNegatedTranspose(Block block, float[][] columns, int row) {
        for (int i = 0; i < block.width(); i++) {
            double[] re = block.columns()[i].re(), im = block.columns()[i].im();
            for (int j = 0; j < block.height(); j++) {
                columns[j][2 * (row + i)] = SinglePrecisionVectors.rounded(-re[j]);
                columns[j][2 * (row + i) + 1] = SinglePrecisionVectors.rounded(-im[j]);
            }
        }
    }

    /** Takes copies of ± some columns, from a row on. */
    public void copy(float[][] columns, float sign, int first) {
        count = columns.length;
        for (int j = 0; j < count; j++) {
            float[] column = columns[j], own = plain[j], other = turned[j];
            for (int k = 2 * first; k < column.length; k += 2) {
                own[k] = SinglePrecisionVectors.rounded(sign * column[k]);
                own[k + 1] = SinglePrecisionVectors.rounded(sign * column[k + 1]);
                other[k] = -own[k + 1];
                other[k + 1] = own[k];
            }
        }
    }

    /** In a range of rows, takes from each column the copies times its own factors, which begin at some place. */
    public void subtractFrom(float[][] columns, float[][] factors, int start, int first, int end) {
        int pieces = Math.max(1, 2 * (end - first) / PIECE), length = (2 * (end - first) + pieces - 1) / pieces;
        Parallel.forRanges("", columns.length, COLUMNS_TOGETHER, (from, to) -> {
            for (int k = 2 * first; k < 2 * end; k += length) {
                for (int j = 0; j < count; j += 2) {
                    for (int i = from; i < to; i++) {
                        subtract(columns[i], factors[i], 2 * (start + j), j, k, Math.min(2 * end, k + length));
                    }
                }
            }
        });
    }

    /** With more than two copies, JDK 17 would not vectorise the loop. */
    private void subtract(float[] column, float[] factors, int at, int j, int from, int to) {
        boolean pair = j + 1 < count;
        float a = -factors[at], b = -factors[at + 1], c = pair ? -factors[at + 2] : 0, d = pair ? -factors[at + 3] : 0;
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        float[] p = plain[j], q = turned[j], r = plain[j + 1], s = turned[j + 1];
        for (int k = from; k < to; k++) {
            column[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], column[k]))));
        }
    }
}
