package org.stratawave.internal.compression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.algebra.Skeleton;
import org.stratawave.internal.run.Parallel;

/** Merges clusters from the leaves up while that pays, and leaves the rest to a {@link Tiling}. */
final class Compressor {

    /** A merger has paid if it kept at most this share of the lines. */
    private static final double PAID = 0.8;

    /** Or the next one may, if the waves account for less than this share of them. */
    private static final double ROOM_TO_GAIN = 0.6;

    private final Entries entries;
    private final Sampler sampler;
    private final Cluster root;
    private final Tally tally = new Tally();

    /** The clusters that are compressed, and not yet part of a larger one that is. */
    private final Map<Cluster, Node> frontier = new HashMap<>();

    /** A cluster to compress, and the cells of all the lines outside it. */
    private record Job(Cluster cluster, Both<List<Cell>> outside) {}

    Compressor(Entries entries, double aim) {
        this.entries = entries;
        sampler = new Sampler(entries, aim);
        root = Cluster.of(entries);
    }

    Tree run() {
        List<List<Node>> levels = new ArrayList<>();
        for (int height = 0; height == 0 || height < root.height; height++) {
            List<Node> level = merge(height);
            if (level.isEmpty()) {
                break;
            }
            levels.add(level);
        }
        levels.add(List.of(new Tiling(sampler, frontier, tally).top(root)));
        return new Tree(levels);
    }

    private List<Node> merge(int height) {
        Both<BitSet> active = Both.of(axis -> new BitSet());
        Map<Cluster, Both<List<Cell>>> cells = new HashMap<>();
        survey(root, active, cells);
        List<Job> jobs = new ArrayList<>();
        list(root, height, Both.of(axis -> List.of()), cells, jobs);
        Node[] nodes = new Node[jobs.size()];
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
    private Both<List<Cell>> survey(Cluster cluster, Both<BitSet> active, Map<Cluster, Both<List<Cell>>> cells) {
        Node node = frontier.get(cluster);
        Both<List<Cell>> own;
        if (node != null || cluster.halves.isEmpty()) {
            own = Both.of(axis -> {
                int[] lines = node != null ? node.kept(axis) : cluster.lines(axis);
                IntStream.of(lines).forEach(active.get(axis)::set);
                return Cell.byKind(entries.spots(axis), lines);
            });
        } else {
            Both<List<Cell>> first = survey(cluster.halves.get(0), active, cells),
                    second = survey(cluster.halves.get(1), active, cells);
            own = Both.of(axis -> IntStream.range(0, first.get(axis).size())
                    .mapToObj(kind -> Cell.joined(
                            List.of(first.get(axis).get(kind), second.get(axis).get(kind))))
                    .toList());
        }
        cells.put(cluster, own);
        return own;
    }

    private void list(
            Cluster cluster,
            int height,
            Both<List<Cell>> outside,
            Map<Cluster, Both<List<Cell>>> cells,
            List<Job> jobs) {
        if (cluster.height == height && (height == 0 || isWorthMerging(cluster))) {
            jobs.add(new Job(cluster, outside));
        }
        for (int side = 0; side < 2 && cluster.height > height; side++) {
            Both<List<Cell>> beside = Objects.requireNonNull(cells.get(cluster.halves.get(1 - side)));
            list(
                    cluster.halves.get(side),
                    height,
                    Both.of(axis -> Stream.concat(outside.get(axis).stream(), beside.get(axis).stream())
                            .toList()),
                    cells,
                    jobs);
        }
    }

    private List<Node> parts(Cluster cluster) {
        return cluster.halves.stream()
                .map(frontier::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean isWorthMerging(Cluster cluster) {
        List<Node> parts = parts(cluster);
        int before = parts.stream().mapToInt(part -> part.size(Axis.COLUMNS)).sum(),
                kept = parts.stream().mapToInt(part -> part.rank(Axis.COLUMNS)).sum();
        return parts.size() == 2 && (kept <= PAID * before || cluster.waves() < ROOM_TO_GAIN * kept);
    }

    private Node compress(Job job, Both<BitSet> active) {
        List<Node> parts = parts(job.cluster);
        Both<int[]> lines = parts.isEmpty() ? Both.of(job.cluster::lines) : Node.keptBy(parts);
        Both<Skeleton> skeletons = Both.of(axis -> Objects.requireNonNull(sampler.skeleton(
                new Sampler.Lines(
                        axis, lines.get(axis), job.cluster.box, job.cluster.box.getDiameter() * job.cluster.rate),
                job.outside.get(axis.other()),
                irregular(axis, lines, active.get(axis.other())),
                Integer.MAX_VALUE)));
        Node node = new Node(
                parts,
                lines,
                parts.isEmpty()
                        ? List.of(Tile.dense(new Both<>(0, 0), entries, lines))
                        : between(parts.get(0), parts.get(1)),
                skeletons);
        tally.add(node.bytes());
        return node;
    }

    /** The lines outside for which no other sample can stand. */
    private int[] irregular(Axis axis, Both<int[]> lines, BitSet active) {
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

    private List<Tile> between(Node first, Node second) {
        return List.of(
                Tile.dense(
                        new Both<>(0, first.rank(Axis.COLUMNS)),
                        entries,
                        new Both<>(first.kept(Axis.ROWS), second.kept(Axis.COLUMNS))),
                Tile.dense(
                        new Both<>(first.rank(Axis.ROWS), 0),
                        entries,
                        new Both<>(second.kept(Axis.ROWS), first.kept(Axis.COLUMNS))));
    }
}
