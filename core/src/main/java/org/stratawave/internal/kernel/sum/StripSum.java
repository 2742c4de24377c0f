package org.stratawave.internal.kernel.sum;

import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Targets;

/**
 * Sums a medium's Green's function by a {@link Sweep} or pair by pair, whichever is estimated to be quicker.
 *
 * @param pair the nanoseconds that one pair takes
 */
public record StripSum(Green green, LinearProfile medium, double pair) {
    /** A sweep keeps up to 150 bytes for each target, so more are taken in bands. */
    private static final int MOST_TARGETS = (int) (Sweep.BYTES / 150);

    /** What a sweep may miss by. Phases round in proportion to their radians, and so to the panels. */
    private static final double TOLERANCE = 1e-11;

    private static final double PER_PANEL = 3e-13;

    /** And so many times any accuracy that it aimed for. */
    private static final double ABOVE_AIM = 30;

    /** Adds the field of some emitters at the chosen targets, which ascend. */
    public void add(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        int bands = (chosen.length + MOST_TARGETS - 1) / MOST_TARGETS;
        Lattice lattice = targets.lattice();
        int run = lattice == null ? 1 : lattice.columns();
        // Each band is strewn over the whole window, or one in a shadow would be checked against its own faint field.
        for (int band = 0; band < bands; band++) {
            int own = band;
            addBand(
                    emitters,
                    targets,
                    bands == 1
                            ? chosen
                            : IntStream.of(chosen)
                                    .filter(i -> i / run % bands == own)
                                    .toArray(),
                    result);
        }
    }

    private void addBand(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        double each = result.hasGradient() ? 1.5 * pair : pair, plain = each * emitters.length * chosen.length;
        if (plain > 2 * SweepPlanner.leastCost(emitters.length, targets, chosen.length)) {
            SortedTargets sortedTargets = SortedTargets.of(targets, chosen);
            SweepPlan plan = new SweepPlanner(medium, emitters, sortedTargets).cheapest(each, plain);
            if (plan != null) {
                SpotCheck check = new SpotCheck(chosen, result);
                new Sweep(green, plan, sortedTargets).add(result);
                if (check.passes(
                        green,
                        emitters,
                        targets,
                        TOLERANCE
                                + ABOVE_AIM * targets.accuracy()
                                + PER_PANEL * plan.rule().panels().size())) {
                    return;
                }
                check.undo();
            }
        }
        PairSum.addAll(green, emitters, targets, chosen, result);
    }
}
