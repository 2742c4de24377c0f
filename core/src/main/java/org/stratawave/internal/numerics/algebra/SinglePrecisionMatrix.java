package org.stratawave.internal.numerics.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;

/**
 * A square {@link DenseMatrix} to six digits: in single precision, with the blocks between bands as {@link CrossApproximation}. It
 * takes about a sixth of the memory, and a product a fifth of the time.
 */
final class SinglePrecisionMatrix implements LinearOperator {

    /** About the relative error of a product. */
    static final double ERROR = 5e-7;

    /** Between shorter bands there is nothing to gain. */
    private static final int SHORTEST = 48;

    /** Columns, and the places in the work vector of the numbers that multiply them. */
    private record Subblock(List<float[]> columns, int[] places, int height) {

        float[] times(float[] work) {
            float[] factors = new float[2 * places.length];
            for (int k = 0; k < places.length; k++) {
                factors[2 * k] = work[2 * places[k]];
                factors[2 * k + 1] = work[2 * places[k] + 1];
            }
            return SinglePrecisionVectors.combination(columns, factors, height);
        }
    }

    private final int[] starts;
    private final int bands;

    /** By band of columns: the rows of all its crosses, one under another. */
    private final Subblock[] gathering;

    /** Where their products go in the work vector, which begins with the given one; and last, its length. */
    private final int[] gathered;

    /** By band of rows: the columns of its crosses, and of its blocks that are kept whole. */
    private final Subblock[] spreading;

    /** The strips are by band and column, and null where they are zero. */
    SinglePrecisionMatrix(int[] starts, double[][][] strips) {
        this.starts = starts;
        bands = strips.length;
        @Nullable CrossApproximation[][] crosses = new CrossApproximation[bands][bands];
        Parallel.forEach("", bands * bands, k -> crosses[k / bands][k % bands] = crosses(strips, k / bands, k % bands));
        gathering = new Subblock[bands];
        Parallel.forEach("", bands, j -> gathering[j] = gathering(crosses, j));
        gathered = new int[bands + 1];
        gathered[0] = starts[bands];
        for (int j = 0; j < bands; j++) {
            gathered[j + 1] = gathered[j] + gathering[j].height;
        }
        spreading = new Subblock[bands];
        Parallel.forEach("", bands, i -> spreading[i] = spreading(crosses, strips[i], i));
    }

    private int size(int band) {
        return starts[band + 1] - starts[band];
    }

    private @Nullable CrossApproximation crosses(double[][][] strips, int i, int j) {
        List<double[]> block = Arrays.asList(strips[i]).subList(starts[j], starts[j + 1]);
        return i == j || Math.min(size(i), size(j)) < SHORTEST || block.contains(null)
                ? null
                : CrossApproximation.of(block, ERROR);
    }

    /** The rows of the crosses in a band of columns, above some band of rows. */
    private static List<float[]> rowsAbove(@Nullable CrossApproximation[][] crosses, int end, int j) {
        List<float[]> rows = new ArrayList<>();
        for (int i = 0; i < end; i++) {
            CrossApproximation own = crosses[i][j];
            rows.addAll(own == null ? List.of() : own.rows());
        }
        return rows;
    }

    private Subblock gathering(@Nullable CrossApproximation[][] crosses, int j) {
        List<float[]> rows = rowsAbove(crosses, bands, j);
        return new Subblock(
                IntStream.range(0, size(j))
                        .mapToObj(k -> SinglePrecisionVectors.across(rows, k))
                        .toList(),
                IntStream.range(starts[j], starts[j + 1]).toArray(),
                rows.size());
    }

    private Subblock spreading(@Nullable CrossApproximation[][] crosses, double[][] strips, int i) {
        List<float[]> columns = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        for (int j = 0; j < bands; j++) {
            CrossApproximation own = crosses[i][j];
            if (own != null) {
                int first = gathered[j] + rowsAbove(crosses, i, j).size();
                columns.addAll(own.columns());
                IntStream.range(first, first + own.columns().size()).forEach(places);
            }
            for (int column = starts[j]; own == null && column < starts[j + 1]; column++) {
                if (strips[column] != null) {
                    columns.add(SinglePrecisionVectors.rounded(strips[column]));
                    places.add(column);
                }
            }
        }
        return new Subblock(columns, places.build().toArray(), size(i));
    }

    /** The vector's norm should be about 1. */
    @Override
    public double[] apply(double[] vector) {
        float[] work = Arrays.copyOf(SinglePrecisionVectors.rounded(vector), 2 * gathered[bands]);
        Parallel.forEach(
                "",
                bands,
                j -> System.arraycopy(gathering[j].times(work), 0, work, 2 * gathered[j], 2 * gathering[j].height));
        double[] result = new double[vector.length];
        Parallel.forEach("", bands, i -> {
            float[] part = spreading[i].times(work);
            for (int k = 0; k < part.length; k++) {
                result[2 * starts[i] + k] = part[k];
            }
        });
        return result;
    }
}
