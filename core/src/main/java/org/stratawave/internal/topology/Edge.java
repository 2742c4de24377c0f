package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.PathPolygon;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/**
 * An edge of a scene's graph, with all the curves that run along it. It has the direction of the first.
 *
 * @param curves more than one where bodies share a side, say
 */
record Edge(List<DirectedCurve> curves, PathPolygon polygon) {
    /** A curve, and whether it runs the same way as the edge. */
    record DirectedCurve(SceneCurve curve, boolean forwards) {}

    /** Curves that have been cut wherever they meet are the same if they share their ends and one more point. */
    static List<Edge> of(List<SceneCurve> parts, double tolerance) {
        List<Edge> edges = new ArrayList<>();
        Map<Set<Point>, List<Edge>> byEnds = new HashMap<>();
        List<Edge> loops = new ArrayList<>();
        for (SceneCurve part : parts) {
            Piece piece = part.piece();
            Edge edge = new Edge(
                    new ArrayList<>(List.of(new DirectedCurve(part, true))),
                    new PathPolygon(
                            piece.path(), piece.start().at(), piece.end().at()));
            edges.add(edge);
            if (piece.path().periodic()) {
                loops.add(edge);
            } else {
                byEnds.computeIfAbsent(
                                Set.copyOf(List.of(
                                        piece.start().vertex(), piece.end().vertex())),
                                key -> new ArrayList<>())
                        .add(edge);
            }
        }
        byEnds.values().forEach(group -> group.forEach(edge -> edge.absorb(group, tolerance)));
        // A smooth closed curve that nothing cuts has no ends to be found by.
        STRtree index = new STRtree();
        loops.forEach(loop -> index.insert(loop.polygon.bounds(), loop));
        for (Edge loop : loops) {
            if (loop.curves.isEmpty()) {
                continue;
            }
            Point start = loop.piece().start().at();
            List<Edge> near = new ArrayList<>();
            index.query(Boxes.at(start), other -> near.add((Edge) other));
            near.removeIf(other ->
                    other.polygon.bounds().getArea() > 2 * loop.polygon.bounds().getArea());
            loop.absorb(near, tolerance);
        }
        edges.removeIf(edge -> edge.curves.isEmpty());
        return edges;
    }

    /** Takes over the curves of those edges that coincide with this one, and leaves them empty. */
    private void absorb(List<Edge> others, double tolerance) {
        for (Edge other : others) {
            if (curves.isEmpty()
                    || other.curves.isEmpty()
                    || other.curves.get(0).curve.isOfSameCurve(curves.get(0).curve)) {
                continue;
            }
            Path path = piece().path(), otherPath = other.piece().path();
            double place = new IndexedPath(otherPath).placeOf(path.at(0.5), 4 * tolerance);
            if (!Double.isNaN(place)) {
                boolean forwards = path.velocity(0.5).dot(otherPath.velocity(place)) > 0;
                other.curves.forEach(each -> curves.add(new DirectedCurve(each.curve, each.forwards == forwards)));
                other.curves.clear();
            }
        }
    }

    Piece piece() {
        return curves.get(0).curve.piece();
    }

    List<DirectedCurve> curves(Predicate<SceneCurve> wanted) {
        return curves.stream().filter(each -> wanted.test(each.curve)).toList();
    }

    boolean has(CurveOrigin origin) {
        return curves.stream().anyMatch(each -> each.curve.origin() == origin);
    }

    /** For messages. */
    String place() {
        Point middle = piece().path().at(0.5);
        return Require.place(middle.x(), middle.y());
    }
}
