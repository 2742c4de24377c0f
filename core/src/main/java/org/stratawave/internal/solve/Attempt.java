package org.stratawave.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.stratawave.internal.estimate.Amplification;
import org.stratawave.internal.estimate.ErrorBudget;
import org.stratawave.internal.estimate.ReceiverErrors;
import org.stratawave.internal.estimate.ResidualCheck;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.field.Unknowns;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.volume.Interior;

/** One solve on one assembly, with its error estimate and what to do about it. */
final class Attempt {
    /** The linear solver aims this far below the tolerance, so that it plays no part in the error. */
    private static final double MARGIN = 0.01;

    /** No iteration gets a relative residual below this. */
    private static final double TIGHTEST = 2e-15;

    /** A cavity that amplifies its data this much is reported, even if the tolerance is met. */
    private static final double NEAR_EIGENVALUE = 5e3;

    // The assembly itself is not kept, or it would stay in memory while the next is made.
    private final Discretisation rule;
    private final double accuracy;
    private final boolean converged;
    private final boolean perturbed;
    private final ResidualCheck.Residual residual;
    private final ErrorBudget budget;
    private final double wanted;
    private final Optional<InteriorAnswer> elements;
    private final Outcome outcome;

    Attempt(Assembly assembly, Excitation excitation, Settings settings) {
        rule = assembly.rule;
        accuracy = assembly.accuracy;
        Optional<InteriorSolve> graded = assembly.domain
                .interior()
                .map(interior -> new InteriorSolve(assembly.domain, assembly.equations, assembly.mesh, excitation));
        BiFunction<Excitation.RightSide, List<Site>, Excitation.RightSide> whole =
                (others, sites) -> graded.map(own -> own.added(others, sites)).orElse(others);
        Excitation.RightSide data = whole.apply(excitation.atNodes(rule.nodes(), assembly.equations), rule.nodes());
        // Scaled, because data from below the turning line can be too small to square.
        double scale = data.largest() > Double.MIN_NORMAL ? data.largest() : 1;
        Amplification gain = assembly.amplification(settings.strategy());
        LinearSolver.Answer answer = solve(assembly, Vectors.times(1 / scale, data.values()), gain, settings);
        converged = answer.result().converged();
        perturbed = answer.through() != null && answer.through().perturbed();
        double[] solution = answer.result().solution();
        Unknowns unknowns = Unknowns.onPanels(assembly.equations, assembly.rule, Vectors.times(scale, solution));
        List<Site> checked = assembly.check.sites();
        residual = assembly.check.of(
                assembly.checkRows,
                unknowns,
                whole.apply(excitation.at(checked, assembly.equations), checked).values(),
                scale,
                gain);
        elements = graded.map(own -> own.answer(unknowns.values(), scale));
        double size = Math.max(1, assembly.norm.ofUnknowns(solution) / 2);
        double unseen = missBeneathSources(rule, excitation, settings) / scale;
        ErrorBudget plain = new ErrorBudget(
                gain,
                Math.max(residual.largest(), unseen),
                Vectors.largest(answer.result().residual()),
                assembly.rounding,
                size,
                excitation.noise(assembly.mesh, assembly.equations),
                assembly.loss,
                assembly.greenError);
        boolean worthProbing = rule instanceof Mesh
                && settings.nodes() == 0
                && (plain.discretisation() > settings.tolerance() || settings.accepted() > 0)
                && !assembly.domain.hasCusp()
                && plain.mayOverstateGain();
        Supplier<Amplification> probed = () -> gain.forResidual(
                plain.shares(residual.byPanel()), rule.stencil(), assembly.inverse(settings.strategy()), assembly.norm);
        budget =
                worthProbing ? plain.with(settings.accepted() > 0 ? assembly.probedOnce(probed) : probed.get()) : plain;
        wanted = Math.max(settings.tolerance(), budget.attainable());

        Fields fields = unknowns.fields(
                assembly.domain,
                assembly.locator,
                excitation,
                settings.accepted() > 0 ? assembly.checkedOnce() : GreenAccuracy.of(assembly.domain.accuracy()));
        double error =
                Math.max(budget.total(), elements.isPresent() ? elements.get().error(budget) : 0);
        outcome = new Outcome(
                elements.map(own -> fields.with(own.field())).orElse(fields),
                assembly.rule.nodes().size(),
                error,
                data.largest(),
                elements.isEmpty()
                        ? atReceivers(assembly, excitation, budget, data.largest())
                        : ReceiverErrors.even(error * data.largest()),
                answer.result().iterations(),
                answer.through() != null,
                accuracy > 0,
                remarks(assembly.domain, gain));
    }

    /** Automatic panels have none, since they are graded towards the sources before anything is solved. */
    private static double missBeneathSources(Discretisation rule, Excitation excitation, Settings settings) {
        return settings.nodes() > 0 || !(rule instanceof Mesh)
                ? excitation.arriving().stream()
                        .mapToDouble(waves -> FixedNodes.missBeneathSources(rule, waves))
                        .max()
                        .orElse(0)
                : 0;
    }

    private static ReceiverErrors atReceivers(
            Assembly assembly, Excitation excitation, ErrorBudget budget, double datum) {
        // Copied, so that a solution does not hold the matrix.
        Domain domain = assembly.domain;
        Equations equations = assembly.equations;
        Discretisation rule = assembly.rule;
        PointLocator locator = assembly.locator;
        // Beside a cusp the error is not that of a residual.
        return domain.hasCusp()
                ? ReceiverErrors.even(budget.total() * datum)
                : new ReceiverErrors(
                        () -> budget.gain().responses().stream()
                                .map(response -> Unknowns.onPanels(
                                                equations, rule, Vectors.times(budget.largestMiss() * datum, response))
                                        .fields(
                                                domain,
                                                locator,
                                                excitation,
                                                GreenAccuracy.of(domain.accuracy())
                                                        .withoutChecks()))
                                .toList(),
                        budget.total() * datum);
    }

    /** The solver's goal is in the mean square, so it is tightened if the largest miss is still too large. */
    private static LinearSolver.Answer solve(
            Assembly assembly, double[] rightSide, Amplification gain, Settings settings) {
        double tolerance = settings.tolerance(),
                goal = Math.max(TIGHTEST, MARGIN * tolerance / Math.max(1, gain.coherent() / 10));
        LinearSolver.Answer first = assembly.solver.solve(rightSide, goal, settings.strategy());
        double error = gain.coherent() * Vectors.largest(first.result().residual());
        return error > tolerance / 4 && first.result().converged() && goal > TIGHTEST
                ? assembly.solver.solve(
                        rightSide, Math.max(TIGHTEST, goal * tolerance / (20 * error)), settings.strategy())
                : first;
    }

    private static List<String> remarks(Domain domain, Amplification gain) {
        return domain.isEnclosed() && gain.coherent() > NEAR_EIGENVALUE
                ? List.of("the energy is near an eigenvalue of the cavity, which amplifies the data "
                        + Require.level(gain.coherent()) + " times")
                : List.of();
    }

    /** The elements to try next, if any are at fault. */
    Optional<Interior> finerElements() {
        return elements.flatMap(own -> own.finer(residual, budget, wanted));
    }

    Outcome outcome() {
        return outcome;
    }

    Discretisation rule() {
        return rule;
    }

    /** What the compression aimed for, or zero if there was none. */
    double accuracy() {
        return accuracy;
    }

    /** The part of the error that is due to it. */
    double compression() {
        return budget.compression();
    }

    /** The part that is due to the Green's functions. */
    double greenError() {
        return budget.ofGreen();
    }

    boolean stalled() {
        return !converged && budget.leftTooMuch();
    }

    /** The mesh to try next, which is this one if more nodes would not help. */
    Mesh finer() {
        return elements.filter(own -> own.explains(residual)).isPresent()
                ? rule.panels()
                : residual.finer(rule.panels(), budget, wanted);
    }

    /** What limits the accuracy, for a warning. */
    String cause() {
        if (stalled()) {

            return "GMRES stalled at a residual of " + Require.level(budget.leftover()) + " after "
                    + outcome.iterations() + " iterations"
                    + (perturbed ? ", on factors that met a singular block" : "");
        }
        return elements.flatMap(own -> own.cause(budget)).orElseGet(this::boundaryCause);
    }

    private String boundaryCause() {
        return budget.discretisation() > wanted
                ? residual.cause(rule.panels(), worst -> Require.place(worst.x(), worst.y()), "faces with an impedance")
                : budget.floorCause();
    }
}
