package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.stratawave.internal.run.Parallel;

/**
 * An approximate inverse, by block elimination in single precision: twice as fast as double, in half the memory. Two
 * or three steps of GMRES restore the digits. The matrix may have a border, of which the Schur complement is left.
 *
 * <p>EJML inverts the diagonal blocks, with pivoting. There is none between blocks, whose leading parts are integral
 * operators on part of a boundary, and as a rule invertible themselves. One that is not has its diagonal shifted.
 */
public final class BlockLu implements Preconditioner {
    /** Larger blocks spend longer in the scalar inverse, and smaller ones in copying. */
    private static final int BLOCK = 96;

    /** Up to this size that inverse would take most of the time, so the blocks are half as large; and up to the second, a quarter. */
    private static final int SMALL = 2400;

    private static final int VERY_SMALL = 700;

    /** Of entries near 1, an inverse above this leaves single precision no digit for the columns to come. */
    private static final double GREATEST_GROWTH = 1e6;

    /** About the root of single precision, which balances the change to the matrix against the growth. */
    private static final double SHIFT = 3e-4;

    /** Without the border, and the rows with it. */
    private final int size;

    private final int height;

    /** The columns of a block. */
    private final int step;

    private boolean perturbed;

    /** The eliminated entries above the diagonal blocks, those blocks' inverses, and the multipliers below them. */
    private final float[][] columns;

    BlockLu(DenseMatrix matrix) {
        this(rounded(matrix), matrix.rows(), matrix.rows(), "factorising");
    }

    /** Overwrites the interleaved columns of a matrix, which is square in its first so many rows and columns. The task names the work for the user. */
    public BlockLu(float[][] columns, int size, int height, String task) {
        this.columns = columns;
        this.size = size;
        this.height = height;
        step = (size <= BLOCK && height == size) || size > SMALL ? BLOCK : size > VERY_SMALL ? BLOCK / 2 : BLOCK / 4;
        SinglePrecisionColumns copies = new SinglePrecisionColumns(step, height);
        for (int start = 0; start < size; start += step) {
            Parallel.report(task, 1 - Math.pow(1 - (double) start / size, 3));
            int end = Math.min(size, start + step);
            invertDiagonal(start, end - start);
            if (end < height) {
                eliminate(start, end, copies);
            }
        }
    }

    private static float[][] rounded(DenseMatrix matrix) {
        float[][] columns = new float[matrix.rows()][];
        Parallel.forRanges("", columns.length, 16, (from, to) -> {
            for (int j = from; j < to; j++) {
                columns[j] = matrix.roundedColumn(j);
            }
        });
        return columns;
    }

    /** EJML is given the transpose, whose inverse is the transpose of the one wanted. */
    private void invertDiagonal(int start, int count) {
        ZMatrixRMaj block = new ZMatrixRMaj(count, count);
        for (int k = 0; k < block.data.length; k++) {
            block.data[k] = columns[start + k / (2 * count)][2 * start + k % (2 * count)];
        }
        ZMatrixRMaj inverse = new ZMatrixRMaj(count, count);
        // The last block may be as nearly singular as the problem is: nothing is eliminated with it.
        double limit = start + count < height ? GREATEST_GROWTH : Float.MAX_VALUE;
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
            columns[start + k / (2 * count)][2 * start + k % (2 * count)] =
                    SinglePrecisionVectors.rounded(inverse.data[k]);
        }
    }

    @Override
    public boolean perturbed() {
        return perturbed;
    }

    private void eliminate(int start, int end, SinglePrecisionColumns copies) {
        float[][] pivots = Arrays.copyOfRange(columns, start, end),
                later = Arrays.copyOfRange(columns, end, columns.length);
        copies.copy(pivots, -1, end);
        Stream.of(pivots).forEach(column -> Arrays.fill(column, 2 * end, 2 * height, 0));
        copies.subtractFrom(pivots, pivots, start, end, height);
        copies.copy(pivots, 1, end);
        copies.subtractFrom(later, later, start, end, height);
    }

    /** A copy of the border's Schur complement, by columns. */
    public float[][] complement() {
        return Stream.of(columns)
                .skip(size)
                .map(column -> Arrays.copyOfRange(column, 2 * size, 2 * height))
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
        SinglePrecisionSum left =
                new SinglePrecisionSum(Arrays.copyOf(SinglePrecisionVectors.rounded(rightSide), 2 * height));
        double[] result = new double[2 * height];
        for (int start = 0; start < size; start += step) {
            int end = Math.min(size, start + step);
            float[] own = left.take(start, end);
            left.add(range(start, end), -1, own, end, height);
            widen(own, result, start);
        }
        widen(left.take(size, height), result, size);
        return result;
    }

    /** The solution, from the first part of that result followed by the border's unknowns. */
    public double[] backward(double[] eliminated) {
        float[] given = SinglePrecisionVectors.rounded(eliminated);
        SinglePrecisionSum left = new SinglePrecisionSum(Arrays.copyOf(given, 2 * size));
        left.add(range(size, columns.length), -1, Arrays.copyOfRange(given, 2 * size, given.length), 0, size);
        double[] result = new double[2 * size];
        for (int start = Math.floorDiv(size - 1, step) * step; start >= 0; start -= step) {
            int end = Math.min(size, start + step);
            left.add(range(start, end), 1, left.take(start, end), start, end);
            float[] own = left.take(start, end);
            left.add(range(start, end), -1, own, 0, start);
            widen(own, result, start);
        }
        return result;
    }

    private List<float[]> range(int from, int to) {
        return Arrays.asList(columns).subList(from, to);
    }

    private static void widen(float[] part, double[] whole, int first) {
        for (int k = 0; k < part.length; k++) {
            whole[2 * first + k] = part[k];
        }
    }
}
