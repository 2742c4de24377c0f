package org.stratawave.internal.medium.strip;

import java.util.List;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.run.Parallel;

/**
 * The field of many sources at many targets, without visiting each pair. {@link PairSum#addAll} is its plain twin.
 *
 * <p>G = (1/π) ∫ f₋(lower point)·f₊(higher point)/W · cos(ξ·Δx) dξ. Source and target separate, so running sums over the
 * sources give each strip of targets its spectrum. Pairs that are nearly level are added directly.
 */
record Sweep(Green green, Plan plan, Audience audience) {
    /** A leg is long enough for loops to vectorise, and short enough for a {@link Basis} to stay in the cache. */
    static int PANELS_IN_LEG = Integer.getInteger("leg", 4);

    /** For the passages that are under way together. */
    private static final double BYTES = 1 << 28;

    private static final int PAIRS_PER_TASK = 1 << 20;

    void add(FieldValues result) {
        long t0 = System.nanoTime();
        addClear(result);
        long t1 = System.nanoTime();
        addLevel(result);
        if (Boolean.getBoolean("dbg")) System.out.printf("  gap %.4f nodes %d strips %d+%d far %.2f near %.2f%n", plan.gap(), plan.rule().panels().size()*64, plan.sources().count, plan.targets().count, (t1-t0)/1e9, (System.nanoTime()-t1)/1e9);
    }

    private void addClear(FieldValues result) {
        Lattice lattice = audience.lattice();
        Receiver receiver = lattice == null
                ? new PointReceiver(plan, audience, result)
                : new RowReceiver(plan, audience, lattice, result);
        double panelBytes = 2.0 * Cauchy.BYTES_PER_NODE * Rule.ORDER * (plan.sources().count + plan.targets().count);
        int panels = (int) Math.max(1, Math.min(PANELS_IN_LEG, BYTES / 2 / panelBytes));
        int together = (int) Math.max(1, Math.min(2 * Runtime.getRuntime().availableProcessors(), BYTES / (panels * panelBytes)));
        List<Rule.Leg> legs = plan.rule().legs(panels);
        Stock stock = new Stock(panels * Rule.ORDER);
        for (int start = 0; start < legs.size(); start += together) {
            Parallel.report("sweeping the field", (double) start / legs.size());
            List<Rule.Leg> some = legs.subList(start, Math.min(legs.size(), start + together));
            Passage[] passages = new Passage[some.size()];
            Parallel.forEach("", passages.length, k -> passages[k] = new Passage(plan, some.get(k), stock));
            receiver.add(List.of(passages));
            List.of(passages).forEach(Passage::close);
        }
        receiver.finish();
    }

    private void addLevel(FieldValues result) {
        Strips sources = plan.sources(), targets = plan.targets();
        Parallel.forEach("evaluating the field", targets.count, strip -> {
            int first = sources.start(plan.firstLevel(strip)), end = sources.start(plan.endLevel(strip));
            int together = PAIRS_PER_TASK / targets.size(strip) + 1;
            for (int from = first; from < end; from += together) {
                Parallel.stopIfInterrupted();
                new PairSum(green, plan.emitters(), result)
                        .addRange(
                                from,
                                Math.min(end, from + together),
                                audience.targets(),
                                audience.order(),
                                targets.start(strip),
                                targets.start(strip + 1));
            }
        });
    }
}
