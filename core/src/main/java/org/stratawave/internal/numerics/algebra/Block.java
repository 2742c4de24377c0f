package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.stream.Stream;
import org.stratawave.internal.run.Parallel;

/** A small dense matrix, as columns of one height. */
public record Block(Column[] columns, int height) {
    /** So many sums share each column that is read, and stay in the first-level cache with it. */
    private static final int TOGETHER = 4;

    /** Columns are copied across in squares of this side, for the cache. */
    private static final int SQUARE = 32;

    public static Block zero(int height, int width) {
        return new Block(Column.zeros(width, height), height);
    }

    public static Block identity(int size) {
        Block result = zero(size, size);
        for (int k = 0; k < size; k++) {
            result.columns[k].re()[k] = 1;
        }
        return result;
    }

    public int width() {
        return columns.length;
    }

    /** The product with a vector. */
    public Column combine(Column factors) {
        Column sum = new Column(height);
        sum.addCombination(factors, columns, 0, columns.length, 0, height);
        return sum;
    }

    /** That of the transpose. */
    public Column dots(Column vector) {
        Column result = new Column(width());
        for (int j = 0; j < columns.length; j++) {
            result.set(j, columns[j].dot(vector, height));
        }
        return result;
    }

    /** A copy of some rows. */
    public Block pick(int[] rows) {
        return new Block(Stream.of(columns).map(column -> column.pick(rows)).toArray(Column[]::new), rows.length);
    }

    public Block transposed() {
        Block result = zero(width(), height);
        for (int first = 0; first < width(); first += SQUARE) {
            for (int i = 0; i < height; i++) {
                double[] re = result.columns[i].re(), im = result.columns[i].im();
                for (int j = first; j < Math.min(width(), first + SQUARE); j++) {
                    re[j] = columns[j].re()[i];
                    im[j] = columns[j].im()[i];
                }
            }
        }
        return result;
    }

    /** Adds U·Vᵀ, for the rows of V from some place on. */
    public void addProduct(Block left, Block right, int first) {
        for (int from = 0; from < width(); from += TOGETHER) {
            Parallel.stopIfInterrupted();
            for (int term = 0; term < left.width(); term++) {
                Column factors = right.columns[term];
                for (int j = from; j < Math.min(width(), from + TOGETHER); j++) {
                    columns[j].add(factors.re()[first + j], factors.im()[first + j], left.columns[term], 0, height);
                }
            }
        }
    }

    /** This times the transpose of another, on all threads. */
    public Block timesTransposed(Block right) {
        Block result = zero(height, right.height);
        Parallel.forRanges(
                "",
                right.height,
                4 * TOGETHER,
                (from, to) ->
                        new Block(Arrays.copyOfRange(result.columns, from, to), height).addProduct(this, right, from));
        return result;
    }
}
