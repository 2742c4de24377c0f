package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.spectral.Gridding;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/** The field of some sources at some targets by any rule in ξ: a {@link VerticalSweep}, and then a {@link HorizontalSum}. */
final class RuleSum {
    /** Targets are taken so many heights at a time. */
    private static final int MOST_HEIGHTS = 4096;

    /** With no more targets than this for each height, they are summed as the sweep passes. */
    private static final double FEW_AT_A_HEIGHT = 2.5;

    /** The memory for the amplitudes of the batches that are summed together. */
    private static final double BYTES = Math.min(6e7, Memory.budget() / 16);

    /** A place in a {@link TensorGridSum} costs this many times less than a target alone. */
    private static final int GRID_GAIN = 12;

    private final DepthEquation equation;
    private final SourceGeometry geometry;
    private final SumLayout layout;

    RuleSum(DepthEquation equation, SourceGeometry geometry, SumLayout layout) {
        this.equation = equation;
        this.geometry = geometry;
        this.layout = layout;
    }

    /**
     * Adds to the chosen targets, which ascend.
     *
     * @param side 0 if the rule has waves that go both ways; or else whether the targets are right (1) or left (−1) of the sources
     */
    void add(List<NodeBatch> rule, int side, double accuracy, int[] chosen, FieldValues result) {
        if (rule.isEmpty() || chosen.length == 0) {
            return;
        }
        DistinctCoordinates rows = new DistinctCoordinates(layout.ys, layout.yRests, chosen);
        if (rows.firsts.length > MOST_HEIGHTS) {
            double[] sorted = IntStream.of(rows.firsts)
                    .mapToDouble(i -> layout.ys[i])
                    .sorted()
                    .toArray();
            double middle = sorted[sorted.length / 2];
            if (middle > sorted[0]) {
                add(
                        rule,
                        side,
                        accuracy,
                        IntStream.of(chosen).filter(i -> layout.ys[i] < middle).toArray(),
                        result);
                add(
                        rule,
                        side,
                        accuracy,
                        IntStream.of(chosen).filter(i -> layout.ys[i] >= middle).toArray(),
                        result);
                return;
            }
        }
        double origin = side * layout.halfWidth,
                greatest = rule.stream().mapToDouble(NodeBatch::greatest).max().orElseThrow();
        int turn = side < 0 ? -1 : 1;
        VerticalSweep sweep = new VerticalSweep(
                equation,
                layout.sourcesFrom(origin, turn),
                IntStream.of(rows.firsts)
                        .mapToObj(i -> new DoubleDoublePoint(0, layout.ys[i], 0, layout.yRests[i]))
                        .toArray(DoubleDoublePoint[]::new),
                greatest,
                accuracy / 1000,
                result.hasGradient());
        Function<NodeBatch, HorizontalWaves> waves = nodes -> geometry.waves(nodes, accuracy / 100);
        if (chosen.length <= FEW_AT_A_HEIGHT * rows.firsts.length) {
            double[] xs = IntStream.of(chosen)
                    .mapToDouble(i -> turn * (layout.xs[i] - origin))
                    .toArray();

            addInPassing(PassingSum.of(sweep, xs, rows, turn, result.quantity()), rule, waves, chosen, result);
            return;
        }
        // The probes come last, and are on no grid.
        int own = chosen.length;
        while (own > 0 && layout.isProbe(chosen[own - 1])) {
            own--;
        }
        List<HorizontalSum> sums = new ArrayList<>();
        for (int[] range : new int[][] {{0, own}, {own, chosen.length}}) {
            if (range[1] > range[0]) {
                sums.add(horizontal(
                        Arrays.copyOfRange(chosen, range[0], range[1]),
                        Arrays.copyOfRange(rows.numbers, range[0], range[1]),
                        greatest,
                        side,
                        accuracy,
                        result));
            }
        }
        int together = 2
                * (int) Math.max(
                        1,
                        Math.min(
                                8,
                                BYTES
                                        / (128.0
                                                * rows.firsts.length
                                                * rule.get(0).size())));
        for (int from = 0; from < rule.size(); from += together) {
            Parallel.report("evaluating the field", (double) from / rule.size());
            List<NodeBatch> some = rule.subList(from, Math.min(rule.size(), from + together));
            VerticalSweep.Amplitudes[] amplitudes = new VerticalSweep.Amplitudes[some.size()];
            Parallel.forEach("", some.size(), k -> amplitudes[k] = sweep.of(some.get(k), waves.apply(some.get(k))));
            sums.forEach(sum -> sum.add(List.of(amplitudes), waves));
        }
        sums.forEach(HorizontalSum::finish);
    }

    private static void addInPassing(
            PassingSum sum,
            List<NodeBatch> rule,
            Function<NodeBatch, HorizontalWaves> waves,
            int[] chosen,
            FieldValues result) {
        int together = 4 * Parallel.threads();
        for (int from = 0; from < rule.size(); from += together) {
            Parallel.report("evaluating the field", (double) from / rule.size());
            List<NodeBatch> some = rule.subList(from, Math.min(rule.size(), from + together));
            FieldValues[] parts = new FieldValues[some.size()];
            Parallel.forEach("", parts.length, k -> parts[k] = sum.of(some.get(k), waves.apply(some.get(k))));
            Stream.of(parts).forEach(part -> result.addAt(chosen, part));
        }
    }

    private HorizontalSum horizontal(
            int[] chosen, int[] rows, double greatest, int side, double accuracy, FieldValues result) {
        double origin = side * layout.halfWidth;
        int turn = side < 0 ? -1 : 1, height = IntStream.of(rows).max().orElseThrow() + 1;
        IntToDoubleFunction x = i -> turn * (layout.xs[i] - origin);
        Lattice lattice = layout.isProbe(chosen[0]) || geometry == SourceGeometry.POINTS ? null : layout.lattice;
        if (lattice != null && side == 0 && !result.hasGradient()) {
            int[] columns = IntStream.of(chosen).map(layout::column).toArray();
            int first = IntStream.of(columns).min().orElseThrow(),
                    count = IntStream.of(columns).max().orElseThrow() + 1 - first;
            Arrays.setAll(columns, k -> columns[k] - first);
            double[] xs = IntStream.range(first, first + count)
                    .mapToDouble(layout::columnX)
                    .toArray();
            return new TensorGridSum(
                    xs, columns, rows, chosen, Optional.of(new Gridding(count, accuracy / 100)), result);
        } else if (height > 2 && !result.hasGradient()) {
            DistinctCoordinates columns = new DistinctCoordinates(layout.xs, layout.xs, chosen);
            if ((double) height * (columns.firsts.length + 32) <= (double) GRID_GAIN * chosen.length) {
                return new TensorGridSum(
                        IntStream.of(columns.firsts).mapToDouble(x).toArray(),
                        columns.numbers,
                        rows,
                        chosen,
                        Optional.empty(),
                        result);
            }
        }
        return InterpolatedSum.insteadOf(
                new HorizontalSum.PointwiseSum(
                        IntStream.of(chosen).mapToDouble(x).toArray(), rows, turn, chosen, result),
                height,
                greatest,
                accuracy / 10);
    }
}
