package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/**
 * A complex matrix in bands of rows. Each column of a band is an interleaved array of its own, because only then does
 * a product vectorise. A strip that was never written is zero, and takes no room.
 */
public final class DenseMatrix implements Operator {
    /** The memory of an entry, and of one of the factors, which are in single precision. */
    public static final int ENTRY_BYTES = 16;

    public static final int FACTOR_BYTES = 8;

    /** Factorising costs about one product with the matrix for this many unknowns. */
    private static final int UNKNOWNS_PER_PRODUCT = 10;

    /** Room for what else is held meanwhile: the check rows, and the vectors of the iteration. */
    private static final double HEADROOM = 1.15;

    /** Waking a thread costs about as much as this many entries. */
    private static final int WORTH_A_THREAD = 200_000;

    private final int[] bandStarts;
    private final int[] bandOfRow;
    private final int columns;
    private final double[][] @Nullable [] strips;

    /** The array gives the row at which each band starts, and last the number of rows. */
    public DenseMatrix(int[] bandStarts, int columns) {
        this.bandStarts = bandStarts;
        this.columns = columns;
        bandOfRow = new int[bandStarts[bandStarts.length - 1]];
        for (int band = 0; band + 1 < bandStarts.length; band++) {
            Arrays.fill(bandOfRow, bandStarts[band], bandStarts[band + 1], band);
        }
        strips = new double[bandStarts.length - 1][columns][];
    }

    @Override
    public int rows() {
        return bandOfRow.length;
    }

    /** The strip that holds an entry, for writing. Threads may share it, each with entries of its own. */
    private double[] stripAt(int row, int column) {
        double[] strip = strips[bandOfRow[row]][column];
        return strip != null ? strip : create(bandOfRow[row], column);
    }

    private double[] create(int band, int column) {
        synchronized (strips[band]) {
            double[] strip = strips[band][column];
            if (strip == null) {
                strip = new double[2 * (bandStarts[band + 1] - bandStarts[band])];
                strips[band][column] = strip;
            }
            return strip;
        }
    }

    /** Where a row's real part is in its strips. */
    private int offsetOf(int row) {
        return 2 * (row - bandStarts[bandOfRow[row]]);
    }

    /** Sets consecutive entries of a column, within one band, from interleaved values. */
    public void setColumn(int firstRow, int column, double[] entries) {
        System.arraycopy(entries, 0, stripAt(firstRow, column), offsetOf(firstRow), entries.length);
    }

    public void clear(int row, int column) {
        Arrays.fill(stripAt(row, column), offsetOf(row), offsetOf(row) + 2, 0);
    }

    public void add(int row, int column, double re, double im) {
        double[] strip = stripAt(row, column);
        strip[offsetOf(row)] += re;
        strip[offsetOf(row) + 1] += im;
    }

    /** Copies an entry into a column of numbers. */
    public void copy(int row, int column, Column into, int place) {
        double[] strip = strips[bandOfRow[row]][column];
        if (strip != null) {
            into.re()[place] = strip[offsetOf(row)];
            into.im()[place] = strip[offsetOf(row) + 1];
        }
    }

    /** A copy of a row, interleaved. */
    public double[] row(int row) {
        Column entries = new Column(columns);
        IntStream.range(0, columns).forEach(column -> copy(row, column, entries, column));
        return entries.interleaved();
    }

    /** A copy of a column, interleaved. */
    float[] roundedColumn(int column) {
        float[] result = new float[2 * rows()];
        for (int band = 0; band < strips.length; band++) {
            double[] strip = strips[band][column];
            for (int k = 0, first = 2 * bandStarts[band]; strip != null && k < strip.length; k++) {
                result[first + k] = SinglePrecisionVectors.rounded(strip[k]);
            }
        }
        return result;
    }

    @Override
    public double preconditionerCost() {
        boolean fits = HEADROOM * (ENTRY_BYTES + FACTOR_BYTES) * rows() * columns < Memory.budget();
        return fits ? (double) rows() / UNKNOWNS_PER_PRODUCT : Double.POSITIVE_INFINITY;
    }

    @Override
    public LinearOperator lowPrecision() {
        return new SinglePrecisionMatrix(bandStarts, strips);
    }

    @Override
    public Preconditioner preconditioner() {
        return new BlockLu(this);
    }

    @Override
    public double[] apply(double[] vector) {
        double[] result = new double[2 * rows()];
        int together = (double) rows() * columns < WORTH_A_THREAD ? strips.length : 1;
        Parallel.forRanges("", strips.length, together, (from, to) -> {
            for (int band = from; band < to; band++) {
                multiply(band, vector, result);
            }
        });
        return result;
    }

    private void multiply(int band, double[] vector, double[] result) {
        LinearCombination sum = new LinearCombination(bandStarts[band + 1] - bandStarts[band]);
        for (int column = 0; column < columns; column++) {
            double[] strip = strips[band][column];
            if (strip != null) {
                sum.add(vector[2 * column], vector[2 * column + 1], strip);
            }
        }
        sum.moveTo(result, bandStarts[band]);
    }

    Description describe() {
        return Description.of("DenseMatrix")
                .with("bandStarts", bandStarts)
                .with("bandOfRow", bandOfRow)
                .with("columns", columns)
                .with("strips", strips);
    }
}
