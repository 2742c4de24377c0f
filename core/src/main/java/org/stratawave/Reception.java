package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What some receivers get at one frequency, relative to the free field at a reference distance.
 *
 * @param error of the field itself, on the same scale
 * @param estimate the solver's own, relative to the wave on the boundaries
 * @param canImprove whether a smaller tolerance would lessen it
 */
record Reception(double[] energies, double error, double estimate, boolean canImprove, List<String> warnings) {
    /** The absolute error of a field that needs no solve, relative to that a radian from its source. */
    private static final double UNSOLVED = 1e-13;

    static Reception of(Problem problem, double reference, double[][] receivers) {
        check(problem, receivers);
        Solution solution = problem.isEmpty() ? null : problem.solve();
        Field field = solution == null ? problem.getIncident() : solution.getTotal();
        List<Complex> values = problem.hasPointSources()
                ? field.at(along(receivers, 0), along(receivers, 1), along(receivers, 2))
                : field.at(along(receivers, 0), along(receivers, 1));
        double unit = Math.pow(10, problem.transmissionLoss(Complex.ONE, reference) / 20);
        double[] energies = new double[receivers.length];
        for (int i = 0; i < energies.length; i++) {
            energies[i] = Math.pow(values.get(i).abs() / unit, 2);
            Require.that(
                    Double.isFinite(energies[i]),
                    "there is no field at the receiver " + place(receivers[i])
                            + ": it is in a body, beyond a wall or on a source");
        }
        if (solution == null) {
            // Only without walls and layers does a weak field keep its digits.
            boolean exact = problem.getMedium().isLinear()
                    && problem.getMedium().equals(problem.getMedium().withoutWalls());
            return new Reception(energies, exact ? 0 : UNSOLVED * strongest(problem) / unit, 0, false, List.of());
        }
        double estimate = solution.getError(),
                datum = problem.hasPointSources() ? strongest(problem) : solution.planeDatum();
        return new Reception(
                energies,
                estimate * datum / unit,
                estimate,
                estimate <= 10 * problem.getTolerance(),
                solution.getWarnings());
    }

    private static void check(Problem problem, double[][] receivers) {
        Require.that(
                !problem.usesDefaultSource()
                        && problem.getBoundaryData() == null
                        && problem.getWaves().stream().allMatch(wave -> wave.getPosition() != null),
                "bands need line or point sources, and take no plane wave or boundary data");
        Require.that(problem.getNodes() == 0, "no fixed number of nodes suits every frequency: leave it automatic");
        for (double[] receiver : receivers) {
            Require.that(
                    receiver.length == 2 || (receiver.length == 3 && problem.hasPointSources()),
                    "a receiver has an x and a y, and only with a point source a z, but one is " + place(receiver));
        }
    }

    private static double[] along(double[][] receivers, int axis) {
        return Arrays.stream(receivers)
                .mapToDouble(receiver -> axis < receiver.length ? receiver[axis] : 0)
                .toArray();
    }

    static String place(double[] receiver) {
        return Arrays.stream(receiver)
                .mapToObj(value -> String.valueOf((float) value))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** About the most that the sources and their images give on a boundary; or with none, a radian away. */
    private static double strongest(Problem problem) {
        double sum = 0;
        for (Wave wave : problem.getWaves()) {
            Point source = Objects.requireNonNull(wave.getPosition());
            double radian = 1 / problem.getMedium().background().rate(source.y(), source.y());
            double distance = Math.max(radian, clearance(problem, source));
            sum += wave.getAmplitude().abs() * (problem.hasPointSources() ? 2 / (4 * Math.PI * distance) : 0.4);
        }
        return sum;
    }

    /** Zero if nothing scatters. */
    private static double clearance(Problem problem, Point source) {
        List<List<Point>> lines = new ArrayList<>();
        for (Body body : problem.getBodies()) {
            lines.add(body.getShape().getPolyline());
        }
        problem.getTerrain().forEach(part -> lines.add(part.getPolyline()));
        for (Problem.Stretch stretch : problem.getStretches()) {
            double y = stretch.onGround()
                    ? problem.getMedium().getGroundHeight()
                    : problem.getMedium().getSurfaceHeight();
            lines.add(List.of(new Point(stretch.from(), y), new Point(stretch.to(), y)));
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
