package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Point;

/**
 * The elements of the graded regions, as a binary tree whose halves are compact. It is refined by Rivara's method: an element is halved across its longest edge,
 * and so are its neighbours, until all their edges match again.
 */
final class VolumeMesh {
    /** A curved edge bulges past its outline by less than this share of the element. */
    private static final double BULGE = 0.03;

    final Cell root;

    /** In the order of the tree. */
    final List<Element> elements = new ArrayList<>();

    private final int vertices;
    private @Nullable STRtree index;

    /** An element, by number, and a point's coordinates in it. */
    record Location(int element, double x, double y) {
        /** It is negative outside. */
        double depth() {
            return Math.min(1 - x - y, Math.min(x, y));
        }

        /** Moved into the element, if rounding has left it outside. */
        Location inside() {
            double first = Math.max(0, x), second = Math.max(0, y), sum = Math.max(1, first + second);
            return new Location(element, first / sum, second / sum);
        }
    }

    private VolumeMesh(Cell root, int vertices) {
        this.root = root;
        this.vertices = vertices;
        root.forEach(elements::add);
    }

    static VolumeMesh of(List<Element> coarse) {
        VolumeMesh mesh = new VolumeMesh(
                tree(coarse),
                1
                        + coarse.stream()
                                .flatMapToInt(each -> IntStream.of(each.vertices))
                                .max()
                                .orElseThrow());
        return coarse.size() > 1 ? mesh : mesh.halving(each -> true);
    }

    /** Across whichever way cuts fewer edges. */
    private static Cell tree(List<Element> some) {
        if (some.size() == 1) {
            return some.get(0);
        }
        List<Element> sorted = Stream.of(new Point(1, 0), new Point(0, 1), new Point(0.87, 0.5), new Point(0.87, -0.5))
                .map(way -> some.stream()
                        .sorted(Comparator.comparingDouble(each -> way.dot(each.coarse
                                .corners()
                                .get(0)
                                .plus(each.coarse.corners().get(1))
                                .plus(each.coarse.corners().get(2)))))
                        .toList())
                .map(order -> Map.entry(shared(order), order))
                .min(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
        return new Cell.CellPair(
                tree(sorted.subList(0, some.size() / 2)), tree(sorted.subList(some.size() / 2, some.size())));
    }

    /** The edges between the first half of some elements and the second. */
    private static int shared(List<Element> ordered) {
        Set<Long> first = new HashSet<>();
        int count = 0;
        for (int k = 0; k < 3 * ordered.size(); k++) {
            long key = ordered.get(k / 3).edgeKey(k % 3);
            if (k / 3 < ordered.size() / 2) {
                first.add(key);
            } else if (first.contains(key)) {
                count++;
            }
        }
        return count;
    }

    /** It is this mesh if no element is marked. */
    VolumeMesh halving(Predicate<Element> marked) {
        Map<Long, Integer> middles = new HashMap<>();
        Function<Element, Cell> halve =
                each -> each.halves(middles.computeIfAbsent(each.longestKey(), key -> vertices + middles.size()));
        Cell before = root, after = root.map(each -> marked.test(each) ? halve.apply(each) : each);
        while (!after.equals(before)) {
            before = after;
            after = before.map(each -> middles.containsKey(each.edgeKey(0))
                            || middles.containsKey(each.edgeKey(1))
                            || middles.containsKey(each.edgeKey(2))
                    ? halve.apply(each)
                    : each);
        }
        return after.equals(root) ? this : new VolumeMesh(after, vertices + middles.size());
    }

    /** Halves those that fail a test, which any thread may make, until none does. Each new mesh is shown to the check. */
    VolumeMesh refinedUntil(Predicate<Element> serves, BiConsumer<VolumeMesh, Element> check) {
        Set<Element> passed = ConcurrentHashMap.newKeySet();
        for (VolumeMesh mesh = this; ; ) {
            List<Element> untried = mesh.elements.stream()
                    .filter(each -> !passed.contains(each))
                    .toList();
            Parallel.forRanges(
                    "",
                    untried.size(),
                    32,
                    (from, to) ->
                            untried.subList(from, to).stream().filter(serves).forEach(passed::add));
            Optional<Element> smallest = untried.stream()
                    .filter(each -> !passed.contains(each))
                    .min(Comparator.comparingDouble(each -> each.size));
            if (smallest.isEmpty()) {
                return mesh;
            }
            mesh = mesh.halving(each -> !passed.contains(each));
            check.accept(mesh, smallest.get());
        }
    }

    private synchronized STRtree index() {
        STRtree known = index;
        if (known == null) {
            known = new STRtree();
            for (int k = 0; k < elements.size(); k++) {
                Envelope box = Boxes.holding(elements.get(k).outline().stream());
                box.expandBy(
                        BULGE * elements.get(k).size + 4 * Math.ulp(Math.abs(box.getMaxX()) + Math.abs(box.getMaxY())));
                known.insert(box, k);
            }
            known.build();
            index = known;
        }
        return known;
    }

    /** In the element of a region that a point is deepest in, if any is near. */
    Optional<Location> locate(Point point, int region) {
        List<?> near = index().query(Boxes.at(point));
        Location best = null;
        for (Object each : near) {
            int number = (Integer) each;
            if (elements.get(number).coarse.region() == region && (best == null || best.depth() < 0)) {
                Location own = in(number, point);
                best = Double.isFinite(own.depth())
                                && (best == null
                                        || own.depth() * elements.get(number).size
                                                > best.depth() * elements.get(best.element).size)
                        ? own
                        : best;
            }
        }
        return Optional.ofNullable(best);
    }

    Location in(int element, Point point) {
        double[] at = elements.get(element).locate(point);
        return new Location(element, at[0], at[1]);
    }
}
