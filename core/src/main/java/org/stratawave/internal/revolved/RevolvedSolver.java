package org.stratawave.internal.revolved;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.estimate.ToleranceWarnings;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.MeshPlanner;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.EntryAccuracy;
import org.stratawave.internal.solve.Settings;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.value.Point;

/** Solves for bodies of revolution, adding panels and orders until the error estimate meets the tolerance. It keeps the last solve's matrices. */
public final class RevolvedSolver {
    private static final int MOST_ROUNDS = 30;

    /** A round is idle unless it takes the error below this share of the best so far, and so many are allowed. */
    private static final double PROGRESS = 0.7;

    private static final int MOST_IDLE_ROUNDS = 3;

    /** A corner may only show the error of the panels beside it. So after each idle round, those that miss by this share as much are divided too. */
    private static final double WHEN_IDLE = 0.2;

    /** Hypersingular equations miss by more than the layers do, and a second round costs more than planning for this share of the tolerance. */
    private static final double IF_HYPERSINGULAR = 0.25;

    /** The near rules and the field's distances assume that a panel bends by no more radians than this. */
    private static final double MOST_BEND = 1.7;

    /** Data for bodies are far more accurate than the tolerance, since weak ones set the scale of the error. */
    private static final double FOR_DATA = 1e-5;

    /** A panel's last coefficients overstate the error, so matrices in hand are tried on data that miss by this factor. */
    private static final double WORTH_A_TRY = 100;

    private static final int NODES_FOR_DATA = 600;

    /** The iteration between the axes aims this far below the tolerance. */
    private static final double FOR_ECHOES = 0.03;

    private static final int MOST_ITERATIONS = 400;

    private final OrderMatrixCache cache = new OrderMatrixCache();

    /** One solve on one set of meshes. */
    private record Round(RevolvedSolution solution, DoubleFunction<List<AxisAttempt.AxisPlan>> next, String cause) {}

    /** It throws for every mistake that can be found without solving. */
    public static void check(List<Meridian> axes, SpaceWaves waves, double tolerance) {
        Separation.gaps(axes);
        new IncidentByRegion(axes, waves, tolerance).at(0, GreenAccuracy.full());
    }

    public RevolvedSolution solve(List<Meridian> axes, SpaceWaves waves, Settings settings) {
        double tolerance = settings.tolerance(), enough = Math.max(tolerance, settings.accepted());
        double[] gaps = Separation.gaps(axes);
        IncidentByRegion incidence = new IncidentByRegion(axes, waves, tolerance);
        List<AxisAttempt.AxisPlan> plans = IntStream.range(0, axes.size())
                .mapToObj(a -> firstPlan(axes.get(a), incidence, a, gaps[a], settings))
                .toList();
        Round last = round(plans, incidence, tolerance), best = last;
        String cause = null;
        for (int count = 0, idle = 0;
                best.solution.error() > enough && count < MOST_ROUNDS && idle < MOST_IDLE_ROUNDS;
                count++) {
            List<AxisAttempt.AxisPlan> next = last.next.apply(Math.pow(WHEN_IDLE, idle));
            if (next.equals(plans)) {
                break;
            }
            plans = next;
            int orders = last.solution.orders();
            if (plans.stream()
                            .mapToDouble(
                                    plan -> OrderMatrices.bytes(unknowns(plan), Math.max(orders, plan.leastOrders())))
                            .sum()
                    > Memory.budget()) {
                cause = "the "
                        + plans.stream()
                                .mapToInt(plan -> plan.mesh().nodes().size())
                                .sum() + " nodes needed next do not fit in the Java heap";
                break;
            }
            last = round(plans, incidence, tolerance);
            idle = last.solution.error() < PROGRESS * best.solution.error() ? 0 : idle + 1;
            best = last.solution.error() < best.solution.error() ? last : best;
        }
        return best.solution.error() <= enough
                ? best.solution
                : best.solution.warning(
                        ToleranceWarnings.of(tolerance, best.solution.error(), cause != null ? cause : best.cause));
    }

    private static double unknowns(AxisAttempt.AxisPlan plan) {
        return OrderMatrices.equationsOf(plan.domain()).unknowns(plan.mesh().pieceStarts());
    }

    private static boolean isHypersingular(Domain domain) {
        return domain.sheets().stream()
                .anyMatch(sheet -> IntStream.range(0, sheet.size()).anyMatch(sheet::isHypersingular));
    }

    private static List<DoubleDoublePoint> sources(Meridian axis, IncidentByRegion incidence, int number) {
        return incidence.sources(number).stream()
                .map(source -> DoubleDoublePoint.at(new Point(
                        axis.radius(source.position().x(), source.z()),
                        source.position().y())))
                .toList();
    }

    /** On the panels of matrices in hand, if those resolve the data; otherwise on a fresh plan, divided until it does. */
    private AxisAttempt.AxisPlan firstPlan(
            Meridian axis, IncidentByRegion incidence, int number, double gap, Settings settings) {
        Require.that(
                !axis.arrangement().scene().isGraded(), "a body of revolution cannot be combined with a graded region");
        Domain domain = EntryAccuracy.first(Domain.of(axis.arrangement(), GreenAccuracy.FULL), settings);
        double tolerance = settings.tolerance(), radius = Separation.greatestRadius(axis);
        Memory.require(
                OrderMatrices.bytes(domain.fewestUnknowns(), 1),
                "a body so many wavelengths long",
                "lower the frequency");
        Optional<OrderMatrices> known = cache.known(axis, tolerance)
                .filter(each -> resolving(each.mesh, axis, each.domain, incidence, number, WORTH_A_TRY * tolerance)
                                .panels
                                .size()
                        == each.mesh.panels.size())
                .findFirst();
        double planned = isHypersingular(domain) ? IF_HYPERSINGULAR * tolerance : tolerance;
        Mesh mesh = known.map(each -> each.mesh)
                .orElseGet(() -> resolving(
                        unbent(domain.plan(planned)), axis, domain, incidence, number, MeshPlanner.tail(planned)));
        return new AxisAttempt.AxisPlan(
                axis,
                known.map(each -> each.domain).orElse(domain),
                mesh,
                Double.isFinite(gap) ? new OrderChoice(domain, mesh, tolerance).forNeighbour(gap, radius) : 0);
    }

    private static Mesh unbent(Mesh mesh) {
        Mesh finer = PanelDivision.byExcess(
                mesh,
                mesh.panels.stream()
                        .mapToDouble(panel -> IntStream.range(0, 8)
                                        .mapToDouble(j -> panel.normal((j + 1) / 8.0)
                                                .minus(panel.normal(j / 8.0))
                                                .length())
                                        .sum()
                                / MOST_BEND)
                        .toArray());
        return finer.panels.size() == mesh.panels.size() ? mesh : unbent(finer);
    }

    /** The data are sharpest on the side of the nearest source. */
    private static Mesh resolving(
            Mesh mesh, Meridian axis, Domain domain, IncidentByRegion incidence, int number, double tail) {
        List<DoubleDoublePoint> sources = sources(axis, incidence, number);
        Mesh graded = PanelDivision.towards(mesh, sources);
        Map<Integer, SpaceField> arriving =
                incidence.at(number, GreenAccuracy.of(FOR_DATA * tail).withoutChecks());
        Equations equations = OrderMatrices.equationsOf(domain);
        return IntStream.range(0, sources.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> graded.nodes().stream()
                        .mapToDouble(
                                node -> node.position().minus(sources.get(k)).length())
                        .min()
                        .orElseThrow()))
                .map(incidence.sources(number)::get)
                .map(nearest -> PanelDivision.resolving(
                        graded,
                        sites -> RingData.summedAt(
                                axis,
                                arriving,
                                equations,
                                sites,
                                axis.angle(nearest.position().x(), nearest.z())),
                        Math.max(tail, 10 * AxisAttempt.rounding(axis, domain, mesh, sources)),
                        graded.nodes().size() + NODES_FOR_DATA))
                .orElse(graded);
    }

    private Round round(List<AxisAttempt.AxisPlan> plans, IncidentByRegion incidence, double tolerance) {
        GreenAccuracy ofData = GreenAccuracy.of(FOR_DATA * tolerance);
        List<AxisAttempt> attempts = IntStream.range(0, plans.size())
                .mapToObj(a -> new AxisAttempt(
                        plans.get(a),
                        incidence.at(a, ofData),
                        sources(plans.get(a).axis(), incidence, a),
                        !incidence.waves.fromAfar().isEmpty(),
                        tolerance,
                        ofData))
                .toList();
        List<OrderMatrices> matrices = cache.of(attempts, tolerance);
        double datum =
                attempts.stream().mapToDouble(each -> each.data.largest()).max().orElseThrow();
        MultipleScattering echoes = new MultipleScattering(attempts, matrices);
        MultipleScattering.CoupledLayers settled = echoes.solve(FOR_ECHOES * tolerance, MOST_ITERATIONS);
        List<AxisAttempt.AxisError> errors = IntStream.range(0, plans.size())
                .mapToObj(a -> attempts.get(a)
                        .estimate(
                                matrices.get(a),
                                settled.unknowns().get(a),
                                echoes.others(settled.unknowns(), a),
                                settled.leftover(),
                                datum > 0 ? datum : 1))
                .toList();
        AxisAttempt.AxisError worst = Collections.max(errors, Comparator.comparingDouble(AxisAttempt.AxisError::total));
        RevolvedSolution solution = new RevolvedSolution(
                new RevolvedFields(
                        attempts.stream().map(each -> each.layers).toList(),
                        settled.unknowns(),
                        incidence,
                        GreenAccuracy.ofField(tolerance)),
                errors.stream().map(AxisAttempt.AxisError::probe).toList(),
                settled.gain() * worst.total(),
                datum,
                settled.iterations(),
                List.of());
        return new Round(
                solution,
                share -> IntStream.range(0, plans.size())
                        .mapToObj(a ->
                                unlessSame(plans.get(a), errors.get(a).next().apply(share), attempts.get(a).orders))
                        .toList(),
                settled.leftover() > worst.total() / 2
                        ? "the echoes between the bodies did not settle in " + settled.iterations() + " iterations"
                        : worst.cause());
    }

    private static AxisAttempt.AxisPlan unlessSame(AxisAttempt.AxisPlan plan, AxisAttempt.AxisPlan next, int orders) {
        boolean same = plan.mesh().spans.equals(next.mesh().spans)
                && plan.domain().accuracy() == next.domain().accuracy()
                && next.leastOrders() <= orders;
        return same ? plan : next;
    }
}
