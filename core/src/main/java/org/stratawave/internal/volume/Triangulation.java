package org.stratawave.internal.volume;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** The first mesh of the graded regions: Delaunay's triangles, with the segments of the curves split until each is an edge. See "Resolution" in docs/method/graded.md. */
final class Triangulation {
    private static final int MOST_ROUNDS = 60;

    /** In so many rounds, a segment is also split if the angle opposite it has a cosine below this. */
    private static final int SHAPING_ROUNDS = 10;

    private static final double OBTUSE = -0.6;

    /** A segment is split no nearer to an end than this share. */
    private static final double LEAST_SHARE = 0.02;

    /** Away from its corners, a curved triangle's Jacobian must be this share of the straight one's. At a cusp it is zero. */
    private static final double LEAST_JACOBIAN = 0.12;

    private final Arrangement arrangement;
    private final Constraints constraints;
    private final List<Point> inner;
    private final Map<Integer, List<Face>> faces;

    private List<Point> points = List.of();

    /** Each is anticlockwise. */
    private List<int[]> triangles = List.of();

    /** By an edge's vertices in order: the triangle on its left, times three, plus its number there. */
    private final Map<List<Integer>, Integer> halves = new HashMap<>();

    private final Map<Long, Constraints.Segment> segments = new HashMap<>();

    /** By the numbers of the triangles that are in graded regions. */
    private final NavigableMap<Integer, CoarseTriangle> kept = new TreeMap<>();

    /** The faces are by piece. */
    Triangulation(Arrangement arrangement, Constraints constraints, List<Point> inner, Map<Integer, List<Face>> faces) {
        this.arrangement = arrangement;
        this.constraints = constraints;
        this.inner = inner;
        this.faces = faces;
        for (int round = 0; ; round++) {
            triangulate();
            Map<Constraints.Segment, Double> splits = missing();
            if (splits.isEmpty()) {
                classify();
                splits = misshapen(round < SHAPING_ROUNDS);
            }
            if (splits.isEmpty()) {
                return;
            }
            Point at = points.get(splits.keySet().iterator().next().start());
            Require.that(
                    round < MOST_ROUNDS,
                    "a graded region cannot be divided into triangles near " + Require.place(at.x(), at.y())
                            + ": move the curves there apart");
            splits.forEach(constraints::split);
        }
    }

    private void triangulate() {
        Parallel.stopIfInterrupted();
        List<Point> all = new ArrayList<>(constraints.points);
        all.addAll(inner);
        Envelope box = Boxes.holding(all.stream());
        Point centre = Boxes.centre(box);
        // With these, no curve is on the hull, where rounding would leave slivers.
        IntStream.range(0, 4)
                .forEach(k ->
                        all.add(centre.plus(new Point(k % 2 - 0.5, (k >> 1) - 0.5).times(3 * box.getDiameter()))));
        points = all;
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        // Each vertex carries its number as its z.
        builder.setSites(IntStream.range(0, all.size())
                .mapToObj(k ->
                        new Coordinate(all.get(k).x() - centre.x(), all.get(k).y() - centre.y(), k))
                .toList());
        List<?> rings = builder.getSubdivision().getTriangleCoordinates(false);
        triangles = rings.stream()
                .map(Coordinate[].class::cast)
                .map(ring -> Stream.of(ring)
                        .limit(3)
                        .mapToInt(corner -> (int) corner.z)
                        .toArray())
                .toList();
        halves.clear();
        for (int half = 0; half < 3 * triangles.size(); half++) {
            halves.put(List.of(vertex(half, 0), vertex(half, 1)), half);
        }
        segments.clear();
        constraints.segments().forEach(segment -> segments.put(Element.key(segment.start(), segment.end()), segment));
    }

    /** An edge's start (0), its end (1), or the corner opposite it (2). */
    private int vertex(int half, int which) {
        return triangles.get(half / 3)[(half + which) % 3];
    }

    private Constraints.@Nullable Segment segment(int half) {
        return segments.get(Element.key(vertex(half, 0), vertex(half, 1)));
    }

    private double cosine(Constraints.Segment segment, Point apex) {
        Point one = points.get(segment.start()).minus(apex),
                other = points.get(segment.end()).minus(apex);
        return one.dot(other) / (one.length() * other.length());
    }

    /** Beneath a vertex, so that the two sides of a thin gap come to have theirs opposite each other. */
    private double shareBeneath(Constraints.Segment segment, Point apex) {
        Point start = points.get(segment.start()),
                chord = points.get(segment.end()).minus(start);
        double share = apex.minus(start).dot(chord) / chord.dot(chord);
        return share > LEAST_SHARE && share < 1 - LEAST_SHARE ? share : 0.5;
    }

    private Map<Constraints.Segment, Double> missing() {
        Map<Constraints.Segment, Double> splits = new TreeMap<>(Constraints.IN_ORDER);
        for (Constraints.Segment segment : constraints.segments()) {
            if (!halves.containsKey(List.of(segment.start(), segment.end()))) {
                splits.put(
                        segment,
                        shareBeneath(
                                segment,
                                Collections.min(points, Comparator.comparingDouble(apex -> cosine(segment, apex)))));
            }
        }
        return splits;
    }

    /** Spreads each region from its pieces, across every edge that is not on one. */
    private void classify() {
        kept.clear();
        Deque<int[]> waiting = new ArrayDeque<>();
        segments.values().stream()
                .filter(segment -> segment.curve().piece() >= 0)
                .forEach(segment -> {
                    Piece piece =
                            arrangement.edges().get(segment.curve().piece()).piece();
                    waiting.add(new int[] {
                        Objects.requireNonNull(halves.get(List.of(segment.start(), segment.end()))) / 3, piece.back()
                    });
                    waiting.add(new int[] {
                        Objects.requireNonNull(halves.get(List.of(segment.end(), segment.start()))) / 3, piece.front()
                    });
                });
        while (!waiting.isEmpty()) {
            int[] next = waiting.remove();
            if (!arrangement.isGraded(next[1]) || kept.containsKey(next[0])) {
                continue;
            }
            kept.put(next[0], coarse(next[0], next[1]));
            for (int half = 3 * next[0]; half < 3 * next[0] + 3; half++) {
                Constraints.Segment segment = segment(half);
                if (segment == null || segment.curve().piece() < 0) {
                    waiting.add(new int[] {twin(half) / 3, next[1]});
                }
            }
        }
    }

    private int twin(int half) {
        return Objects.requireNonNull(halves.get(List.of(vertex(half, 1), vertex(half, 0))));
    }

    private CoarseTriangle coarse(int triangle, int region) {
        List<CoarseTriangle.@Nullable SideOnCurve> sides = new ArrayList<>();
        for (int half = 3 * triangle; half < 3 * triangle + 3; half++) {
            Constraints.Segment segment = segment(half);
            if (segment == null) {
                sides.add(null);
                continue;
            }
            // A piece has its front on its right, and an edge has its triangle on its left.
            boolean front = segment.start() != vertex(half, 0);
            Face face = faces.getOrDefault(segment.curve().piece(), List.of()).stream()
                    .filter(each -> each.front() == front)
                    .findFirst()
                    .orElse(null);
            sides.add(CoarseTriangle.SideOnCurve.of(
                    segment.curve().path(),
                    front ? segment.to() : segment.from(),
                    front ? segment.from() : segment.to(),
                    face));
        }
        return new CoarseTriangle(
                IntStream.of(triangles.get(triangle)).mapToObj(points::get).toList(),
                sides,
                arrangement.media().get(region),
                region);
    }

    private Map<Constraints.Segment, Double> misshapen(boolean shaping) {
        Map<Constraints.Segment, Double> splits = new TreeMap<>(Constraints.IN_ORDER);
        kept.forEach((triangle, coarse) -> {
            boolean folded = coarse.isCurved() && isFolded(coarse);
            for (int half = 3 * triangle; half < 3 * triangle + 3; half++) {
                Constraints.Segment segment = segment(half);
                Point apex = points.get(vertex(half, 2));
                if (segment != null && (shaping || folded) && cosine(segment, apex) < OBTUSE) {
                    splits.put(segment, shareBeneath(segment, apex));
                } else if (segment != null && folded && segment.curve().path().isCurved()) {
                    splits.putIfAbsent(segment, 0.5);
                }
            }
        });
        return splits;
    }

    private static boolean isFolded(CoarseTriangle coarse) {
        Point one = coarse.corners().get(1).minus(coarse.corners().get(0)),
                other = coarse.corners().get(2).minus(coarse.corners().get(0));
        double straight = PlaneVectors.cross(one, other);
        for (int i = 0; i <= 4; i++) {
            for (int j = 0; i + j <= 4; j++) {
                boolean corner = i == 4 || j == 4 || i + j == 0;
                if (!(coarse.jacobian(new double[] {(4 - i - j) / 4.0, i / 4.0, j / 4.0})
                        >= (corner ? -1e-6 : LEAST_JACOBIAN) * straight)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Triangles share a vertex only if edges that are on no face join them there, so a screen parts its two sides. */
    List<Element> elements() {
        DisjointSets corners = new DisjointSets(3 * triangles.size());
        kept.forEach((triangle, coarse) -> {
            for (int edge = 0; edge < 3; edge++) {
                CoarseTriangle.SideOnCurve side = coarse.sides().get(edge);
                if (side == null || side.face() == null) {
                    int twin = twin(3 * triangle + edge);
                    corners.join(3 * triangle + edge, twin / 3 * 3 + (twin + 1) % 3);
                }
            }
        });
        return kept.entrySet().stream()
                .map(each -> new Element(
                        each.getValue(),
                        IntStream.range(0, 3)
                                .map(k -> corners.find(3 * each.getKey() + k))
                                .toArray()))
                .toList();
    }
}
