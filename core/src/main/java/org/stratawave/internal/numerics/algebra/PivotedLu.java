package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** LU factors with partial pivoting, in double precision. EJML's complex ones do not vectorise, and are far slower. */
public final class PivotedLu {
    /** So many pivots are applied together. With {@link #PIECE} rows they fit the second-level cache. */
    private static final int PANEL = 48;

    /** Pieces this long of the columns that are taken together fit the first-level cache. */
    private static final int PIECE = 448;

    private static final int TOGETHER = 4;

    /** A thread takes this many columns at a time. */
    private static final int SHARE = 48;

    /** Of entries near 1, a smaller pivot is zero to rounding, and is replaced. */
    private static final double LEAST_PIVOT = 1e-20;

    private final int size;

    /** Each panel of L is left in the order of rows that it had when it was made. The diagonal is inverted. */
    private final Column[] factors;

    private final int[] swaps;
    private boolean perturbed;

    /** Overwrites a square matrix. The task names the work for the user. */
    public PivotedLu(Block matrix, String task) {
        size = matrix.height();
        factors = matrix.columns();
        swaps = new int[size];
        for (int start = 0; start < size; start += PANEL) {
            Parallel.report(task, 1 - Math.pow(1 - (double) start / size, 3));
            int first = start, end = Math.min(size, start + PANEL);
            for (int k = first; k < end; k++) {
                pivot(k, first, end);
            }
            Parallel.forRanges(
                    "",
                    size - end,
                    SHARE,
                    (from, to) -> forward(first, List.of(Arrays.copyOfRange(factors, end + from, end + to))));
        }
    }

    /** Whether the matrix was singular, and these are the factors of one nearby. */
    public boolean perturbed() {
        return perturbed;
    }

    private void pivot(int k, int first, int end) {
        Column own = factors[k];
        swaps[k] = own.peak(k);
        for (int j = first; j < end; j++) {
            swap(factors[j], k);
        }
        boolean singular = own.get(k).abs() < LEAST_PIVOT;
        perturbed |= singular;
        Complex inverse = Complex.ONE.div(singular ? Complex.of(LEAST_PIVOT) : own.get(k));
        own.set(k, inverse);
        for (int i = k + 1; i < size; i++) {
            own.set(i, own.get(i).times(inverse));
        }
        for (int j = k + 1; j < end; j++) {
            subtract(factors[j], k, k + 1, size);
        }
    }

    private void swap(Column column, int k) {
        Complex held = column.get(k);
        column.set(k, column.get(swaps[k]));
        column.set(swaps[k], held);
    }

    private void subtract(Column column, int k, int from, int to) {
        column.add(-column.re()[k], -column.im()[k], factors[k], from, to);
    }

    /** For a pivot and the next, if there is one. The range must hold neither. */
    private void subtractTwo(Column column, int k, boolean both, int from, int to) {
        double[] re = column.re(), im = column.im();
        if (both) {
            column.addTwo(-re[k], -im[k], factors[k], -re[k + 1], -im[k + 1], factors[k + 1], from, to);
        } else {
            subtract(column, k, from, to);
        }
    }

    private void forward(int first, List<Column> columns) {
        int end = Math.min(size, first + PANEL);
        for (Column column : columns) {
            for (int k = first; k < end; k++) {
                swap(column, k);
            }
            for (int k = first; k < end; k++) {
                subtract(column, k, k + 1, end);
            }
        }
        update(first, columns, end, size);
    }

    private void backward(int first, List<Column> columns) {
        for (Column column : columns) {
            for (int k = Math.min(size, first + PANEL) - 1; k >= first; k--) {
                column.set(k, column.get(k).times(factors[k].get(k)));
                subtract(column, k, first, k);
            }
        }
        update(first, columns, 0, first);
    }

    /** Takes a panel's part from a range of rows outside it. */
    private void update(int first, List<Column> columns, int top, int bottom) {
        int piece = columns.size() > 1 ? PIECE : size;
        for (int from = top; from < bottom; from += piece) {
            for (int j = 0; j < columns.size(); j += TOGETHER) {
                for (int k = first, end = Math.min(size, first + PANEL); k < end; k += 2) {
                    for (int own = j; own < Math.min(columns.size(), j + TOGETHER); own++) {
                        subtractTwo(columns.get(own), k, k + 1 < end, from, Math.min(bottom, from + piece));
                    }
                }
            }
        }
    }

    /** Overwrites right sides with their solutions. */
    public void solve(Column... rightSides) {
        Parallel.forRanges("", rightSides.length, SHARE, (from, to) -> {
            List<Column> some = List.of(Arrays.copyOfRange(rightSides, from, to));
            for (int first = 0; first < size; first += PANEL) {
                forward(first, some);
            }
            for (int first = (size - 1) / PANEL * PANEL; first >= 0; first -= PANEL) {
                backward(first, some);
            }
        });
    }
}
