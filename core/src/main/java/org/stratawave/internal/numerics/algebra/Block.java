package org.stratawave.internal.numerics.algebra;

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

    /** Adds U·Vᵀ. */
    public void addProduct(Block left, Block right) {
        Column[] factors = Column.zeros(TOGETHER, left.width());
        for (int from = 0; from < width(); from += TOGETHER) {
            Parallel.stopIfInterrupted();
            int count = Math.min(TOGETHER, width() - from);
            for (int term = 0; term < left.width(); term++) {
                for (int j = 0; j < count; j++) {
                    factors[j].re()[term] = right.columns[term].re()[from + j];
                    factors[j].im()[term] = right.columns[term].im()[from + j];
                }
            }
            for (int term = 0; term < left.width(); term += 2) {
                for (int j = 0; j < count; j++) {
                    columns[from + j].addCombination(
                            factors[j], left.columns, term, Math.min(left.width(), term + 2), 0, height);
                }
            }
        }
    }
}
