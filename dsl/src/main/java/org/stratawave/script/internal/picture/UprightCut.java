package org.stratawave.script.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.Body;
import org.stratawave.value.Point;

/** The upright plane at some z, as it cuts bodies of revolution. Their curves are given as the right halves of their sections through their axes. */
record UprightCut(double z) {
    /** Off its axis a straight side becomes a hyperbola, which is drawn in so many parts for each side. */
    private static final int PARTS = 24;

    /** What a closed curve encloses in the plane, as polygons. That of an endless body is itself. */
    List<List<Point>> areas(Body body, List<Point> ring) {
        Point axis = body.getShape().getAxis();
        return axis == null
                ? List.of(ring)
                : bothSides(
                        axis,
                        List.of(radii(axis, ring).stream()
                                .map(point -> inPlane(axis, point))
                                .toList()));
    }

    /** The lines that a curve leaves in the plane. What is on their right stays so. */
    List<List<Point>> lines(Body body, List<Point> line) {
        Point axis = body.getShape().getAxis();
        if (axis == null) {
            return List.of(line);
        }
        List<Point> points = radii(axis, line);
        List<List<Point>> parts = new ArrayList<>();
        double offset = Math.abs(z - axis.y());
        for (int j = 1; j < points.size(); j++) {
            if (Math.max(points.get(j - 1).x(), points.get(j).x()) > offset) {
                if (j == 1 || points.get(j - 1).x() <= offset) {
                    parts.add(new ArrayList<>(List.of(inPlane(axis, points.get(j - 1)))));
                }
                parts.get(parts.size() - 1).add(inPlane(axis, points.get(j)));
            }
        }
        return bothSides(axis, parts);
    }

    /** With the radius for x, and with a point wherever the line reaches the plane. */
    private List<Point> radii(Point axis, List<Point> line) {
        double offset = Math.abs(z - axis.y());
        int parts = offset == 0 || line.size() > 8 * PARTS ? 1 : PARTS;
        List<Point> points = new ArrayList<>();
        for (int j = 0; j <= (line.size() - 1) * parts; j++) {
            Point from = line.get(j / parts), to = line.get(Math.min(line.size() - 1, j / parts + 1));
            Point own = from.plus(to.minus(from).times((double) (j % parts) / parts))
                    .minus(new Point(axis.x(), 0));
            Point before = j == 0 ? own : points.get(points.size() - 1);
            if ((own.x() - offset) * (before.x() - offset) < 0) {
                points.add(new Point(
                        offset, before.y() + (own.y() - before.y()) * (offset - before.x()) / (own.x() - before.x())));
            }
            points.add(own);
        }
        return points;
    }

    private Point inPlane(Point axis, Point point) {
        double offset = z - axis.y();
        return new Point(axis.x() + Math.sqrt(Math.max(0, point.x() * point.x() - offset * offset)), point.y());
    }

    private static List<List<Point>> bothSides(Point axis, List<List<Point>> right) {
        return right.stream()
                .flatMap(line -> Stream.of(line, mirrored(axis, line)))
                .toList();
    }

    /** In the axis, and backwards. */
    static List<Point> mirrored(Point axis, List<Point> line) {
        return IntStream.range(0, line.size())
                .mapToObj(j -> line.get(line.size() - 1 - j))
                .map(point -> new Point(2 * axis.x() - point.x(), point.y()))
                .toList();
    }
}
