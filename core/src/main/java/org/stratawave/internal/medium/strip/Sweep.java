package org.stratawave.internal.medium.strip;

import java.util.List;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/**
 * The field of many sources at many targets, without visiting each pair. {@link PairSum#addAll} is its plain twin.
 *
 * <p>G = (1/π) ∫ f₋(lower point)·f₊(higher point)/W · cos(ξ·Δx) dξ. Source and target separate, so running sums over the
 * sources give each strip of targets its spectrum. Pairs that are nearly level are added directly.
 */
record Sweep(Green green, Plan plan, Audience audience) {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** For the passages that are under way together; and as much again for the rows of a lattice. */
    static final double BYTES = Math.max(1 << 24, Math.min(128e6 * CORES, Memory.budget() / 12));

    private static final int PAIRS_PER_TASK = 1 << 20;

    void add(FieldValues result) {
        addClear(result);
        addLevel(result);
    }

    private void addClear(FieldValues result) {
        Audience.Rows rows = audience.rows();
        Receiver receiver = rows == null
                ? new PointReceiver(plan, audience, result)
                : new RowReceiver(plan, audience, rows, result);
        double panelBytes = plan.panelBytes();
        int panels = (int) Math.max(1, Math.min(Rule.MOST_IN_LEG, BYTES / 2 / panelBytes));
        int together = (int) Math.max(1, Math.min(2 * CORES, BYTES / (panels * panelBytes)));
        List<Leg> legs = plan.rule().legs(panels);
        Stock stock = new Stock(panels * Rule.ORDER);
        for (int start = 0; start < legs.size(); start += together) {
            Parallel.report("sweeping the field", (double) start / legs.size());
            List<Leg> some = legs.subList(start, Math.min(legs.size(), start + together));
            Passage[] passages = new Passage[some.size()];
            Parallel.forEach("", passages.length, k -> passages[k] = new Passage(plan, some.get(k), stock, receiver));
            receiver.add(List.of(passages));
            List.of(passages).forEach(Passage::close);
        }
        receiver.finish();
    }

    private void addLevel(FieldValues result) {
        Strips sources = plan.sources(), targets = plan.targets();
        Parallel.forEach("evaluating the field", targets.count, strip -> {
            int first = sources.start(plan.firstLevel(strip)), end = sources.start(plan.endLevel(strip));
            int[] members = audience.across(targets.start(strip), targets.start(strip + 1));
            int together = PAIRS_PER_TASK / targets.size(strip) + 1;
            for (int from = first; from < end; from += together) {
                Parallel.stopIfInterrupted();
                new PairSum(green, plan.emitters(), result)
                        .addRange(from, Math.min(end, from + together), audience.targets(), members, 0, members.length);
            }
        });
    }
}
