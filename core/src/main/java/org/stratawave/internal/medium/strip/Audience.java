package org.stratawave.internal.medium.strip;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.Targets;

/**
 * The chosen targets of a sweep, from the bottom up.
 *
 * @param lattice null unless they are summed row by row
 */
record Audience(
        Targets targets, int[] order, double[] heights, @Nullable Lattice lattice, double left, double right) {
    /** Shorter rows gain nothing from a Fourier sum. */
    private static final int FEWEST_COLUMNS = 8;

    /** The chosen ones ascend. */
    static Audience of(Targets targets, int[] chosen) {
        Lattice lattice = targets.lattice();
        if (lattice != null
                && lattice.columns() >= FEWEST_COLUMNS
                && targets.quantity() == Targets.Quantity.VALUE
                && rowsDiffer(lattice)) {
            int[] order = new int[chosen.length];
            Arrays.setAll(order, k -> chosen[lattice.stepY() >= 0 ? k : chosen.length - 1 - k]);
            double first = lattice.x(0), last = lattice.x(lattice.columns() - 1);
            return new Audience(
                    targets, order, heights(targets, order), lattice, Math.min(first, last), Math.max(first, last));
        }
        int[] order = targets.ascending(chosen);
        DoubleSummaryStatistics across =
                IntStream.of(chosen).mapToDouble(i -> targets.point(i).x()).summaryStatistics();
        return new Audience(targets, order, heights(targets, order), null, across.getMin(), across.getMax());
    }

    private static boolean rowsDiffer(Lattice lattice) {
        return IntStream.range(1, lattice.rows()).allMatch(row -> lattice.y(row) != lattice.y(row - 1));
    }

    private static double[] heights(Targets targets, int[] order) {
        return IntStream.of(order).mapToDouble(i -> targets.point(i).y()).toArray();
    }
}
