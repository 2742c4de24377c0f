package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.EdgeCondition;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** The curves that the edges of a first mesh must follow, divided into segments: the pieces round and in the graded regions, and the kinks of their k². */
final class Constraints {
    /** A segment turns through at most so many radians. */
    private static final double MOST_TURN = 0.6;

    /** Relative to the extent: points this close are one, and no segment is shorter. */
    private static final double SAME = 1e-11;

    /** So that the numbers of new vertices do not depend on any hash. */
    static final Comparator<Segment> IN_ORDER =
            Comparator.comparingLong(segment -> Element.key(segment.start, segment.end));

    /** The vertices so far. */
    final List<Point> points = new ArrayList<>();

    private final Arrangement arrangement;
    private final double slack;
    private final Map<Point, Integer> numbers = new HashMap<>();
    private final List<Constraint> curves = new ArrayList<>();

    /** A curve with its vertices, by parameter. The piece's number is −1 for a kink. */
    record Constraint(Path path, int piece, NavigableMap<Double, Integer> marks) {}

    /** The part of a curve between two of its vertices. */
    record Segment(Constraint curve, double from, double to, int start, int end) {}

    Constraints(Arrangement arrangement, List<Integer> pieces, double extent) {
        this.arrangement = arrangement;
        slack = Math.max(SAME * extent, 10 * arrangement.tolerance());
        for (int number : pieces) {
            Piece piece = arrangement.edges().get(number).piece();
            add(
                    piece.path(),
                    number,
                    vertex(piece.start().vertex()),
                    vertex(piece.end().vertex()));
        }
    }

    private void add(Path path, int piece, int start, int end) {
        curves.add(new Constraint(path, piece, new TreeMap<>(Map.of(0.0, start, 1.0, end))));
    }

    private int vertex(Point point) {
        return numbers.computeIfAbsent(point, key -> {
            points.add(key);
            return points.size() - 1;
        });
    }

    /** Adds the parts of some kinks that are in the regions of one variation. */
    void addKinks(List<Variation.Kink> kinks, Variation owner) {
        List<Constraint> pieces =
                curves.stream().filter(curve -> curve.piece >= 0).toList();
        for (Variation.Kink kink : kinks) {
            ToDoubleFunction<Point> off = z -> (kink.level() ? z.y() : z.x()) - kink.at(),
                    along = z -> kink.level() ? z.x() : z.y();
            NavigableMap<Double, Point> stops = new TreeMap<>();
            pieces.forEach(curve -> crossings(curve, off).forEach(z -> stops.put(along.applyAsDouble(z), z)));
            for (Variation.Kink other : kinks) {
                if (other.level() != kink.level()
                        && stops.subMap(other.at() - slack, other.at() + slack).isEmpty()) {
                    stops.put(
                            other.at(),
                            kink.level() ? new Point(other.at(), kink.at()) : new Point(kink.at(), other.at()));
                }
            }
            List<Point> ordered = List.copyOf(stops.values());
            List<Point> middles = IntStream.range(1, ordered.size())
                    .mapToObj(k -> ordered.get(k - 1).plus(ordered.get(k)).times(0.5))
                    .toList();
            List<List<Arrangement.Passing>> touched = arrangement.edgesThrough(middles, slack);
            for (int k = 0; k < middles.size(); k++) {
                int region = touched.get(k).isEmpty() ? arrangement.regionAt(middles.get(k)) : Piece.SOLID;
                if (region != Piece.SOLID
                        && owner.equals(arrangement.media().get(region).variation())) {
                    add(
                            ChebyshevPath.segment(ordered.get(k), ordered.get(k + 1)),
                            -1,
                            vertex(ordered.get(k)),
                            vertex(ordered.get(k + 1)));
                }
            }
        }
    }

    /** The vertices of a curve that are on a line, after one has been put wherever it crosses. */
    private List<Point> crossings(Constraint curve, ToDoubleFunction<Point> off) {
        int steps = curve.path.steps();
        for (int j = 0; j < steps; j++) {
            double from = (double) j / steps, to = (j + 1.0) / steps;
            boolean above = off.applyAsDouble(curve.path.at(from)) > 0;
            if (above != (off.applyAsDouble(curve.path.at(to)) > 0)) {
                double t = Bisection.lastWhere(from, to, own -> (off.applyAsDouble(curve.path.at(own)) > 0) == above);
                if (curve.marks.values().stream()
                        .allMatch(vertex ->
                                points.get(vertex).minus(curve.path.at(t)).length() > slack)) {
                    curve.marks.put(t, vertex(curve.path.at(t)));
                }
            }
        }
        return curve.marks.values().stream()
                .map(points::get)
                .filter(z -> Math.abs(off.applyAsDouble(z)) <= slack)
                .toList();
    }

    List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        for (Constraint curve : curves) {
            List<Map.Entry<Double, Integer>> marks = List.copyOf(curve.marks.entrySet());
            for (int k = 1; k < marks.size(); k++) {
                segments.add(new Segment(
                        curve,
                        marks.get(k - 1).getKey(),
                        marks.get(k).getKey(),
                        marks.get(k - 1).getValue(),
                        marks.get(k).getValue()));
            }
        }
        return segments;
    }

    double length(Segment segment) {
        return points.get(segment.end).minus(points.get(segment.start)).length();
    }

    /** At some share of its parameter. It throws if the segment is too short for that. */
    void split(Segment segment, double share) {
        double t = segment.from + share * (segment.to - segment.from);
        Point at = segment.curve.path.at(t);
        Require.that(
                at.minus(points.get(segment.start)).length() > slack / 10,
                "a graded region cannot be divided into triangles near " + Require.place(at.x(), at.y())
                        + ": let the curves there meet at an angle, or move them apart");
        segment.curve.marks.put(t, vertex(at));
    }

    /** Into segments of at most some length, which follow their curves to some share of it. A screen has two at least, so that its sides can be told apart. */
    void divide(double size, double accuracy) {
        for (Segment segment : segments()) {
            Path path = segment.curve.path;
            double span = segment.to - segment.from;
            double length = IntStream.range(0, path.steps())
                            .mapToDouble(j -> path.velocity(segment.from + span * (j + 0.5) / path.steps())
                                    .length())
                            .average()
                            .orElseThrow()
                    * span;
            boolean screen = segment.curve.piece >= 0
                    && arrangement.edges().get(segment.curve.piece).condition() instanceof EdgeCondition.Screen;
            int parts = (int) Math.max(screen ? 2 : path.isCurved() ? 3 : 1, Math.ceil(length / size));
            IntStream.range(1, parts).forEach(j -> split(segment, (double) j / parts));
        }
        halveWhile(segment -> segment.curve.path.isCurved()
                && (length(segment) > 1.1 * size
                        || turn(segment) > MOST_TURN
                        || CoarseTriangle.SideOnCurve.of(segment.curve.path, segment.from, segment.to, null)
                                        .roughness()
                                > accuracy * size));
    }

    private static double turn(Segment segment) {
        IntFunction<Point> normal = j -> segment.curve.path.normal(segment.from + (segment.to - segment.from) * j / 8);
        return IntStream.range(0, 8)
                .mapToDouble(j -> normal.apply(j + 1).minus(normal.apply(j)).length())
                .sum();
    }

    void halveWhile(Predicate<Segment> tooLong) {
        for (List<Segment> found = segments(); !found.isEmpty(); ) {
            found = segments().stream().filter(tooLong).toList();
            found.forEach(segment -> split(segment, 0.5));
        }
    }
}
