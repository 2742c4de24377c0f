package org.stratawave.internal.compression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.algebra.Elimination;
import org.stratawave.internal.algebra.Skeleton;
import org.stratawave.internal.run.Parallel;

/** The top of a compressed matrix: the entries between the clusters that were not merged, in tiles of low rank. */
final class Tiling {
    /** A tile's rank is a constant plus its Fresnel number. Memory is least where the two are about equal. */
    private static final double FRESNEL = 40;

    /** A skeleton that keeps more than this share of a tile's lines is not worth finding. */
    private static final double THIN = 0.5;

    private final Sampler sampler;
    private final Map<Cluster, Node> frontier;
    private final Tally tally;
    private final List<Node> parts = new ArrayList<>();
    private final Map<Cluster, Range> ranges = new HashMap<>();

    /** A cluster's lines among those of the top. */
    private record Range(Both<Integer> first, Both<int[]> lines) {}

    Tiling(Sampler sampler, Map<Cluster, Node> frontier, Tally tally) {
        this.sampler = sampler;
        this.frontier = frontier;
        this.tally = tally;
    }

    Node top(Cluster root) {
        Both<int[]> lines = number(root, new Both<>(0, 0)).lines;
        List<Both<Cluster>> pairs = new ArrayList<>();
        pair(root, root, pairs);
        Tile[] tiles = new Tile[pairs.size()];
        Parallel.forEach("coupling clusters", tiles.length, k -> {
            tiles[k] = tile(pairs.get(k));
            tally.add(tiles[k].bytes());
        });
        return new Node(
                parts, lines, List.of(tiles), Both.of(axis -> new Elimination(lines.get(axis).length, 0).skeleton()));
    }

    private Range number(Cluster cluster, Both<Integer> first) {
        int before = parts.size();
        if (frontier.containsKey(cluster)) {
            parts.add(frontier.get(cluster));
        } else {
            Range half = number(cluster.halves.get(0), first);
            number(cluster.halves.get(1), Both.of(axis -> first.get(axis) + half.lines.get(axis).length));
        }
        Range range = new Range(first, Node.keptBy(parts.subList(before, parts.size())));
        ranges.put(cluster, range);
        return range;
    }

    private void pair(Cluster targets, Cluster sources, List<Both<Cluster>> pairs) {
        boolean wholeTargets = frontier.containsKey(targets), wholeSources = frontier.containsKey(sources);
        if (targets.equals(sources)) {
            for (Cluster half : wholeTargets ? List.<Cluster>of() : targets.halves) {
                sources.halves.forEach(other -> pair(half, other, pairs));
            }
        } else if ((wholeTargets && wholeSources) || areApart(targets, sources)) {
            pairs.add(new Both<>(targets, sources));
        } else if (wholeSources || (!wholeTargets && targets.box.getDiameter() > sources.box.getDiameter())) {
            targets.halves.forEach(half -> pair(half, sources, pairs));
        } else {
            sources.halves.forEach(half -> pair(targets, half, pairs));
        }
    }

    private static boolean areApart(Cluster first, Cluster second) {
        double distance = first.box.centre().distance(second.box.centre()),
                a = first.box.getDiameter(),
                b = second.box.getDiameter();
        return distance > (a + b) / 2 && Math.max(first.rate, second.rate) * a * b < 2 * Math.PI * FRESNEL * distance;
    }

    private Tile tile(Both<Cluster> pair) {
        Entries entries = sampler.entries();
        Both<Range> both = Both.of(axis -> Objects.requireNonNull(ranges.get(pair.get(axis))));
        Both<Integer> first = Both.of(axis -> both.get(axis).first.get(axis));
        Both<int[]> lines = Both.of(axis -> both.get(axis).lines.get(axis));
        Envelope box = pair.columns().box;
        Skeleton skeleton = sampler.skeleton(
                new Sampler.Lines(Axis.COLUMNS, lines.columns(), box, box.getDiameter() * pair.columns().rate),
                Cell.byKind(entries.spots(Axis.ROWS), lines.rows()),
                irregularRows(lines),
                (int) (THIN * Math.min(lines.rows().length, lines.columns().length)));
        return skeleton == null
                ? Tile.dense(first, entries, lines)
                : new Tile(
                        first,
                        entries.block(
                                Axis.ROWS,
                                lines.rows(),
                                IntStream.of(skeleton.kept())
                                        .map(place -> lines.columns()[place])
                                        .toArray()),
                        skeleton);
    }

    private int[] irregularRows(Both<int[]> lines) {
        BitSet columns = new BitSet();
        IntStream.of(lines.columns()).forEach(columns::set);
        return IntStream.of(lines.rows())
                .filter(row -> IntStream.of(sampler.entries().irregular(Axis.ROWS, row))
                        .anyMatch(columns::get))
                .toArray();
    }
}
