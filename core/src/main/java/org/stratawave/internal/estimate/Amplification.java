package org.stratawave.internal.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Gmres;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.numerics.algebra.Vectors;

/**
 * How much a problem magnifies errors in its equations, measured by solving it for such errors. Both figures are 1 for
 * a problem that traps no waves, and they are large near a resonance of any kind.
 *
 * @param random for errors that vary from node to node, as a residual does
 * @param coherent for errors of the worst shape, such as those that shift a resonance
 * @param responses the solutions for the random errors, whose largest were about 1
 */
public record Amplification(double random, double coherent, List<double[]> responses) {
    /** What half the identity makes of the probe, whose largest entry is √2, with something over for the rest. */
    private static final double PLAIN_RANDOM = 4;

    private static final double PLAIN_COHERENT = 2;
    private static final double PLAIN_WEIGHTED = 5;

    /** Any one mode has about 1/√N of a random probe. To converge this far below that, GMRES must find them all. */
    private static final double BELOW_ONE_MODE = 0.05;

    /** A first step that grows less than this has met no resonance, and a second by plain GMRES is not worth its cost. */
    private static final double VISIBLE = 2;

    /** Solves the equations for a right side, to some relative residual. */
    @FunctionalInterface
    public interface Inverse {
        LinearSolver.Answer solve(double[] rightSide, double tolerance);
    }

    /** Two steps of inverse iteration. */
    public static Amplification measure(Inverse solver, DensityNorm norm) {
        double root = Math.sqrt(norm.size()), tolerance = BELOW_ONE_MODE / root;
        LinearSolver.Answer first = solver.solve(Vectors.random(norm.size(), 1), tolerance);
        double[] response = first.result().solution();

        double random = Math.max(1, norm.ofUnknowns(response) / PLAIN_RANDOM);
        if (first.through() != null && !first.result().converged()) {
            // The matrix is singular to rounding.
            return new Amplification(1 / Math.ulp(root), 1 / Math.ulp(1.0), List.of());
        } else if (first.through() == null && random < VISIBLE) {
            return new Amplification(random, random, List.of(response));
        }
        double[] data = norm.counted(response);
        double[] second = solver.solve(data, tolerance).result().solution();
        double coherent = norm.ofUnknowns(second) / norm.ofData(data) / PLAIN_COHERENT;
        // The probe may by chance have held little of the resonant mode.
        return new Amplification(Math.max(random, coherent / root), Math.max(random, coherent), List.of(response));
    }

    /**
     * The same, but for errors that are only as large as a residual is on each panel. That is far less where a few corners have
     * all of it. One probe may by chance cancel itself, so there are two.
     *
     * @param shares by panel, up to 1
     */
    public Amplification forResidual(double[] shares, int order, Inverse solver, DensityNorm norm) {
        List<Gmres.Iterate> solved = IntStream.of(2, 3)
                .mapToObj(seed -> solver.solve(
                                norm.likeResidual(shares, order, seed), BELOW_ONE_MODE / Math.sqrt(norm.size()))
                        .result())
                .toList();
        double own = solved.stream()
                .mapToDouble(each -> norm.ofUnknowns(each.solution()) / PLAIN_WEIGHTED)
                .max()
                .orElseThrow();
        return solved.stream().allMatch(Gmres.Iterate::converged)
                ? new Amplification(
                        Math.min(random, Math.max(1, own)),
                        coherent,
                        solved.stream().map(Gmres.Iterate::solution).toList())
                : this;
    }
}
