package org.stratawave.internal.kernel.sum;

import java.util.List;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/**
 * The field of many sources at many targets, without visiting each pair. {@link PairSum#addAll} is its plain twin.
 *
 * <p>G = (1/π) ∫ f₋(lower point)·f₊(higher point)/W · cos(ξ·Δx) dξ. Source and target separate, so running sums over the
 * sources give each strip of targets its spectrum. Pairs that are nearly level are added directly.
 */
record Sweep(Green green, SweepPlan plan, SortedTargets sortedTargets) {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** For the passes that are under way together; and as much again for the rows of a lattice. */
    static final double BYTES = Math.max(1 << 24, Math.min(128e6 * CORES, Memory.budget() / 12));

    private static final int PAIRS_PER_TASK = 1 << 20;

    void add(FieldValues result) {
        addSeparated(result);
        addLevelPairs(result);
    }

    private void addSeparated(FieldValues result) {
        SortedTargets.LatticeRows rows = sortedTargets.rows();
        TargetSum receiver = rows == null
                ? new ScatteredTargetSum(plan, sortedTargets, result)
                : new LatticeTargetSum(plan, sortedTargets, rows, result);
        double panelBytes = plan.panelBytes();
        int panels = (int) Math.max(1, Math.min(SweepRule.MOST_IN_SEGMENT, BYTES / 2 / panelBytes));
        int together = (int) Math.max(1, Math.min(2 * CORES, BYTES / (panels * panelBytes)));
        List<PathSegment> segments = plan.rule().segments(panels);

        for (int start = 0; start < segments.size(); start += together) {
            Parallel.report("sweeping the field", (double) start / segments.size());
            List<PathSegment> some = segments.subList(start, Math.min(segments.size(), start + together));
            UpDownPass[] passes = new UpDownPass[some.size()];
            Parallel.forEach(
                    "",
                    passes.length,
                    k -> passes[k] = new UpDownPass(plan, some.get(k), panels * SweepRule.ORDER, receiver));
            receiver.add(List.of(passes));
            List.of(passes).forEach(UpDownPass::close);
        }
        receiver.finish();
    }

    private void addLevelPairs(FieldValues result) {
        Strips sources = plan.sources(), targets = plan.targets();
        Parallel.forEach("evaluating the field", targets.count, strip -> {
            int first = sources.start(plan.firstLevel(strip)), end = sources.start(plan.endLevel(strip));
            int[] members = sortedTargets.across(targets.start(strip), targets.start(strip + 1));
            int together = PAIRS_PER_TASK / targets.size(strip) + 1;
            for (int from = first; from < end; from += together) {
                Parallel.stopIfInterrupted();
                new PairSum(green, plan.emitters(), result)
                        .addRange(
                                from,
                                Math.min(end, from + together),
                                sortedTargets.targets(),
                                members,
                                0,
                                members.length);
            }
        });
    }
}
