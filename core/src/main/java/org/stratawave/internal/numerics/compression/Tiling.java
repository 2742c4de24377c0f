package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.numerics.algebra.Skeleton;
import org.stratawave.internal.numerics.algebra.SkeletonElimination;
import org.stratawave.internal.run.Parallel;

/** The top of a compressed matrix: the entries between the clusters that were not merged, in tiles of low rank. */
final class Tiling {
    /** A tile's rank is a constant plus its Fresnel number. Memory is least where the two are about equal. */
    private static final double FRESNEL = 40;

    /** A skeleton that keeps more than this share of a tile's lines is not worth finding. */
    private static final double THIN = 0.5;

    private final SkeletonSampler sampler;
    /** Whether every entry is kept, in as few tiles as can be. */
    private final boolean dense;

    private final Map<Cluster, SkeletonNode> frontier;
    private final MemoryTally tally;
    private final List<SkeletonNode> parts = new ArrayList<>();
    private final Map<Cluster, IndexRange> ranges = new HashMap<>();

    /** A cluster's lines among those of the top. */
    private record IndexRange(RowsAndColumns<Integer> first, RowsAndColumns<int[]> lines) {}

    /** It is dense if it has at most so many columns. */
    Tiling(SkeletonSampler sampler, Map<Cluster, SkeletonNode> frontier, int mostDense, MemoryTally tally) {
        this.sampler = sampler;
        this.frontier = frontier;
        this.tally = tally;
        dense = frontier.values().stream()
                        .mapToInt(node -> node.rank(MatrixAxis.COLUMNS))
                        .sum()
                <= mostDense;
    }

    SkeletonNode top(Cluster root) {
        RowsAndColumns<int[]> lines = number(root, new RowsAndColumns<>(0, 0)).lines;
        List<RowsAndColumns<Cluster>> pairs = new ArrayList<>();
        pair(root, root, pairs);
        Tile[] tiles = new Tile[pairs.size()];
        Parallel.forEach("coupling clusters", tiles.length, k -> {
            tiles[k] = tile(pairs.get(k));
            tally.add(tiles[k].bytes());
        });
        return new SkeletonNode(
                parts,
                lines,
                List.of(tiles),
                RowsAndColumns.of(axis -> new SkeletonElimination(lines.get(axis).length, 0).skeleton()));
    }

    private IndexRange number(Cluster cluster, RowsAndColumns<Integer> first) {
        int before = parts.size();
        if (frontier.containsKey(cluster)) {
            parts.add(frontier.get(cluster));
        } else {
            IndexRange half = number(cluster.halves.get(0), first);
            number(cluster.halves.get(1), RowsAndColumns.of(axis -> first.get(axis) + half.lines.get(axis).length));
        }
        IndexRange range = new IndexRange(first, SkeletonNode.keptBy(parts.subList(before, parts.size())));
        ranges.put(cluster, range);
        return range;
    }

    private void pair(Cluster targets, Cluster sources, List<RowsAndColumns<Cluster>> pairs) {
        boolean wholeTargets = frontier.containsKey(targets), wholeSources = frontier.containsKey(sources);
        if (targets.equals(sources)) {
            for (Cluster half : wholeTargets ? List.<Cluster>of() : targets.halves) {
                sources.halves.forEach(other -> pair(half, other, pairs));
            }
        } else if (dense || (wholeTargets && wholeSources) || areApart(targets, sources)) {
            pairs.add(new RowsAndColumns<>(targets, sources));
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

    private Tile tile(RowsAndColumns<Cluster> pair) {
        LazyMatrix entries = sampler.entries();
        RowsAndColumns<IndexRange> both = RowsAndColumns.of(axis -> Objects.requireNonNull(ranges.get(pair.get(axis))));
        RowsAndColumns<Integer> first =
                RowsAndColumns.of(axis -> both.get(axis).first.get(axis));
        RowsAndColumns<int[]> lines =
                RowsAndColumns.of(axis -> both.get(axis).lines.get(axis));
        Envelope box = pair.columns().box;
        Skeleton skeleton = dense
                ? null
                : sampler.skeleton(
                        new SkeletonSampler.Lines(
                                MatrixAxis.COLUMNS, lines.columns(), box, box.getDiameter() * pair.columns().rate),
                        SamplingCell.byKind(entries, MatrixAxis.ROWS, lines.rows()),
                        irregularRows(lines),
                        (int) (THIN * Math.min(lines.rows().length, lines.columns().length)));
        return skeleton == null
                ? Tile.dense(first, entries, lines)
                : new Tile(
                        first,
                        entries.block(
                                MatrixAxis.ROWS,
                                lines.rows(),
                                IntStream.of(skeleton.kept())
                                        .map(place -> lines.columns()[place])
                                        .toArray()),
                        skeleton);
    }

    private int[] irregularRows(RowsAndColumns<int[]> lines) {
        BitSet columns = new BitSet();
        IntStream.of(lines.columns()).forEach(columns::set);
        return IntStream.of(lines.rows())
                .filter(row -> IntStream.of(sampler.entries().irregular(MatrixAxis.ROWS, row))
                        .anyMatch(columns::get))
                .toArray();
    }
}
