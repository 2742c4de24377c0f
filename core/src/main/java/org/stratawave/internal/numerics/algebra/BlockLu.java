package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.run.Parallel;

/**
 * An approximate inverse, by block elimination in single precision: twice as fast as double, in half the memory. Two
 * or three steps of GMRES restore the digits.
 *
 * <p>EJML inverts the diagonal blocks, with pivoting. There is none between blocks, whose leading parts are integral
 * operators on part of a boundary, and as a rule invertible themselves. One that is not has its diagonal shifted.
 */
final class BlockLu implements Preconditioner {
    /** Even, for {@link #subtract}. Larger blocks spend longer in the scalar inverse, and smaller ones in copying. */
    private static final int BLOCK = 96;

    /** Up to this size that inverse would take most of the time, so the blocks are half as large; and up to the second, a quarter. */
    private static final int SMALL = 1200;

    private static final int VERY_SMALL = 700;

    /** Five pieces of rows this long fit the first-level cache. */
    private static final int PIECE = 1024;

    /** Their pieces stay in the second-level cache while the pivot rows pass over them. */
    private static final int ROWS_TOGETHER = 24;

    /** Of entries near 1, an inverse above this leaves single precision no digit for the rows below. */
    private static final double GREATEST_GROWTH = 1e6;

    /** About the root of single precision, which balances the change to the matrix against the growth. */
    private static final double SHIFT = 3e-4;

    private final int size;

    /** The rows of a block. */
    private final int step;

    private boolean perturbed;

    /** The multipliers left of the diagonal blocks, those blocks' inverses, and the scaled rows to their right. */
    private final float[][] rows;

    BlockLu(DenseMatrix matrix) {
        size = matrix.rows();
        step = size <= BLOCK || size > SMALL ? BLOCK : size > VERY_SMALL ? BLOCK / 2 : BLOCK / 4;
        rows = new float[size][];
        Parallel.forRanges("", size, 16, (from, to) -> {
            double[][] copies = matrix.rows(from, to);
            for (int i = from; i < to; i++) {
                rows[i] = SinglePrecisionVectors.rounded(copies[i - from]);
            }
        });
        float[][] plain = new float[step][2 * size], turned = new float[step][2 * size];
        for (int start = 0; start < size; start += step) {
            Parallel.report("factorising", 1 - Math.pow(1 - (double) start / size, 3));
            invertDiagonal(start, Math.min(size, start + step) - start);
            if (start + step < size) {
                eliminate(start, plain, turned);
            }
        }
    }

    private void invertDiagonal(int start, int count) {
        ZMatrixRMaj block = new ZMatrixRMaj(count, count);
        for (int k = 0; k < block.data.length; k++) {
            block.data[k] = rows[start + k / (2 * count)][2 * start + k % (2 * count)];
        }
        ZMatrixRMaj inverse = new ZMatrixRMaj(count, count);
        // The last block may be as nearly singular as the problem is: nothing is eliminated with it.
        double limit = start + count < size ? GREATEST_GROWTH : Float.MAX_VALUE;
        for (double shift = SHIFT;
                !CommonOps_ZDRM.invert(block.copy(), inverse) || !(Vectors.largest(inverse.data) < limit);
                shift *= 2) {
            if (!Double.isFinite(Vectors.largest(block.data))) {
                throw new IllegalStateException("the matrix has an entry that is NaN or infinite");
            }
            perturbed = true;
            for (int k = 0; k < count; k++) {
                block.data[2 * k * (count + 1) + 1] += shift;
            }
        }
        for (int k = 0; k < inverse.data.length; k++) {
            rows[start + k / (2 * count)][2 * start + k % (2 * count)] =
                    SinglePrecisionVectors.rounded(inverse.data[k]);
        }
    }

    @Override
    public boolean perturbed() {
        return perturbed;
    }

    private void eliminate(int start, float[][] plain, float[][] turned) {
        int end = start + step;
        copyPivotRows(start, -1, plain, turned);
        for (int i = start; i < end; i++) {
            Arrays.fill(rows[i], 2 * end, 2 * size, 0);
        }
        update(start, end, start, plain, turned);
        copyPivotRows(start, 1, plain, turned);
        update(end, size, start, plain, turned);
    }

    /** With a row and i times that row at hand, a complex multiple of it is a sum of real ones. */
    private void copyPivotRows(int start, float sign, float[][] plain, float[][] turned) {
        for (int j = 0; j < step; j++) {
            float[] row = rows[start + j];
            for (int k = 2 * (start + step); k < row.length; k += 2) {
                plain[j][k] = SinglePrecisionVectors.rounded(sign * row[k]);
                plain[j][k + 1] = SinglePrecisionVectors.rounded(sign * row[k + 1]);
                turned[j][k] = -plain[j][k + 1];
                turned[j][k + 1] = plain[j][k];
            }
        }
    }

    /** Right of the block, takes from each row the copied rows times its own entries in the block's columns. */
    private void update(int first, int last, int start, float[][] plain, float[][] turned) {
        int left = 2 * (start + step), pieces = Math.max(1, (2 * size - left) / PIECE);
        int length = (2 * size - left + pieces - 1) / pieces;
        Parallel.forRanges("", last - first, ROWS_TOGETHER, (from, to) -> {
            for (int k = left; k < 2 * size; k += length) {
                for (int j = 0; j < step; j += 2) {
                    for (int i = first + from; i < first + to; i++) {
                        subtract(rows[i], 2 * (start + j), plain, turned, j, k, Math.min(2 * size, k + length));
                    }
                }
            }
        });
    }

    /** With more than two rows, JDK 17 would not vectorise the loop. */
    private static void subtract(float[] row, int at, float[][] plain, float[][] turned, int j, int from, int to) {
        float a = -row[at], b = -row[at + 1], c = -row[at + 2], d = -row[at + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        float[] p = plain[j], q = turned[j], r = plain[j + 1], s = turned[j + 1];
        for (int k = from; k < to; k++) {
            row[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], row[k]))));
        }
    }

    @Override
    public double[] apply(double[] vector) {
        // Scaled, or single precision could lose the whole vector.
        double scale = Math.max(Vectors.norm(vector), Double.MIN_NORMAL);
        float[] x = SinglePrecisionVectors.rounded(Vectors.times(1 / scale, vector)), part = new float[2 * step];
        for (int start = 0; start < size; start += step) {
            int end = Math.min(size, start + step);
            for (int i = start; i < end; i++) {
                addProduct(i, x, 0, start, -1, x, i);
            }
            Arrays.fill(part, 0);
            for (int i = start; i < end; i++) {
                addProduct(i, x, start, end, 1, part, i - start);
            }
            System.arraycopy(part, 0, x, 2 * start, 2 * (end - start));
        }
        for (int i = size - 1; i >= 0; i--) {
            addProduct(i, x, (i / step + 1) * step, size, -1, x, i);
        }
        double[] result = new double[x.length];
        Arrays.setAll(result, k -> scale * x[k]);
        return result;
    }

    private void addProduct(int i, float[] x, int from, int to, float sign, float[] result, int index) {
        float[] row = rows[i];
        // Four sums of one product each, so that none waits on another.
        float bothReal = 0, bothImaginary = 0, firstReal = 0, secondReal = 0;
        for (int k = 2 * from; k < 2 * to - 1; k += 2) {
            bothReal += row[k] * x[k];
            bothImaginary += row[k + 1] * x[k + 1];
            firstReal += row[k] * x[k + 1];
            secondReal += row[k + 1] * x[k];
        }
        result[2 * index] += sign * (bothReal - bothImaginary);
        result[2 * index + 1] += sign * (firstReal + secondReal);
    }
}
