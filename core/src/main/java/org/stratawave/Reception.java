package org.stratawave;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * What some receivers get at one frequency, relative to the free field at a reference distance.
 *
 * @param errors of the field itself, on the same scale
 * @param estimate the solver's own, relative to the wave on the boundaries
 * @param canImprove whether a smaller tolerance would lessen it
 */
record Reception(double[] energies, double[] errors, double estimate, boolean canImprove, List<String> warnings) {
    /** An error that is below this share of every value is not worth a closer look. */
    private static final double NEGLIGIBLE = 1e-3;

    static Reception of(Problem problem, double reference, double[][] receivers) {
        check(problem, receivers);
        Solution solution = problem.isEmpty() ? null : problem.solve();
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
        if (solution == null) {
            return new Reception(energies, errors, 0, false, List.of());
        }
        double estimate = solution.getError();
        return new Reception(
                energies, errors, estimate, estimate <= 10 * problem.getTolerance(), solution.getWarnings());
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
