package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.value.Point;

/** Estimates of a field's error that do not shrink with the field. */
final class AbsoluteError {
    /** That of a field which needs no solve, relative to the field a radian from its source. */
    private static final double UNSOLVED = 1e-13;

    private AbsoluteError() {}

    static double ofIncident(Problem problem, GreenAccuracy accuracy) {
        // Only without walls and layers does a weak field keep its digits.
        Medium medium = problem.getMedium();
        return medium.background() instanceof SpectralBackground
                ? Math.max(UNSOLVED * strongest(problem), accuracy.absoluteError())
                : 0;
    }

    static double of(Solution solution) {
        Problem problem = solution.getProblem();
        return solution.getNodes() == 0
                ? ofIncident(problem, solution.incidentAccuracy())
                : solution.getError()
                        * (problem.hasPointSources() && !problem.hasRevolvedBodies()
                                ? strongest(problem)
                                : solution.datum());
    }

    /** About the most that the sources and their images give on a boundary; or with none, a radian away. */
    private static double strongest(Problem problem) {
        double sum = 0;
        for (Wave wave : problem.getWaves()) {
            Point source = wave.getPosition();
            if (source == null) {
                sum += wave.getAmplitude().abs();
                continue;
            }
            double radian = 1 / problem.getMedium().background().rate(source.y(), source.y());
            double distance = problem.hasRevolvedBodies() ? radian : Math.max(radian, clearance(problem, source));
            sum += wave.getAmplitude().abs() * (problem.hasPointSources() ? 2 / (4 * Math.PI * distance) : 0.4);
        }
        return sum;
    }

    /** Zero if nothing scatters. */
    private static double clearance(Problem problem, Point source) {
        List<List<Point>> lines = new ArrayList<>();
        for (Body body : problem.getBodies()) {
            lines.add(body.getShape().getPolyline());
            body.getShape().getHoles().forEach(hole -> lines.add(hole.getPolyline()));
        }
        Stream.of(problem.getTerrain(), problem.getBathymetry(), problem.getAltimetry())
                .flatMap(List::stream)
                .forEach(part -> lines.add(part.getPolyline()));
        if (!problem.getProfileRanges().isEmpty()) {
            lines.add(problem.getProfileRanges().stream()
                    .flatMap(x -> Stream.of(new Point(x, source.y()), new Point(x, source.y())))
                    .toList());
        }
        for (Problem.Stretch stretch : problem.getStretches()) {
            double x = Math.max(stretch.from(), Math.min(stretch.to(), source.x()));
            Medium local = problem.mediumAt(x);
            Point nearest = new Point(x, stretch.onGround() ? local.getGroundHeight() : local.getSurfaceHeight());
            lines.add(List.of(nearest, nearest));
        }
        double least = lines.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (List<Point> line : lines) {
            for (int k = 1; k < line.size(); k++) {
                Point a = line.get(k - 1), b = line.get(k);
                LineSegment side = new LineSegment(a.x(), a.y(), b.x(), b.y());
                least = Math.min(least, side.distance(new Coordinate(source.x(), source.y())));
            }
        }
        return least;
    }
}
