package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A compressed matrix without its top.
 *
 * @param levels from the leaves up
 * @param frontier the clusters that are compressed, and not part of a larger one that is
 */
record MergedClusters(Cluster root, List<List<SkeletonNode>> levels, Map<Cluster, SkeletonNode> frontier) {
    /** The same skeletons, with the entries of another matrix on the same lines. */
    MergedClusters of(LazyMatrix other, MemoryTally tally) {
        SkeletonTree.NodeValues<SkeletonNode> filled = new SkeletonTree.NodeValues<>();
        new SkeletonTree(levels).upwards(node -> {
            List<Tile> tiles =
                    node.tiles.stream().map(tile -> tile.of(other, node.lines)).toList();
            filled.put(node, new SkeletonNode(filled.ofParts(node), node.lines, tiles, node.skeletons));
            tally.add(filled.of(node).bytes());
        });
        return new MergedClusters(
                root,
                levels.stream()
                        .map(level -> level.stream().map(filled::of).toList())
                        .toList(),
                frontier.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, each -> filled.of(each.getValue()))));
    }

    /** That is dense if it has at most so many columns. */
    SkeletonTree withTop(LazyMatrix entries, double aim, int mostDense, MemoryTally tally) {
        List<List<SkeletonNode>> all = new ArrayList<>(levels);
        all.add(List.of(new Tiling(new SkeletonSampler(List.of(entries), aim), frontier, mostDense, tally).top(root)));
        return new SkeletonTree(all);
    }
}
