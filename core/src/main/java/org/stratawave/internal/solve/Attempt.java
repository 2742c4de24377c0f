package org.stratawave.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.linear.LinearSolver;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Anchor;
import org.stratawave.internal.run.Require;

/**
 * One solve on one assembly, with its error estimate. All errors are relative to the largest boundary datum.
 *
 * <p>The computed field solves the differential equation exactly, so its error comes from how far it misses the
 * boundary condition. That is measured between the nodes. A resonance amplifies what is left at the nodes.
 *
 * @param excess for each panel, its error over the wanted one
 * @param cause what limits the accuracy, for a warning
 */
record Attempt(Outcome outcome, double[] excess, boolean stalled, String cause) {
    /** The check sites see only part of the largest residual. */
    private static final double SAFETY = 3;

    /** A residual oscillates from node to node, so at most this share of it can drive a resonance. */
    private static final double COUPLING = 1e-3;

    /** A cavity that amplifies its data this much is reported. */
    private static final double RESONANT = 1e4;

    private static final double TIGHTEST = 2e-15;

    static Attempt on(Assembly assembly, Excitation excitation, Settings settings) {
        double tolerance = settings.tolerance();
        Excitation.RightSide data = excitation.at(assembly.rule.nodes(), assembly.equations);
        // Scaled, because data from below the turning line can be too small to square.
        double scale = data.largest() > Double.MIN_NORMAL ? data.largest() : 1;
        double[] rightSide = Vectors.times(1 / scale, data.values());
        double probed = assembly.amplification(settings.strategy());
        double goal = Math.max(TIGHTEST, 0.01 * tolerance / Math.max(1, probed / 10));
        LinearSolver.Answer answer = assembly.solver.solve(rightSide, goal, settings.strategy());
        double size = Math.max(1, Vectors.largest(answer.result().solution())), gain = Math.max(size, probed);
        double left = Vectors.largest(answer.result().residual());
        if (gain * left > tolerance / 4 && answer.result().converged() && goal > TIGHTEST) {
            answer = assembly.solver.solve(
                    rightSide, Math.max(TIGHTEST, goal * tolerance / (20 * gain * left)), settings.strategy());
            left = Vectors.largest(answer.result().residual());
        }
        double[] solution = Vectors.times(scale, answer.result().solution());
        Unknowns unknowns = assembly.rule instanceof AlpertNodes alpert
                ? Unknowns.resampled(assembly.equations, alpert, assembly.mesh, solution)
                : new Unknowns(assembly.equations, assembly.mesh, solution);

        double[] residuals = assembly.residuals(
                unknowns.values(),
                excitation.at(assembly.checkSites, assembly.equations).values());
        double weight = SAFETY * Math.max(1, COUPLING * gain) / scale;
        double discretisation = weight * Arrays.stream(residuals).max().orElse(0);
        double rounding = assembly.scene.rounding() * gain, algebra = left * gain;
        double error = Math.max(discretisation, rounding + algebra);
        // Below this a residual is noise, which more nodes would not lessen.
        double wanted = Math.max(tolerance, Math.max(10 * assembly.scene.rounding() * size, 2 * (rounding + algebra)));
        // Once some panel must be divided, those not far behind go with it, to spare another round.
        double[] excess = Vectors.times(discretisation > wanted ? 2 * weight / wanted : 0, residuals);

        String cause = "rounding errors set this limit";
        boolean stalled = !answer.result().converged() && left > 10 * assembly.scene.rounding() * size;
        if (stalled) {
            cause = "GMRES stalled at a residual of " + Require.level(left) + " after "
                    + answer.result().iterations() + " iterations";
        } else if (discretisation > wanted) {
            cause = "the boundary or its data is not resolved near " + worstPlace(assembly, residuals);
        } else if (gain > 100) {
            cause = "a resonance amplifies rounding errors " + Require.level(gain) + " times";
        }
        List<String> warnings = assembly.scene.hasCavity() && probed > RESONANT
                ? List.of("the energy is near an eigenvalue of the cavity, which amplifies the data "
                        + Require.level(probed) + " times")
                : List.of();
        Outcome outcome = new Outcome(
                unknowns.waves(assembly.scene, assembly.locator, excitation.incident()),
                assembly.rule.nodes().size(),
                Double.isNaN(error) ? Double.POSITIVE_INFINITY : error,
                answer.result().iterations(),
                answer.direct(),
                warnings);
        return new Attempt(outcome, excess, stalled, cause);
    }

    private static String worstPlace(Assembly assembly, double[] residuals) {
        int worst = 0;
        for (int p = 0; p < residuals.length; p++) {
            worst = residuals[p] > residuals[worst] ? p : worst;
        }
        Anchor position = assembly.mesh.panels.get(worst).position(0.5);
        return Require.place(position.x(), position.y());
    }
}
