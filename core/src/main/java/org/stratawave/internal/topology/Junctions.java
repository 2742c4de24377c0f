package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.geometry.curve.Intersections;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.SubPath;
import org.stratawave.value.Point;

/** Cuts curves wherever they meet, so that those that meet share exactly one point.  */
final class Junctions {
    private final List<SceneCurve> curves;
    private final SectionHeights levels;
    private final double tolerance;
    private final boolean withAxis;
    /** By x, so that the one at a place is found quickly. */
    private final TreeMap<Double, List<Point>> points = new TreeMap<>();

    private final Map<Integer, Map<Point, Double>> cuts = new HashMap<>();

    /** Places within the tolerance, a distance, count as one. */
    Junctions(List<SceneCurve> curves, SectionHeights levels, double tolerance) {
        this.curves = curves;
        this.levels = levels;
        this.tolerance = tolerance;
        withAxis = curves.stream().anyMatch(curve -> curve.origin() == CurveOrigin.AXIS);
        if (curves.stream().anyMatch(curve -> !curve.isOfSameCurve(curves.get(0)))) {
            findAll();
        }
    }

    private void findAll() {
        List<Envelope> boxes = curves.stream()
                .map(curve -> IndexedPath.around(curve.piece().path()))
                .toList();
        STRtree index = new STRtree();
        for (int k = 0; k < curves.size(); k++) {
            index.insert(boxes.get(k), k);
        }
        // Among many bodies most meet nothing, and need no index.
        Map<Integer, IndexedPath> indexedPaths = new HashMap<>();
        IntFunction<IndexedPath> indexed = number -> indexedPaths.computeIfAbsent(
                number, key -> new IndexedPath(curves.get(key).piece().path()));
        curves.stream()
                .filter(curve -> curve.origin().isOfWall() || curve.origin() == CurveOrigin.SEABED)
                .forEach(this::addEndsOnWalls);
        curves.stream()
                .filter(curve -> curve.origin() == CurveOrigin.CUT)
                .forEach(curve -> junction(curve.piece().start().at()));
        for (int k = 0; k < curves.size(); k++) {
            Envelope box = new Envelope(boxes.get(k));
            box.expandBy(tolerance);
            TreeSet<Integer> near = new TreeSet<>();
            index.query(box, other -> near.add((Integer) other));
            for (int other : near.tailSet(k, false)) {
                if (!curves.get(k).isOfSameCurve(curves.get(other))) {
                    for (Intersections.Contact contact :
                            Intersections.between(indexed.apply(k), indexed.apply(other), tolerance)) {
                        Point at = junction(contact.at());
                        cut(k, at, contact.first());
                        cut(other, at, contact.second());
                    }
                }
            }
            indexedPaths.remove(k);
        }
    }

    /** The ground's own ends are exact, so they come first. Terrain that was levelled ends a little off its path. */
    private void addEndsOnWalls(SceneCurve curve) {
        for (End end : List.of(curve.piece().start(), curve.piece().end())) {
            for (int k = 0; k < curves.size() && curves.get(k).origin() == CurveOrigin.LEVEL; k++) {
                Point from = curves.get(k).piece().start().at(),
                        to = curves.get(k).piece().end().at();
                double t = (end.at().x() - from.x()) / (to.x() - from.x());
                if (from.y() == end.at().y() && t >= 0 && t <= 1) {
                    cut(k, junction(end.at()), t);
                }
            }
        }
    }

    private @Nullable Point known(Point at) {
        return points.subMap(at.x() - 4 * tolerance, true, at.x() + 4 * tolerance, true).values().stream()
                .flatMap(List::stream)
                .filter(point -> point.minus(at).length() <= 4 * tolerance)
                .findFirst()
                .orElse(null);
    }

    private Point junction(Point at) {
        Point known = known(at);
        if (known != null) {
            return known;
        }
        double y = levels.at(at).snapped(at.y(), 2 * tolerance);
        Point added = new Point(withAxis && Math.abs(at.x()) <= 2 * tolerance ? 0 : at.x() + 0.0, y + 0.0);
        points.computeIfAbsent(added.x(), key -> new ArrayList<>()).add(added);
        return added;
    }

    private void cut(int curve, Point at, double parameter) {
        cuts.computeIfAbsent(curve, key -> new LinkedHashMap<>()).putIfAbsent(at, parameter);
    }

    /** All the curves, in order, cut at the junctions. */
    List<SceneCurve> parts() {
        List<SceneCurve> parts = new ArrayList<>();
        for (int k = 0; k < curves.size(); k++) {
            if (curves.get(k).origin() != CurveOrigin.INTERFACE) {
                addParts(curves.get(k), cuts.getOrDefault(k, Map.of()), parts);
            }
        }
        return parts;
    }

    private void addParts(SceneCurve curve, Map<Point, Double> own, List<SceneCurve> parts) {
        Path path = curve.piece().path();
        TreeMap<Double, End> marks = new TreeMap<>();
        End start = joined(curve.piece().start()), end = joined(curve.piece().end());
        own.forEach((at, t) -> {
            if (path.periodic() || !(at.equals(start.at()) || at.equals(end.at()))) {
                marks.put(t, new End(at, End.Grading.SMOOTH));
            }
        });
        if (path.periodic() && marks.isEmpty()) {
            parts.add(curve);
            return;
        } else if (path.periodic()) {
            marks.put(marks.firstKey() + 1, marks.firstEntry().getValue());
        } else {
            marks.put(0.0, start);
            marks.put(1.0, end);
        }
        List<Map.Entry<Double, End>> ordered = List.copyOf(marks.entrySet());
        for (int k = 1; k < ordered.size(); k++) {
            Map.Entry<Double, End> from = ordered.get(k - 1), to = ordered.get(k);
            // A straight part is made anew, so that one along a wall lies exactly on it.
            Path part = path.isStraight() && !own.isEmpty()
                    ? ChebyshevPath.segment(from.getValue().at(), to.getValue().at())
                    : SubPath.of(path, from.getKey(), to.getKey());
            parts.add(curve.with(part, from.getValue(), to.getValue()));
        }
    }

    private End joined(End end) {
        Point known = known(end.at());
        return known == null ? end : new End(known, end.kind());
    }
}
