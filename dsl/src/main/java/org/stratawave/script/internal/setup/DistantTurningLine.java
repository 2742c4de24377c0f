package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.Body;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Two speeds or indices are carried on linearly for ever, so waves come back from a turning line that may be far beyond
 * them, where the medium does not exist. This says so, once, when that echo matters.
 */
public final class DistantTurningLine {
    /** Of the field: about a tenth of a decibel. */
    private static final double NOTICEABLE = 0.01;

    private static final double MANY_WAVELENGTHS = 200;

    private final Consumer<String> warnings;
    private boolean warned;

    public DistantTurningLine(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Before a solve. Between ends at different levels the field must be found all the way to the turning line, which may take very long. */
    public void checkCost(Setup setup, Problem problem) {
        if (!isPossible(setup)
                || (problem.getBathymetry().isEmpty()
                        && problem.groundLevel(Double.NEGATIVE_INFINITY)
                                == problem.groundLevel(Double.POSITIVE_INFINITY))) {
            return;
        }
        Medium medium = problem.getMedium();
        Interval given = setup.medium().heights().range().orElseThrow();
        double squared = medium.squaredWavenumber(given.high()), gradient = gradient(medium, given);
        double wavelengths = Math.pow(squared, 1.5) / (-3 * Math.PI * gradient);
        if (medium.getSurface() == null && wavelengths > MANY_WAVELENGTHS) {
            warned = true;
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the medium goes on linearly beyond the two given heights, so between ends at different levels the field must be found up to a turning line %.0f wavelengths away, which is slow. Add beyond: 'constant' to end the gradient at those heights, or beyond: 'linear' to keep it",
                    wavelengths));
        }
    }

    /** Against the direct wave across the scene. */
    public void checkAtBodies(Setup setup, Problem problem) {
        if (isPossible(setup)) {
            Point source = Setup.sourcePositions(problem.getWaves()).stream()
                    .findFirst()
                    .orElse(null);
            double range = problem.getBodies().stream()
                    .flatMap(body -> body.getShape().getPolyline().stream())
                    .mapToDouble(z -> source == null ? 0 : z.minus(source).length())
                    .max()
                    .orElse(0);
            double wavenumber =
                    source == null ? 0 : Math.sqrt(problem.getMedium().squaredWavenumber(source.y()));
            check(
                    setup,
                    problem,
                    strength(problem)
                            / (problem.hasPointSources()
                                    ? 4 * Math.PI * range
                                    : Math.sqrt(8 * Math.PI * wavenumber * range)));
        }
    }

    /** Against what a field gave: a value, a list of them or a grid. It gives that back. */
    public <T> T checked(Setup setup, Field field, T values) {
        if (isPossible(setup)) {
            DoubleStream sizes = values instanceof FieldGrid grid
                    ? IntStream.range(0, 400)
                            .mapToDouble(k -> grid.at(
                                            k % 20 * grid.getGrid().getColumns() / 20,
                                            k / 20 * grid.getGrid().getRows() / 20)
                                    .abs())
                    : (values instanceof List<?> list ? list : List.of(values))
                            .stream().mapToDouble(u -> u instanceof Complex z ? z.abs() : Double.NaN);
            double[] sorted = sizes.filter(Double::isFinite).sorted().toArray();
            check(setup, field.getProblem(), sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2]);
        }
        return values;
    }

    private boolean isPossible(Setup setup) {
        return !warned && setup.medium().heights().extrapolated();
    }

    /** Of k², between the two given heights. */
    private static double gradient(Medium medium, Interval given) {
        return (medium.squaredWavenumber(given.high()) - medium.squaredWavenumber(given.low())) / given.length();
    }

    private static double strength(Problem problem) {
        return problem.getWaves().stream()
                .filter(wave -> wave.getPosition() != null)
                .mapToDouble(wave -> wave.getAmplitude().abs())
                .sum();
    }

    private void check(Setup setup, Problem problem, double field) {
        Interval given = setup.medium().heights().range().orElseThrow();
        Medium medium = problem.getMedium();
        double squared = medium.squaredWavenumber(given.low()), gradient = gradient(medium, given);
        double turning = given.low() - squared / gradient;
        boolean far = turning > given.high() + given.length() || turning < given.low() - given.length();
        boolean open = turning > medium.getGroundHeight()
                && turning < medium.getSurfaceHeight()
                && problem.getBodies().stream().noneMatch(Body::isCavity)
                && (gradient < 0 || setup.medium().layers().beneath().isEmpty());
        // By stationary phase at the time of return, 2k/g.
        double echo = strength(problem)
                * (problem.hasPointSources()
                        ? Math.abs(gradient) / (16 * Math.PI * squared)
                        : Math.sqrt(Math.abs(gradient) / (32 * Math.PI * Math.pow(squared, 1.5))))
                * Math.exp(-medium.squaredWavenumberIm(given.low()) * 2 * Math.sqrt(squared) / Math.abs(gradient));
        if (far && open && echo > NOTICEABLE * field) {
            warned = true;
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the medium goes on linearly beyond the two given heights, and waves come back from a turning line at y = %.4g. That echo is about %.0f%% of the field here. Add beyond: 'constant' to end the gradient at those heights, or beyond: 'linear' to keep it",
                    turning,
                    Math.min(100, 100 * echo / field)));
        }
    }
}
