package org.stratawave.script.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.value.Point;

/** Which closed curves of a drawing lie inside which. The parent of one is the smallest that goes round it. */
final class Nesting {
    private static final int NONE = -1;

    private final int[] parents;
    private final Map<Integer, List<Integer>> children;

    /** Each curve is given by samples. */
    Nesting(List<List<Point>> curves) {
        List<Geometry> regions = curves.stream().map(Nesting::region).toList();
        double[] areas = regions.stream().mapToDouble(Geometry::getArea).toArray();
        STRtree tree = new STRtree();
        for (int k = 0; k < regions.size(); k++) {
            tree.insert(regions.get(k).getEnvelopeInternal(), k);
        }
        parents = new int[regions.size()];
        Arrays.fill(parents, NONE);
        for (int k = 0; k < regions.size(); k++) {
            PreparedGeometry region = PreparedGeometryFactory.prepare(regions.get(k));
            for (Object found : tree.query(regions.get(k).getEnvelopeInternal())) {
                if (found instanceof Integer other
                        && other != k
                        && (parents[other] == NONE || areas[k] < areas[parents[other]])
                        && region.containsProperly(regions.get(other))) {
                    parents[other] = k;
                }
            }
        }
        children = IntStream.range(0, parents.length).boxed().collect(Collectors.groupingBy(k -> parents[k]));
    }

    private static Geometry region(List<Point> samples) {
        return new GeometryFactory()
                .createPolygon(Stream.concat(samples.stream(), Stream.of(samples.get(0)))
                        .map(z -> new Coordinate(z.x(), z.y()))
                        .toArray(Coordinate[]::new));
    }

    List<Integer> children(int curve) {
        return children.getOrDefault(curve, List.of());
    }

    /** The number of its ancestors. */
    int depth(int curve) {
        int depth = 0;
        for (int k = parents[curve]; k != NONE; k = parents[k]) {
            depth++;
        }
        return depth;
    }
}
