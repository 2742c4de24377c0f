package org.stratawave.internal.medium.linear;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.Lattice;

/**
 * The parameters of a {@link Sweep}. Heights are given as levels k²/ℓ², which grow towards the faster waves.
 *
 * @param sources by ascending level
 * @param gap sources whose level is within this of a row's are summed directly
 * @param period the sum repeats after so many columns
 * @param count how many wavenumbers ξ ≥ 0 it has
 */
record SweepPlan(
        LinearMedium medium, Emitter[] sources, double[] levels, Lattice lattice, double gap, long period, int count) {
    // Nanoseconds for a pair, for a source or row at one wavenumber, and for a point in one pass of a transform.
    private static final double PAIR = 100;
    private static final double AIRY = 45;
    private static final double BUTTERFLY = 3;

    /** The integrand is cut where it has fallen by e to this power across the gap. */
    private static final double DECAY = 30;

    /** This far below its turning point, an Airy function is at rounding level. */
    private static final double MARGIN = 14;

    /** The spectra of one band of rows may take this many bytes. */
    private static final double BAND_BYTES = 1 << 26;

    /** Null if summing directly at so many targets is cheaper. */
    static @Nullable SweepPlan cheapest(LinearMedium medium, Emitter[] given, Lattice lattice, int targets) {
        if (medium.gradient() == 0 || lattice.columns() < 2) {
            return null;
        }
        Emitter[] sources = given.clone();
        Arrays.sort(
                sources,
                Comparator.comparingDouble(
                        source -> level(medium, source.position().y())));
        double[] levels = Arrays.stream(sources)
                .mapToDouble(source -> level(medium, source.position().y()))
                .toArray();
        double scale = medium.airyScale(), width = 0, cutoff = 0;
        for (Emitter source : sources) {
            double x = source.position().x();
            width = Math.max(
                    width, Math.max(Math.abs(x - lattice.x(0)), Math.abs(x - lattice.x(lattice.columns() - 1))));
            cutoff = Math.max(cutoff, source.cutoff());
        }
        double top = Math.max(0, levels[levels.length - 1]);
        double topRow =
                Math.max(0, Math.max(level(medium, lattice.y(0)), level(medium, lattice.y(lattice.rows() - 1))));
        // The periodic images of the sources must lie beyond their caustics.
        double length = width * scale + 2 * Math.sqrt((top + MARGIN) * (topRow + MARGIN));
        double step = Math.abs(lattice.stepX()) * scale, period = Math.ceil(length / step);
        SweepPlan best = null;
        double least = PAIR * targets * sources.length;
        for (double gap = Math.max(0.02, 1.01 * cutoff * scale); gap < 100 && period < 1e15; gap *= 1.2) {
            double count = Math.sqrt(top + gap + Math.pow(DECAY / gap, 2)) * period * step / (2 * Math.PI) + 1;
            if (count < BAND_BYTES / 256) {
                SweepPlan plan = new SweepPlan(medium, sources, levels, lattice, gap, (long) period, (int) count + 1);
                double cost = plan.cost(targets);
                best = cost < least ? plan : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }

    static double level(LinearMedium medium, double y) {
        return medium.squaredWavenumber(y) / (medium.airyScale() * medium.airyScale());
    }

    /** The grid's row that has the given rank by ascending level. */
    int row(int rank) {
        return lattice.stepY() * medium.gradient() >= 0 ? rank : lattice.rows() - 1 - rank;
    }

    double rowLevel(int rank) {
        return level(medium, lattice.y(row(rank)));
    }

    /** How many sources are below a level. */
    int below(double level) {
        int low = 0, high = levels.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (levels[middle] < level) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The spacing of the wavenumbers, in scaled units. */
    double spacing() {
        return 2 * Math.PI / (period * Math.abs(lattice.stepX()) * medium.airyScale());
    }

    int rowsInBand() {
        return (int) Math.min(lattice.rows(), BAND_BYTES / (32.0 * count));
    }

    private double cost(int targets) {
        double close = 0, sampled = 0;
        for (int rank = 0; rank < lattice.rows(); rank += 1 + lattice.rows() / 200, sampled++) {
            close += below(rowLevel(rank) + gap) - below(rowLevel(rank) - gap);
        }
        double bands = Math.ceil((double) lattice.rows() / rowsInBand());
        double length = ChirpSum.length(count, period, lattice.columns());
        return PAIR * targets * close / sampled
                + AIRY * count * (bands * sources.length + lattice.rows())
                + BUTTERFLY * lattice.rows() * length * Math.log(length) * 3;
    }
}
