package org.stratawave.internal.field;

import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.run.Parallel;

/** The field of point sources: pair by pair, or on a grid by a {@link Sweep} when that is cheaper. */
final class PlainSum {
    /** Each task is short, so that an interrupt is noticed soon. */
    private static final int PAIRS_PER_TASK = 1 << 20;

    private PlainSum() {}

    /** Adds to the results at the chosen targets, which ascend. */
    static void add(Profile medium, Source[] sources, Targets targets, int[] chosen, double[][] results) {
        Lattice lattice = targets.lattice();
        SweepPlan plan = lattice == null ? null : SweepPlan.cheapest(medium, sources, lattice, chosen.length);
        if (plan != null) {
            new Sweep(plan).add(targets, chosen, results);
        } else {
            addDirectly(medium, sources, targets, chosen, results);
        }
    }

    static void addDirectly(Profile medium, Source[] sources, Targets targets, int[] chosen, double[][] results) {
        int together = Math.min(PAIRS_PER_TASK / sources.length + 1, Math.min(8192, chosen.length / 8 + 16));
        Parallel.forRanges(
                "evaluating the field",
                chosen.length,
                together,
                (from, to) ->
                        new PairSum(medium, sources, results, 1).addAll(0, sources.length, targets, chosen, from, to));
    }
}
