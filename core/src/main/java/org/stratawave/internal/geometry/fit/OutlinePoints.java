package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** The distinct points of a closed outline. Indices wrap, and span i runs from point i to the next. */
final class OutlinePoints {
    /** With fewer points, round numbers are meant as they stand. */
    static final int MANY = 50;

    /** Single precision keeps this share of a shape's size, and many files have passed through it. */
    private static final double SINGLE_PRECISION = 1e-7;

    final int count;
    final double size;

    /** Half the last decimal place, if all points are rounded to one that is small beside the shape; or zero. */
    final double rounding;

    private final List<Point> points;
    private final double[] turns;

    OutlinePoints(List<Point> given) {
        points = distinct(given);
        count = points.size();
        Require.that(count >= 3, "an outline needs at least three distinct points");
        List<Path> sides = IntStream.range(0, count)
                .<Path>mapToObj(i -> ChebyshevPath.segment(at(i), at(i + 1)))
                .toList();
        // Faults in the points themselves are named before smoothing can hide them.
        size = Contour.of(sides, true).size();
        turns = IntStream.range(0, count)
                .mapToDouble(i -> PlaneVectors.angle(chord(i - 1), chord(i)))
                .toArray();
        rounding = isSampledPolygon() ? 0 : lastPlace();
    }

    private static List<Point> distinct(List<Point> given) {
        double reach = given.stream()
                .mapToDouble(z -> z.minus(given.get(0)).length())
                .max()
                .orElse(0);
        Require.finite(reach, "every coordinate of an outline");
        List<Point> points = new ArrayList<>();
        for (Point z : given) {
            if (points.isEmpty() || z.minus(points.get(points.size() - 1)).length() > 1e-10 * reach) {
                points.add(z);
            }
        }
        return PathChain.withoutClosingPoint(points);
    }

    /** Rounding a curve leaves single steps, so if every side has a point exactly on it, nothing was rounded. */
    private boolean isSampledPolygon() {
        return IntStream.range(0, count).allMatch(i -> Math.min(Math.abs(turn(i)), Math.abs(turn(i + 1))) < 1e-9);
    }

    private double lastPlace() {
        int first = (int) Math.ceil(2 - Math.log10(size));
        for (int places = first; places < first + 6; places++) {
            double scale = Math.pow(10, places);
            if (points.stream()
                    .flatMap(z -> Stream.of(z.x() * scale, z.y() * scale))
                    .allMatch(v -> Math.abs(v - Math.rint(v)) < 1e-6)) {
                return 0.5 / scale;
            }
        }
        return 0;
    }

    /** How far rounding can put a point from the line through two others. Each may move by √2 times the rounding. */
    double straightness() {
        double moved = count >= MANY || rounding < 2e-4 * size ? rounding : 0;
        return Math.max(2 * Math.sqrt(2) * moved, SINGLE_PRECISION * size);
    }

    int index(int i) {
        return Math.floorMod(i, count);
    }

    Point at(int i) {
        return points.get(index(i));
    }

    Point chord(int span) {
        return at(span + 1).minus(at(span));
    }

    double length(int span) {
        return chord(span).length();
    }

    /** Positive to the left. */
    double turn(int i) {
        return turns[index(i)];
    }

    double curvature(int i) {
        return 2 * turn(i) / (length(i - 1) + length(i));
    }

    /** The distance of a point from the straight line between two others. */
    double offset(int i, int from, int to) {
        return PlaneVectors.distance(at(i), at(from), at(to));
    }

    /** Whether the points between two lie within a distance of the straight line. */
    boolean isStraight(int from, int to, double distance) {
        return IntStream.range(from + 1, to).allMatch(i -> offset(i, from, to) <= distance);
    }
}
