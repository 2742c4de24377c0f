package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stratawave.internal.run.Parallel;

/** The nodes of a compressed matrix, level by level from the leaves. The top is alone in the last level. */
record SkeletonTree(List<List<SkeletonNode>> levels) {
    SkeletonNode top() {
        return levels.get(levels.size() - 1).get(0);
    }

    Stream<SkeletonNode> nodes() {
        return levels.stream().flatMap(List::stream);
    }

    double bytes() {
        return nodes().mapToDouble(SkeletonNode::bytes).sum();
    }

    /** Visits each node after its parts, on all threads. */
    void upwards(Consumer<SkeletonNode> visit) {
        levels.forEach(level -> Parallel.forEach("", level.size(), k -> visit.accept(level.get(k))));
    }

    /** And before them. */
    void downwards(Consumer<SkeletonNode> visit) {
        List<List<SkeletonNode>> reversed = new ArrayList<>(levels);
        Collections.reverse(reversed);
        new SkeletonTree(reversed).upwards(visit);
    }

    /** A value for each node, which any thread may set. */
    static final class NodeValues<T> {
        private final Map<SkeletonNode, T> values = new ConcurrentHashMap<>();

        void put(SkeletonNode node, T value) {
            values.put(node, value);
        }

        T of(SkeletonNode node) {
            return Objects.requireNonNull(values.get(node));
        }

        List<T> ofParts(SkeletonNode node) {
            return node.parts.stream().map(this::of).toList();
        }
    }
}
