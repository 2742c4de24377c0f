package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Joins paths end to end. */
public final class PathChain {
    /** A gap of this share of the size is rounding: the sine of 2π in single precision is about as large. */
    private static final double GAP = 1e-7;

    /** A turn of fewer radians is rounding. It stays in the curve, but is not worth a corner's panels. */
    private static final double KINK = 1e-8;

    /** Curvatures that differ by this share are the same, as far as differences over a step in t can tell. */
    private static final double JUMP = 1e-3;

    private static final double STEP = 1e-6;

    private PathChain() {}

    /** Without a last point that repeats the first, also where rounding has moved it. */
    public static List<Point> withoutClosingPoint(List<Point> points) {
        int last = points.size() - 1;
        boolean repeats = last > 0 && points.get(last).minus(points.get(0)).length() <= gap(points);
        return repeats ? points.subList(0, last) : points;
    }

    private static double gap(List<Point> points) {
        double size = points.stream()
                .mapToDouble(z -> z.minus(points.get(0)).length())
                .max()
                .orElse(0);
        return GAP * Require.finite(size, "every coordinate");
    }

    /** The widest gap is how far any end was moved. */
    public record Joined(Contour contour, double widestGap) {}

    /** It is closed if the last path ends where the first starts. Each gap is closed by shearing the path before it. */
    public static Joined of(List<Path> given, double allowed) {
        boolean closed =
                given.get(given.size() - 1).at(1).minus(given.get(0).at(0)).length() <= allowed;
        List<Path> paths = new ArrayList<>(given);
        Set<Integer> smoothStarts = new HashSet<>();
        int joints = closed ? given.size() : given.size() - 1;
        double widest = 0;
        for (int k = 0; k < joints; k++) {
            Point end = given.get(k).at(1),
                    start = given.get((k + 1) % given.size()).at(0);
            double gap = end.minus(start).length();
            if (!(gap <= allowed)) {
                throw new IllegalArgumentException("the pieces do not meet: one ends at "
                        + Require.place(end.x(), end.y()) + ", and the next starts at "
                        + Require.place(start.x(), start.y()));
            }
            if (gap > 0 && given.get(k) instanceof ChebyshevPath series) {
                paths.set(k, series.truncated(Math.max(1, series.degreeAbove(0)), start));
            }
            widest = Math.max(widest, gap);
        }
        for (int k = 0; k < joints; k++) {
            int next = (k + 1) % given.size();
            if (goesOn(paths.get(k), paths.get(next))) {
                smoothStarts.add(next);
            }
        }
        return new Joined(Contour.of(paths, closed, smoothStarts), widest);
    }

    /** Where only the curvature jumps, a corner's graded panels still take a fifth of the nodes that halving does. */
    private static boolean goesOn(Path before, Path after) {
        double first = curvature(before, 1 - STEP), second = curvature(after, 0);
        return Math.abs(PlaneVectors.angle(before.velocity(1), after.velocity(0))) <= KINK
                && Math.abs(first - second) <= JUMP * (Math.abs(first) + Math.abs(second));
    }

    private static double curvature(Path path, double t) {
        return PlaneVectors.angle(path.velocity(t), path.velocity(t + STEP))
                / (STEP * path.velocity(t).length());
    }
}
