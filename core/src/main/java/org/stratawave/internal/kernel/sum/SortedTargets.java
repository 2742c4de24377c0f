package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.Targets;

/**
 * The chosen targets of a sweep, from the bottom up.
 *
 * @param rows null unless they are summed row by row
 */
record SortedTargets(
        Targets targets,
        int[] order,
        double[] heights,
        @Nullable LatticeRows rows,
        double left,
        double right) {
    /** Shorter rows gain nothing from a Fourier sum. */
    private static final int FEWEST_COLUMNS = 8;

    /** The range of a lattice's columns that holds the targets. */
    record LatticeRows(Lattice lattice, int firstColumn, int columns) {}

    /** The chosen ones ascend. */
    static SortedTargets of(Targets targets, int[] chosen) {
        Lattice lattice = targets.lattice();
        if (lattice != null
                && lattice.columns() >= FEWEST_COLUMNS
                && targets.quantity() == Targets.Quantity.VALUE
                && rowsDiffer(lattice)) {
            int[] order = new int[chosen.length];
            int leftmost = lattice.columns(), rightmost = 0;
            for (int k = 0; k < order.length; k++) {
                order[k] = chosen[lattice.stepY() >= 0 ? k : chosen.length - 1 - k];
                leftmost = Math.min(leftmost, order[k] % lattice.columns());
                rightmost = Math.max(rightmost, order[k] % lattice.columns());
            }
            double first = lattice.x(leftmost), last = lattice.x(rightmost);
            LatticeRows rows = new LatticeRows(lattice, leftmost, rightmost - leftmost + 1);
            return new SortedTargets(
                    targets, order, heights(lattice, order), rows, Math.min(first, last), Math.max(first, last));
        }
        int[] order = targets.ascending(chosen);
        DoubleSummaryStatistics across =
                IntStream.of(chosen).mapToDouble(i -> targets.point(i).x()).summaryStatistics();
        return new SortedTargets(targets, order, heights(targets, order), null, across.getMin(), across.getMax());
    }

    /** A range of the order, sorted along x, for a Green's function is quicker on pairs that are alike. */
    int[] across(int from, int to) {
        IntStream range = Arrays.stream(order, from, to);
        return rows != null
                ? range.toArray()
                : range.boxed()
                        .sorted(Comparator.comparingDouble(i -> targets.point(i).x()))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    private static boolean rowsDiffer(Lattice lattice) {
        return IntStream.range(1, lattice.rows()).allMatch(row -> lattice.y(row) != lattice.y(row - 1));
    }

    private static double[] heights(Targets targets, int[] order) {
        double[] heights = new double[order.length];
        Arrays.setAll(heights, k -> targets.point(order[k]).y());
        return heights;
    }

    private static double[] heights(Lattice lattice, int[] order) {
        double[] heights = new double[order.length];
        Arrays.setAll(heights, k -> lattice.y(order[k] / lattice.columns()));
        return heights;
    }
}
