package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.run.Parallel;

/**
 * An approximate inverse, by block elimination in single precision: twice as fast as double, in half the memory. Two
 * or three steps of GMRES restore the digits. The matrix may have a border, of which the Schur complement is left.
 *
 * <p>EJML inverts the diagonal blocks, with pivoting. There is none between blocks, whose leading parts are integral
 * operators on part of a boundary, and as a rule invertible themselves. One that is not has its diagonal shifted.
 */
public final class BlockLu implements Preconditioner {
    /** Even, for {@link SinglePrecisionRows}. Larger blocks spend longer in the scalar inverse, and smaller ones in copying. */
    private static final int BLOCK = 96;

    /** Up to this size that inverse would take most of the time, so the blocks are half as large; and up to the second, a quarter. */
    private static final int SMALL = 2400;

    private static final int VERY_SMALL = 700;

    /** Of entries near 1, an inverse above this leaves single precision no digit for the rows below. */
    private static final double GREATEST_GROWTH = 1e6;

    /** About the root of single precision, which balances the change to the matrix against the growth. */
    private static final double SHIFT = 3e-4;

    /** Without the border, and the columns with it. */
    private final int size;

    private final int width;

    /** The rows of a block. */
    private final int step;

    private boolean perturbed;

    /** The multipliers left of the diagonal blocks, those blocks' inverses, and the scaled rows to their right. */
    private final float[][] rows;

    BlockLu(DenseMatrix matrix) {
        this(rounded(matrix), matrix.rows(), matrix.rows(), "factorising");
    }

    /** Overwrites the interleaved rows of a matrix, which is square in its first so many rows and columns. The task names the work for the user. */
    public BlockLu(float[][] rows, int size, int width, String task) {
        this.rows = rows;
        this.size = size;
        this.width = width;
        step = (size <= BLOCK && width == size) || size > SMALL ? BLOCK : size > VERY_SMALL ? BLOCK / 2 : BLOCK / 4;
        float[][] plain = new float[step][2 * width], turned = new float[step][2 * width];
        for (int start = 0; start < size; start += step) {
            Parallel.report(task, 1 - Math.pow(1 - (double) start / size, 3));
            int end = Math.min(size, start + step);
            invertDiagonal(start, end - start);
            if (end < width) {
                eliminate(start, end, plain, turned);
            }
        }
    }

    private static float[][] rounded(DenseMatrix matrix) {
        float[][] rows = new float[matrix.rows()][];
        Parallel.forRanges("", rows.length, 16, (from, to) -> {
            double[][] copies = matrix.rows(from, to);
            for (int i = from; i < to; i++) {
                rows[i] = SinglePrecisionVectors.rounded(copies[i - from]);
            }
        });
        return rows;
    }

    private void invertDiagonal(int start, int count) {
        ZMatrixRMaj block = new ZMatrixRMaj(count, count);
        for (int k = 0; k < block.data.length; k++) {
            block.data[k] = rows[start + k / (2 * count)][2 * start + k % (2 * count)];
        }
        ZMatrixRMaj inverse = new ZMatrixRMaj(count, count);
        // The last block may be as nearly singular as the problem is: nothing is eliminated with it.
        double limit = start + count < width ? GREATEST_GROWTH : Float.MAX_VALUE;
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

    private void eliminate(int start, int end, float[][] allPlain, float[][] allTurned) {
        int even = end - start + (end - start) % 2;
        float[][] plain = Arrays.copyOf(allPlain, even),
                turned = Arrays.copyOf(allTurned, even),
                pivots = Arrays.copyOfRange(rows, start, end),
                below = Arrays.copyOfRange(rows, end, rows.length);
        Arrays.fill(plain[even - 1], 0);
        Arrays.fill(turned[even - 1], 0);
        SinglePrecisionRows.copyTurning(pivots, -1, end, plain, turned);
        Stream.of(pivots).forEach(row -> Arrays.fill(row, 2 * end, 2 * width, 0));
        SinglePrecisionRows.subtractProduct(pivots, pivots, start, plain, turned, end);
        SinglePrecisionRows.copyTurning(pivots, 1, end, plain, turned);
        SinglePrecisionRows.subtractProduct(below, below, start, plain, turned, end);
    }

    /** A copy of the border's Schur complement. */
    public float[][] complement() {
        return Stream.of(rows)
                .skip(size)
                .map(row -> Arrays.copyOfRange(row, 2 * size, 2 * width))
                .toArray(float[][]::new);
    }

    /** Of a matrix without a border. */
    @Override
    public double[] apply(double[] vector) {
        // Scaled, or single precision could lose the whole vector.
        double scale = Math.max(Vectors.norm(vector), Double.MIN_NORMAL);
        return Vectors.times(scale, backward(forward(Vectors.times(1 / scale, vector))));
    }

    /** Eliminates in a right side that is zero in the border, and about 1 in size. The result ends with the complement's right side. */
    public double[] forward(double[] rightSide) {
        float[] x = Arrays.copyOf(SinglePrecisionVectors.rounded(rightSide), 2 * rows.length),
                part = new float[2 * step];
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
        for (int i = size; i < rows.length; i++) {
            addProduct(i, x, 0, size, -1, x, i);
        }
        return widened(x, x.length);
    }

    /** The solution, from the first part of that result followed by the border's unknowns. */
    public double[] backward(double[] eliminated) {
        float[] x = SinglePrecisionVectors.rounded(eliminated);
        for (int i = size - 1; i >= 0; i--) {
            addProduct(i, x, Math.min(size, (i / step + 1) * step), width, -1, x, i);
        }
        return widened(x, 2 * size);
    }

    private static double[] widened(float[] x, int length) {
        double[] result = new double[length];
        Arrays.setAll(result, k -> x[k]);
        return result;
    }

    private void addProduct(int i, float[] x, int from, int to, float sign, float[] result, int index) {
        float[] row = rows[i];
        // Eight sums, so that none waits on another.
        float a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
        int k = 2 * from;
        for (; k < 2 * to - 3; k += 4) {
            a = Fused.of(row[k], x[k], a);
            b = Fused.of(row[k + 1], x[k + 1], b);
            c = Fused.of(row[k], x[k + 1], c);
            d = Fused.of(row[k + 1], x[k], d);
            e = Fused.of(row[k + 2], x[k + 2], e);
            f = Fused.of(row[k + 3], x[k + 3], f);
            g = Fused.of(row[k + 2], x[k + 3], g);
            h = Fused.of(row[k + 3], x[k + 2], h);
        }
        if (k < 2 * to) {
            a += row[k] * x[k] - row[k + 1] * x[k + 1];
            c += row[k] * x[k + 1] + row[k + 1] * x[k];
        }
        result[2 * index] += sign * (a - b + e - f);
        result[2 * index + 1] += sign * (c + d + g + h);
    }
}
