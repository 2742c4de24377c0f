package org.stratawave.internal.kernel.stratified;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ColumnPool;
import org.stratawave.internal.numerics.algebra.SortedIndices;

/** Some emitters, by number from the bottom up, and their parts. One thread divides it, and any may then use it. */
final class PointCluster {

    final Emitter[] all;
    final int[] members;
    final Envelope box = new Envelope();
    final Map<ClusterFactors.FactorKey, ClusterFactors> kept = new ConcurrentHashMap<>();
    private final Map<Double, DepthPoint[]> heights = new ConcurrentHashMap<>();
    private final Map<Boolean, List<PointCluster>> halves = new HashMap<>();

    /** The buffers of the factors that the whole and its parts keep. */
    private final Queue<Column[]> borrowed;

    private final boolean isKept;

    private PointCluster(Emitter[] all, int[] members, boolean isKept, Queue<Column[]> borrowed) {
        this.isKept = isKept;
        this.borrowed = borrowed;
        this.all = all;
        this.members = members;
        for (int member : members) {
            box.expandToInclude(
                    all[member].position().x(), all[member].position().y());
        }
    }

    /** If it is kept, so are its factors and those of its parts. */
    static PointCluster of(Emitter[] all, boolean isKept) {
        return new PointCluster(
                all,
                SortedIndices.of(all, Comparator.comparing(Emitter::position, DoubleDoublePoint.UPWARDS)),
                isKept,
                new ConcurrentLinkedQueue<>());
    }

    int size() {
        return members.length;
    }

    DoubleDoublePoint place(int k) {
        return all[members[k]].position();
    }

    double extent() {
        return Math.max(box.getWidth(), box.getHeight());
    }

    DepthPoint[] heights(BlockRules rules, double spacing) {
        return heights.computeIfAbsent(
                spacing,
                key -> IntStream.range(0, size())
                        .mapToObj(k -> rules.point(place(k), spacing))
                        .toArray(DepthPoint[]::new));
    }

    boolean isKept() {
        return isKept;
    }

    void keep(ClusterFactors.FactorKey key, ClusterFactors factors) {
        if (isKept()) {
            kept.put(key, factors);
            borrowed.add(factors.byTerm());
        }
    }

    /** Ends the use of it and of all its parts. */
    void release() {
        borrowed.forEach(ColumnPool::giveBack);
        borrowed.clear();
    }

    /** Where each band of some thickness starts, and last the number of points. */
    int[] bands(double span) {
        IntStream.Builder firsts = IntStream.builder().add(0);
        for (int j = 1, first = 0; j < size(); j++) {
            if (place(j).y() - place(first).y() > span) {
                firsts.add(j);
                first = j;
            }
        }
        return firsts.add(size()).build().toArray();
    }

    /** On either side of the middle of its box, which must be more than a point. */
    List<PointCluster> halves() {
        return halves.computeIfAbsent(box.getWidth() > box.getHeight(), wide -> cut(wide, middle(wide)));
    }

    List<PointCluster> sideBySide() {
        return halves.computeIfAbsent(true, wide -> cut(wide, middle(wide)));
    }

    /** In x, or else in y. */
    double middle(boolean wide) {
        double low = wide ? box.getMinX() : box.getMinY(), high = wide ? box.getMaxX() : box.getMaxY();
        return Math.max(Math.nextUp(low), (low + high) / 2);
    }

    /** Those that are within a distance of a box, in x and in y. */
    PointCluster within(Envelope other, double distance) {
        Envelope around = other.copy();
        around.expandBy(distance);
        return around.contains(box)
                ? this
                : new PointCluster(
                        all,
                        IntStream.of(members)
                                .filter(k -> around.contains(
                                        all[k].position().x(), all[k].position().y()))
                                .toArray(),
                        isKept,
                        borrowed);
    }

    /** Those before an x or a height, and the others. */
    List<PointCluster> cut(boolean wide, double at) {
        IntPredicate first =
                k -> (wide ? all[k].position().x() : all[k].position().y()) < at;
        return Stream.of(first, first.negate())
                .map(side ->
                        new PointCluster(all, IntStream.of(members).filter(side).toArray(), isKept, borrowed))
                .toList();
    }
}
