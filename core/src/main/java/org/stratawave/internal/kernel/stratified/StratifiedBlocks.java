package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Blocks of a matrix in any strata. Targets and sources are halved until they are well apart, and each such pair of clusters
 * is a {@link BlockProduct} with a rule for its own range. What is left is summed pair by pair. See "Matrices" in
 * docs/strata.md.
 */
record StratifiedBlocks(BlockRules rules, PairValues pairValues) implements BlockKernel {
    /** Clusters are well apart if their gap is this share of their extent; or so many radians for each digit. */
    private static final double APART = 0.4;

    private static final double RADIANS_FOR_DIGIT = 2.5;

    /** So that a block's sums stay in the cache, and the threads have many to share. */
    private static final int MOST_POINTS = 384;

    /** So few pairs are quicker one by one, within a few radians; and more are, within one. */
    private static final int FEW_PAIRS = 600;

    private static final double FEW_RADIANS = 20;
    private static final int FEW_CLOSE_PAIRS = 2048;

    private record ClusterPair(PointCluster targets, PointCluster sources) {}

    @Override
    public void add(Emitter[] targets, Emitter[] sources, PairFilter wanted, EntrySink sink, String task) {
        if (targets.length == 0 || sources.length == 0) {
            return;
        }
        List<ClusterPair> far = new ArrayList<>();
        IntStream.Builder[] near =
                Stream.generate(IntStream::builder).limit(targets.length).toArray(IntStream.Builder[]::new);
        divide(PointCluster.of(targets), PointCluster.of(sources), wanted, far, near);
        // In the order of their making, two threads would often solve for the same rule at once.
        Collections.shuffle(far, new Random(1));
        Parallel.forEach(
                task, far.size(), k -> new BlockProduct(rules, far.get(k).targets, far.get(k).sources).addTo(sink));
        Parallel.forRanges("", targets.length, 32, (from, to) -> addPairs(targets, sources, near, from, to, sink));
    }

    private void divide(
            PointCluster targets,
            PointCluster sources,
            PairFilter wanted,
            List<ClusterPair> far,
            IntStream.Builder[] near) {
        Parallel.stopIfInterrupted();
        double extent = Math.max(targets.extent(), sources.extent()), gap = BlockRules.gap(targets.box, sources.box);
        double pairs = (double) targets.size() * sources.size(),
                radians = (extent + Math.max(0, gap)) * rules.wavenumber;
        boolean few = pairs <= (radians < 6 ? FEW_CLOSE_PAIRS : radians < FEW_RADIANS ? FEW_PAIRS : 0);
        if (few || (extent == 0 && gap <= 0)) {
            for (int i : targets.members) {
                IntStream.of(sources.members).filter(j -> wanted.test(i, j)).forEach(near[i]);
            }
            return;
        }
        boolean apart =
                gap > 0 && gap >= Math.min(APART * extent, RADIANS_FOR_DIGIT * rules.paths.digits / rules.wavenumber);
        PointCluster more = targets.size() > sources.size() ? targets : sources;
        if (apart && (more.extent() == 0 || (more.size() <= MOST_POINTS && more.box.getHeight() <= rules.span(gap)))) {
            if (IntStream.of(targets.members)
                    .anyMatch(i -> IntStream.of(sources.members).anyMatch(j -> wanted.test(i, j)))) {
                far.add(new ClusterPair(targets, sources));
            }
        } else if (apart ? more.equals(targets) : targets.extent() > sources.extent()) {
            targets.halves().forEach(half -> divide(half, sources, wanted, far, near));
        } else {
            sources.halves().forEach(half -> divide(targets, half, wanted, far, near));
        }
    }

    private void addPairs(
            Emitter[] targets, Emitter[] sources, IntStream.Builder[] near, int from, int to, EntrySink sink) {
        int[][] chosen = IntStream.range(from, to)
                .mapToObj(i -> near[i].build().toArray())
                .toArray(int[][]::new);
        Pairs pairs = new Pairs(Stream.of(chosen).mapToInt(some -> some.length).sum());
        for (int i = from; i < to; i++) {
            for (int j : chosen[i - from]) {
                Point offset = targets[i].position().minus(sources[j].position());
                pairs.add(targets[i].position(), offset.x(), offset.y(), sources[j].position());
            }
        }
        boolean mixed = Arrays.stream(targets, from, to).anyMatch(Emitter::hasDipole);
        GreenValues g = new GreenValues(pairs.size, pairs.size);
        pairValues.evaluate(pairs, mixed ? Derivatives.MIXED : Derivatives.FIRST, g);
        for (int i = from, pair = 0; i < to; i++) {
            for (int j : chosen[i - from]) {
                Complex entry = pairs.dx[pair] == 0 && pairs.dy[pair] == 0
                        ? Complex.ZERO
                        : entry(targets[i], sources[j], g, pair);
                sink.add(i, j, entry.re(), entry.im());
                pair++;
            }
        }
    }

    private static Complex entry(Emitter target, Emitter source, GreenValues g, int k) {
        return target.combine(
                source.combine(
                        g.value().get(k),
                        g.dx().get(k).unaryMinus(),
                        g.sourceDy().get(k)),
                source.combine(g.dx().get(k), g.xx().get(k), g.xy().get(k)),
                source.combine(g.dy().get(k), g.yx().get(k), g.yy().get(k)));
    }
}
