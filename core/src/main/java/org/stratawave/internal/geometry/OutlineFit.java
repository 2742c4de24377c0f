package org.stratawave.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Smooth paths through the points of a closed outline, joined at its corners. */
public record OutlineFit(Contour contour, double error) {
    /** A turn of more than this is a corner, if it stands out from its neighbours. */
    private static final double SLIGHT = Math.toRadians(10);

    /** A turn of more than this is always a corner. The nose of a coarse airfoil turns by less. */
    private static final double SHARP = Math.toRadians(85);

    /** Points that turn by more than this, one after another, are a polygon and no samples of a curve. */
    private static final double COARSE = Math.toRadians(40);

    /** With fewer points, round numbers are meant as they stand. */
    private static final int MANY = 50;

    /** The wanted error is a distance; zero asks for the closest fit that the points support. */
    public static OutlineFit of(List<Point> given, double wanted) {
        List<Point> points = distinct(given);
        Require.that(points.size() >= 3, "an outline needs at least three distinct points");
        List<Path> sides = IntStream.range(0, points.size())
                .<Path>mapToObj(i -> ChebyshevPath.segment(points.get(i), at(points, i + 1)))
                .toList();
        // Faults in the points themselves are named before smoothing can hide them.
        double size = Contour.of(sides, true).size();
        double noise = Math.max(wanted, rounding(points, size));
        int[] corners = IntStream.range(0, points.size())
                .filter(i -> isCorner(points, i, noise))
                .toArray();
        double target = Math.max(wanted, 1e-13 * size);
        List<SmoothRun> runs = new ArrayList<>();
        if (corners.length == 0) {
            runs.add(SmoothRun.fit(points, true, target));
        }
        for (int k = 0; k < corners.length; k++) {
            int to = k + 1 < corners.length ? corners[k + 1] : corners[0] + points.size();
            List<Point> run = IntStream.rangeClosed(corners[k], to)
                    .mapToObj(i -> at(points, i))
                    .toList();
            runs.add(SmoothRun.fit(run, false, target));
        }
        return new OutlineFit(
                Contour.of(runs.stream().map(SmoothRun::path).toList(), true),
                runs.stream().mapToDouble(SmoothRun::error).max().orElse(0));
    }

    /** Without repeats, and without a closing point, also where rounding has moved it. */
    private static List<Point> distinct(List<Point> given) {
        double size = given.stream()
                .mapToDouble(z -> z.minus(given.get(0)).length())
                .max()
                .orElse(0);
        Require.finite(size, "every coordinate of an outline");
        List<Point> points = new ArrayList<>();
        for (Point z : given) {
            if (points.isEmpty() || z.minus(at(points, -1)).length() > 1e-10 * size) {
                points.add(z);
            }
        }
        if (points.size() > 1 && at(points, -1).minus(points.get(0)).length() <= 1e-10 * size) {
            points.remove(points.size() - 1);
        }
        return points;
    }

    private static Point at(List<Point> points, int index) {
        return points.get(Math.floorMod(index, points.size()));
    }

    private static double turn(List<Point> points, int i) {
        Point in = at(points, i).minus(at(points, i - 1)),
                out = at(points, i + 1).minus(at(points, i));
        return Math.abs(Math.atan2(in.x() * out.y() - in.y() * out.x(), in.dot(out)));
    }

    /** Half the last decimal place, if many points are all rounded to one that is small beside the shape. */
    private static double rounding(List<Point> points, double size) {
        int first = (int) Math.ceil(2 - Math.log10(size));
        for (int places = first; points.size() >= MANY && places < first + 6; places++) {
            double scale = Math.pow(10, places);
            if (points.stream()
                    .flatMap(z -> Stream.of(z.x() * scale, z.y() * scale))
                    .allMatch(v -> Math.abs(v - Math.rint(v)) < 1e-6)) {
                return 0.5 / scale;
            }
        }
        return 0;
    }

    /** A turn counts only by as much as moving the points by the noise could not explain. */
    private static boolean isCorner(List<Point> points, int i, double noise) {
        double before = turn(points, i - 1), after = turn(points, i + 1);
        double in = at(points, i).minus(at(points, i - 1)).length();
        double out = at(points, i + 1).minus(at(points, i)).length();
        double own = turn(points, i) - (points.size() < MANY ? 0 : 3 * noise * (1 / in + 1 / out));
        boolean standsOut = own > SLIGHT && own > 6 * Math.min(before, after);
        boolean endsLongSide =
                own > 1e-9 && Math.max(in, out) > 8 * Math.min(in, out) && (in > out ? before : after) > 1e-9;
        boolean coarse = points.size() < 9 || Math.min(own, Math.min(before, after)) > COARSE;
        return own > SHARP || standsOut || endsLongSide || (coarse && own > 1e-9);
    }
}
