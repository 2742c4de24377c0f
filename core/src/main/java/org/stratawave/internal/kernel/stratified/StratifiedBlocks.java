package org.stratawave.internal.kernel.stratified;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Blocks of a matrix in any strata: those of a {@link BlockPartition}, and what is left pair by pair. See "Matrices" in
 * docs/method/strata.md.
 */
record StratifiedBlocks(BlockRules rules, PairValues pairValues) implements BlockKernel {
    /** Compression asks for the same few hundred lines again and again, each time against new samples. */
    private static final int MOST_KEPT = 1024;

    /** A little over two for each wavelength. */
    private static final double PROXIES_FOR_RADIAN = 0.35;

    private static final ThreadLocal<SoftReference<LastBlock>> LAST =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    /** The clusters of a thread's last block, which keep their factors. */
    private record LastBlock(BlockRules rules, List<PointCluster> clusters) {}

    @Override
    public void add(Emitter[] targets, Emitter[] sources, PairFilter wanted, EntrySink sink, String task) {
        if (targets.length == 0 || sources.length == 0) {
            return;
        }
        List<PointCluster> both = List.of(cluster(targets, task.isEmpty()), cluster(sources, task.isEmpty()));
        Stream.ofNullable(LAST.get().get())
                .forEach(last -> last.clusters.stream()
                        .filter(known -> !both.contains(known))
                        .forEach(PointCluster::release));
        LAST.set(new SoftReference<>(
                new LastBlock(rules, both.stream().filter(PointCluster::isKept).toList())));
        BlockPartition partition = new BlockPartition(rules, both.get(0), both.get(1), wanted);
        // In the order of their making, two threads would often solve for the same rule at once.
        Collections.shuffle(partition.parts, new Random(1));
        Parallel.forEach(
                task, partition.parts.size(), k -> new BlockProduct(rules, partition.parts.get(k)).addTo(sink));
        Parallel.forRanges(
                "", targets.length, 32, (from, to) -> addPairs(targets, sources, partition.near, from, to, sink));
    }

    @Override
    public double wavenumber() {
        return rules.wavenumber;
    }

    /** By Green's identity, which needs nothing on a wall. Each radiates inwards, so that the box has no resonance. */
    @Override
    public Emitter[] proxies(Envelope box, double strength) {
        Heights open = rules.paths.within(new Heights(box.getMinY(), box.getMaxY()));
        List<Emitter> all = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            double x = side < 0 ? box.getMinX() : box.getMaxX(), y = side < 0 ? box.getMinY() : box.getMaxY();
            addSide(new Point(x, open.bottom()), new Point(x, open.top()), new Point(side, 0), strength, all);
            if (y == (side < 0 ? open.bottom() : open.top())) {
                addSide(new Point(box.getMinX(), y), new Point(box.getMaxX(), y), new Point(0, side), strength, all);
            }
        }
        return all.toArray(Emitter[]::new);
    }

    private void addSide(Point from, Point to, Point normal, double strength, List<Emitter> all) {
        Point side = to.minus(from);
        int count = (int) Math.ceil(PROXIES_FOR_RADIAN * wavenumber() * side.length() + rules.paths.digits / 2);
        for (int j = 0; j < count; j++) {
            all.add(Emitter.of(
                    DoubleDoublePoint.at(from.plus(side.times((j + 0.5) / count))),
                    normal,
                    Complex.of(strength / 2),
                    new Complex(0, -strength / 2 / wavenumber()),
                    0));
        }
    }

    /** A named task is a whole matrix, which is asked for only once. */
    private PointCluster cluster(Emitter[] emitters, boolean mayReturn) {
        return Stream.ofNullable(LAST.get().get())
                .filter(last -> last.rules.equals(rules))
                .flatMap(last -> last.clusters.stream())
                .filter(known -> Arrays.equals(known.all, emitters))
                .findFirst()
                .orElseGet(() -> PointCluster.of(emitters, mayReturn && emitters.length <= MOST_KEPT));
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
