package org.stratawave.internal.kernel.stratified;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;

/** Some emitters, by number from the bottom up, and their two halves. One thread uses it. */
final class PointCluster {
    final Emitter[] all;
    final int[] members;
    final Envelope box = new Envelope();
    private List<PointCluster> halves = List.of();

    private PointCluster(Emitter[] all, int[] members) {
        this.all = all;
        this.members = members;
        for (int member : members) {
            box.expandToInclude(
                    all[member].position().x(), all[member].position().y());
        }
    }

    static PointCluster of(Emitter[] all) {
        return new PointCluster(
                all,
                IntStream.range(0, all.length)
                        .boxed()
                        .sorted(Comparator.comparing(k -> all[k].position(), DoubleDoublePoint.UPWARDS))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    int size() {
        return members.length;
    }

    double extent() {
        return Math.max(box.getWidth(), box.getHeight());
    }

    /** On either side of the middle of its box, which must be more than a point. */
    List<PointCluster> halves() {
        if (halves.isEmpty()) {
            boolean wide = box.getWidth() > box.getHeight();
            double low = wide ? box.getMinX() : box.getMinY(), high = wide ? box.getMaxX() : box.getMaxY();
            double middle = Math.max(Math.nextUp(low), (low + high) / 2);
            IntPredicate first =
                    k -> (wide ? all[k].position().x() : all[k].position().y()) < middle;
            halves = Stream.of(first, first.negate())
                    .map(side -> new PointCluster(
                            all, IntStream.of(members).filter(side).toArray()))
                    .toList();
        }
        return halves;
    }
}
