package org.stratawave;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What some receivers get at one frequency, relative to the free field at a reference distance.
 *
 * @param waves the fields, less the phase of a wave that came straight from the first source
 * @param errors of the field itself, on the same scale
 * @param estimate the solver's own, relative to the wave on the boundaries
 * @param canImprove whether a smaller tolerance would lessen it
 */
record Reception(
        List<Complex> waves,
        double[] energies,
        double[] errors,
        double estimate,
        boolean canImprove,
        List<String> warnings) {
    /** An error that is below this share of every value is not worth a closer look. */
    private static final double NEGLIGIBLE = 1e-3;

    static Reception of(Problem problem, Solver solver, double reference, double[][] receivers) {
        check(problem, receivers);
        Solution solution = problem.isEmpty() ? null : solver.solve(problem);
        Field field = solution == null ? problem.getIncident() : solution.getTotal();
        List<Complex> values = problem.hasPointSources()
                ? field.at(along(receivers, 0), along(receivers, 1), along(receivers, 2))
                : field.at(along(receivers, 0), along(receivers, 1));
        double unit = problem.referenceAmplitude(reference);
        double[] energies = new double[receivers.length];
        for (int i = 0; i < energies.length; i++) {
            energies[i] = Math.pow(values.get(i).abs() / unit, 2);
            Require.that(
                    Double.isFinite(energies[i]),
                    "there is no field at the receiver " + place(receivers[i])
                            + ": it is in a body, beyond a wall or on a source");
        }
        double largest = field.getAbsoluteError() / unit,
                quietest = Math.sqrt(DoubleStream.of(energies).min().orElseThrow());
        double[] errors = new double[energies.length];
        Arrays.fill(errors, largest);
        if (largest > NEGLIGIBLE * quietest) {
            double[] zs = along(receivers, 2);
            errors = Vectors.times(1 / unit, field.errors(along(receivers, 0), along(receivers, 1), i -> zs[i]));
        }
        List<Complex> waves = IntStream.range(0, receivers.length)
                .mapToObj(i -> values.get(i).times(Complex.polar(1 / unit, -straightPhase(problem, receivers[i]))))
                .toList();
        if (solution == null) {
            return new Reception(waves, energies, errors, 0, false, List.of());
        }
        double estimate = solution.getError();
        return new Reception(
                waves, energies, errors, estimate, estimate <= 10 * problem.getTolerance(), solution.getWarnings());
    }

    private static double straightPhase(Problem problem, double[] receiver) {
        Wave first = problem.getWaves().get(0);
        Point source = Objects.requireNonNull(first.getPosition());
        double along = (receiver.length > 2 ? receiver[2] : 0) - Objects.requireNonNullElse(first.getZ(), 0.0);
        return Math.sqrt(Math.abs(problem.getMedium().squaredWavenumber(source.y())))
                * Math.hypot(source.minus(new Point(receiver[0], receiver[1])).length(), along);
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
}
