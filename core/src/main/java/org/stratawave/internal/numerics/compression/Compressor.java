package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Skeleton;
import org.stratawave.internal.run.Parallel;

/** Merges clusters from the leaves up while that pays, and leaves the rest to a {@link Tiling}. */
final class Compressor {

    /** A merger has paid if it kept at most this share of the lines. */
    private static final double PAID = 0.8;

    /** Or the next one may, if the waves account for less than this share of them. */
    private static final double ROOM_TO_GAIN = 0.6;

    private final LazyMatrix entries;
    private final SkeletonSampler sampler;
    private final Cluster root;
    private final MemoryTally tally = new MemoryTally();

    /** The clusters that are compressed, and not yet part of a larger one that is. */
    private final Map<Cluster, SkeletonNode> frontier = new HashMap<>();

    /** A cluster to compress, and the cells of all the lines outside it. */
    private record Job(Cluster cluster, RowsAndColumns<List<SamplingCell>> outside) {}

    /** The skeletons serve a whole family of matrices, and the entries are those of the first. */
    Compressor(List<? extends LazyMatrix> family, double aim) {
        sampler = new SkeletonSampler(family, aim);
        entries = sampler.entries();
        root = Cluster.of(entries);
    }

    static SkeletonTree tree(LazyMatrix entries, double aim) {
        Compressor compressor = new Compressor(List.of(entries), aim);
        return compressor.run().withTop(entries, aim, 0, compressor.tally);
    }

    MergedClusters run() {
        List<List<SkeletonNode>> levels = new ArrayList<>();
        for (int height = 0; height == 0 || height < root.height; height++) {
            List<SkeletonNode> level = merge(height);
            if (level.isEmpty()) {
                break;
            }
            levels.add(level);
        }
        return new MergedClusters(root, levels, frontier);
    }

    private List<SkeletonNode> merge(int height) {
        RowsAndColumns<BitSet> active = RowsAndColumns.of(axis -> new BitSet());
        Map<Cluster, RowsAndColumns<List<SamplingCell>>> cells = new HashMap<>();
        survey(root, active, cells);
        List<Job> jobs = new ArrayList<>();
        list(root, height, RowsAndColumns.of(axis -> List.of()), cells, jobs);
        SkeletonNode[] nodes = new SkeletonNode[jobs.size()];
        Parallel.forEach(
                height == 0 ? "compressing the matrix" : "merging clusters",
                nodes.length,
                k -> nodes[k] = compress(jobs.get(k), active));
        for (int k = 0; k < nodes.length; k++) {
            jobs.get(k).cluster.halves.forEach(frontier::remove);
            frontier.put(jobs.get(k).cluster, nodes[k]);
        }
        return List.of(nodes);
    }

    /** Marks the lines that are still in play, and makes their cells for each cluster down to the frontier. */
    private RowsAndColumns<List<SamplingCell>> survey(
            Cluster cluster, RowsAndColumns<BitSet> active, Map<Cluster, RowsAndColumns<List<SamplingCell>>> cells) {
        SkeletonNode node = frontier.get(cluster);
        RowsAndColumns<List<SamplingCell>> own;
        if (node != null || cluster.halves.isEmpty()) {
            own = RowsAndColumns.of(axis -> {
                int[] lines = node != null ? node.kept(axis) : cluster.lines(axis);
                IntStream.of(lines).forEach(active.get(axis)::set);
                return SamplingCell.byKind(entries, axis, lines);
            });
        } else {
            RowsAndColumns<List<SamplingCell>> first = survey(cluster.halves.get(0), active, cells),
                    second = survey(cluster.halves.get(1), active, cells);
            own = RowsAndColumns.of(axis -> IntStream.range(0, first.get(axis).size())
                    .mapToObj(kind -> SamplingCell.joined(
                            List.of(first.get(axis).get(kind), second.get(axis).get(kind))))
                    .toList());
        }
        cells.put(cluster, own);
        return own;
    }

    private void list(
            Cluster cluster,
            int height,
            RowsAndColumns<List<SamplingCell>> outside,
            Map<Cluster, RowsAndColumns<List<SamplingCell>>> cells,
            List<Job> jobs) {
        if (cluster.height == height && (height == 0 || isWorthMerging(cluster))) {
            jobs.add(new Job(cluster, outside));
        }
        for (int side = 0; side < 2 && cluster.height > height; side++) {
            RowsAndColumns<List<SamplingCell>> beside = Objects.requireNonNull(cells.get(cluster.halves.get(1 - side)));
            list(
                    cluster.halves.get(side),
                    height,
                    RowsAndColumns.of(axis -> Stream.concat(outside.get(axis).stream(), beside.get(axis).stream())
                            .toList()),
                    cells,
                    jobs);
        }
    }

    private List<SkeletonNode> parts(Cluster cluster) {
        return cluster.halves.stream()
                .map(frontier::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean isWorthMerging(Cluster cluster) {
        List<SkeletonNode> parts = parts(cluster);
        int
                before =
                        parts.stream()
                                .mapToInt(part -> part.size(MatrixAxis.COLUMNS))
                                .sum(),
                kept =
                        parts.stream()
                                .mapToInt(part -> part.rank(MatrixAxis.COLUMNS))
                                .sum();
        return parts.size() == 2 && (kept <= PAID * before || cluster.waves() < ROOM_TO_GAIN * kept);
    }

    private SkeletonNode compress(Job job, RowsAndColumns<BitSet> active) {
        List<SkeletonNode> parts = parts(job.cluster);
        RowsAndColumns<int[]> lines =
                parts.isEmpty() ? RowsAndColumns.of(job.cluster::lines) : SkeletonNode.keptBy(parts);
        RowsAndColumns<Skeleton> skeletons = RowsAndColumns.of(axis -> sampler.surrounded(
                new SkeletonSampler.Lines(
                        axis, lines.get(axis), job.cluster.box, job.cluster.box.getDiameter() * job.cluster.rate),
                job.outside.get(axis.other()),
                irregular(axis, lines, active.get(axis.other()))));
        SkeletonNode node = new SkeletonNode(
                parts,
                lines,
                parts.isEmpty()
                        ? List.of(Tile.dense(new RowsAndColumns<>(0, 0), entries, lines))
                        : between(parts.get(0), parts.get(1)),
                skeletons);
        tally.add(node.bytes());
        return node;
    }

    /** The lines outside for which no other sample can stand. */
    private int[] irregular(MatrixAxis axis, RowsAndColumns<int[]> lines, BitSet active) {
        BitSet found = new BitSet();
        for (int line : lines.get(axis)) {
            for (int other : entries.irregular(axis, line)) {
                found.set(other);
            }
        }
        found.and(active);
        IntStream.of(lines.get(axis.other())).forEach(found::clear);
        return found.stream().toArray();
    }

    private List<Tile> between(SkeletonNode first, SkeletonNode second) {
        return List.of(
                Tile.dense(
                        new RowsAndColumns<>(0, first.rank(MatrixAxis.COLUMNS)),
                        entries,
                        new RowsAndColumns<>(first.kept(MatrixAxis.ROWS), second.kept(MatrixAxis.COLUMNS))),
                Tile.dense(
                        new RowsAndColumns<>(first.rank(MatrixAxis.ROWS), 0),
                        entries,
                        new RowsAndColumns<>(second.kept(MatrixAxis.ROWS), first.kept(MatrixAxis.COLUMNS))));
    }
}
