package org.stratawave.script.internal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/**
 * A wall or an interface as it is drawn: a polyline from left to right, which is flat beyond its ends.
 *
 * @param corners at least one
 */
record BoundaryPolyline(List<Point> corners) {
    static BoundaryPolyline flat(double level) {
        return new BoundaryPolyline(List.of(new Point(0, level)));
    }

    /** Along some parts; or with none, at a level. */
    static BoundaryPolyline of(List<Shape> parts, double level) {
        return parts.isEmpty()
                ? flat(level)
                : new BoundaryPolyline(parts.stream()
                        .map(BoundaryPolyline::rightwards)
                        .sorted(Comparator.comparingDouble(
                                points -> points.get(0).x()))
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<Point> rightwards(Shape curve) {
        List<Point> points = new ArrayList<>(curve.getPolyline());
        if (points.get(0).x() > points.get(points.size() - 1).x()) {
            Collections.reverse(points);
        }
        return points;
    }

    /** Moved up or down, so that its left end is at some height. */
    BoundaryPolyline startingAt(double level) {
        Point rise = new Point(0, level - corners.get(0).y());
        return new BoundaryPolyline(corners.stream().map(rise::plus).toList());
    }

    DoubleSummaryStatistics heights() {
        return corners.stream().mapToDouble(Point::y).summaryStatistics();
    }

    List<Point> between(double from, double to) {
        return Stream.of(
                        Stream.of(at(from)),
                        corners.stream().filter(z -> z.x() > from && z.x() < to),
                        Stream.of(at(to)))
                .flatMap(Function.identity())
                .toList();
    }

    Point at(double x) {
        for (int k = 1; k < corners.size(); k++) {
            Point left = corners.get(k - 1), right = corners.get(k);
            if (left.x() <= x && x < right.x()) {
                return left.plus(right.minus(left).times((x - left.x()) / (right.x() - left.x())));
            }
        }
        return new Point(
                x, corners.get(x < corners.get(0).x() ? 0 : corners.size() - 1).y());
    }
}
