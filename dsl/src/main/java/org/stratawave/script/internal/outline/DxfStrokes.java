package org.stratawave.script.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.value.Point;

/** The strokes of DXF entities, each in the entity's own coordinates. */
final class DxfStrokes {
    private static final int HIGHEST_DEGREE = 25;

    /** In radians. */
    private static final double FLAT = 0.01;

    /** The bulge is the tangent of a quarter of the angle by which the way to the next vertex turns left. */
    private record Vertex(Point at, double bulge) {}

    private DxfStrokes() {}

    static Stroke arc(DxfEntity arc) {
        double radius = arc.number(40), start = arc.number(50), sweep = sweep(arc.number(51) - start, 360);
        Stroke exact =
                Stroke.arc(arc.point(10), new Point(radius, 0), new Point(0, radius), Math.toRadians(start), sweep);
        // Points that are measured from a distant centre are too noisy for a smooth curve.
        return sweep < FLAT ? Stroke.turning(exact.start(), exact.end(), sweep) : exact;
    }

    /** Seen from below, as where it was mirrored, it runs clockwise. */
    static Stroke ellipse(DxfEntity ellipse, boolean fromBelow) {
        Point major = ellipse.point(11);
        Point minor = new Point(-major.y(), major.x()).times(ellipse.number(40) * (fromBelow ? -1 : 1));
        double start = ellipse.number(41, 0);
        return Stroke.arc(
                ellipse.point(10), major, minor, start, sweep(ellipse.number(42, 2 * Math.PI) - start, 2 * Math.PI));
    }

    /** In radians, above zero and up to a whole turn, which a file may have rounded. */
    private static double sweep(double difference, double whole) {
        double turns = difference / whole;
        // Rounding may spoil a whole turn, but a very small angle that runs forwards is a flat arc.
        boolean flat = turns > 1e-12 && turns < 0.5;
        return 2 * Math.PI * (!flat && Math.abs(turns - Math.rint(turns)) < 1e-6 ? 1 : turns - Math.floor(turns));
    }

    static List<Stroke> lightPolyline(DxfEntity polyline) {
        List<Point> points = polyline.points(10);
        if (polyline.number(90, points.size()) != points.size()) {
            throw polyline.error("should have " + (int) polyline.number(90) + " vertices, but has " + points.size());
        }
        List<Vertex> vertices = new ArrayList<>();
        for (DxfEntity.CodedValue group : polyline.groups()) {
            if (group.code() == 10) {
                vertices.add(new Vertex(points.get(vertices.size()), 0));
            } else if (group.code() == 42 && !vertices.isEmpty()) {
                vertices.add(new Vertex(vertices.remove(vertices.size() - 1).at, polyline.number(group)));
            }
        }
        return through(vertices, polyline.hasFlag(1));
    }

    /** The frame of a smoothed polyline is among its vertices, but is not drawn. */
    static List<Stroke> polyline(DxfEntity polyline, List<DxfEntity> vertices) {
        return through(
                vertices.stream()
                        .filter(vertex -> !vertex.hasFlag(16))
                        .map(vertex -> new Vertex(vertex.point(10), vertex.number(42, 0)))
                        .toList(),
                polyline.hasFlag(1));
    }

    private static List<Stroke> through(List<Vertex> vertices, boolean closed) {
        return IntStream.range(0, closed ? vertices.size() : vertices.size() - 1)
                .mapToObj(k -> Stroke.turning(
                        vertices.get(k).at,
                        vertices.get((k + 1) % vertices.size()).at,
                        4 * Math.atan(vertices.get(k).bulge)))
                .toList();
    }

    /** A stroke from each knot to the next. */
    static List<Stroke> spline(DxfEntity spline) {
        List<Point> controls = spline.points(10);
        double[] knots = spline.numbers(40), given = spline.numbers(41);
        double[] weights =
                given.length > 0 ? given : controls.stream().mapToDouble(z -> 1).toArray();
        int degree = (int) spline.number(71);
        if (controls.isEmpty()) {
            throw spline.error(
                    "has no control points, so programs draw it differently: convert it to control vertices");
        } else if (degree < 1
                || degree > HIGHEST_DEGREE
                || controls.size() <= degree
                || knots.length != controls.size() + degree + 1
                || weights.length != controls.size()
                || Arrays.stream(weights).anyMatch(weight -> weight <= 0)
                || IntStream.range(1, knots.length).anyMatch(k -> knots[k] < knots[k - 1])) {
            throw spline.error("has knots or weights that do not suit its degree and its control points");
        }
        return IntStream.range(degree, controls.size())
                .filter(span -> knots[span + 1] > knots[span])
                .mapToObj(span -> Stroke.curve(t -> deBoor(controls, weights, knots, degree, span, t)))
                .toList();
    }

    private static Point deBoor(
            List<Point> controls, double[] weights, double[] knots, int degree, int span, double t) {
        int first = span - degree;
        double[] w = Arrays.copyOfRange(weights, first, span + 1);
        Point[] z = new Point[degree + 1];
        Arrays.setAll(z, j -> controls.get(first + j).times(w[j]));
        double along = t * (knots[span + 1] - knots[span]);
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double low = knots[first + j],
                        share = (knots[span] - low + along) / (knots[span + 1 + j - level] - low);
                z[j] = z[j - 1].times(1 - share).plus(z[j].times(share));
                w[j] = w[j - 1] * (1 - share) + w[j] * share;
            }
        }
        return z[degree].times(1 / w[degree]);
    }
}
