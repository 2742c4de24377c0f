package org.stratawave.internal.revolved;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.estimate.Amplification;
import org.stratawave.internal.estimate.ErrorBudget;
import org.stratawave.internal.estimate.ResidualCheck;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearOrders;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.solve.EntryAccuracy;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.value.Complex;

/** One axis in one solve: its data, its matrices, and then the error of its layers and what to do about it. */
final class AxisAttempt {
    /** A harmonic of the data is noise if it is below so many roundings. */
    private static final double NOISE = 0.25;

    /** The orders that are checked for a neighbour's waves, over those that are solved for. */
    private static final double SPARE_ORDERS = 1.5;

    final AxisLayers layers;
    final Equations equations;
    final RingData data;

    /** Those that are solved for. */
    final int orders;

    private final Map<Integer, SpaceField> arriving;
    private final OrderChoice choice;
    private final double tolerance;
    private final double noise;

    /** What a solve starts from. Neighbours may ask for more orders than the data do. */
    record AxisPlan(Meridian axis, Domain domain, Mesh mesh, int leastOrders) {}

    /**
     * @param probe layers whose field is a sample of the error's
     * @param next given how far below the tolerance to aim, the plan to try next; which is the same if nothing would help
     */
    record AxisError(double total, Harmonics probe, DoubleFunction<AxisPlan> next, String cause) {}

    /** @param sources by their place in the half-plane */
    AxisAttempt(
            AxisPlan plan,
            Map<Integer, SpaceField> arriving,
            List<DoubleDoublePoint> sources,
            boolean fromAfar,
            double tolerance,
            GreenAccuracy ofData) {
        this.arriving = arriving;
        this.tolerance = tolerance;
        layers = new AxisLayers(plan.axis, plan.domain, plan.mesh);
        equations = OrderMatrices.equationsOf(plan.domain);
        choice = new OrderChoice(plan.domain, plan.mesh, tolerance);
        data = RingData.of(plan.axis, arriving, equations, plan.mesh.nodes(), choice.bound(sources, fromAfar));
        noise = rounding(plan.axis, plan.domain, plan.mesh, sources)
                + (data.largest() > 0 ? ofData.absoluteError() / data.largest() : 0);
        data.values().clearBelow(NOISE * noise * data.largest());
        orders = Math.max(plan.leastOrders, choice.needed(data.values(), data.largest()));
    }

    /** That of the data, whose phases are rounded all the way from their sources, in the scene's own coordinates. */
    static double rounding(Meridian axis, Domain domain, Mesh mesh, List<DoubleDoublePoint> sources) {
        double farthest = sources.stream()
                        .mapToDouble(source -> Math.hypot(source.x(), source.y()))
                        .max()
                        .orElse(0)
                + axis.axis().length();
        return domain.rounding(mesh)
                + 3 * Math.ulp(1.0) * farthest * domain.rate(mesh.nodes().get(0));
    }

    /** So many are worth making matrices for: a few more cost little, and spare the next source from starting again. */
    int ordersToMake() {
        return orders < choice.ofWaves() / 2
                ? orders
                : Math.min(OrderChoice.MOST, Math.max(choice.ofWaves(), orders + orders / 12));
    }

    /** What the waves of the other axes give to the equations at some sites. */
    Harmonics fromOthers(SpaceField others, List<Site> sites, int count) {
        return RingData.of(layers.axis, Map.of(layers.domain.farRegion(), others), equations, sites, count)
                .values();
    }

    /**
     * @param others the field of the other axes, if there are any
     * @param leftover the relative error of the iteration between the axes
     * @param scale the largest datum on any axis
     */
    AxisError estimate(
            OrderMatrices matrices, Harmonics unknowns, Optional<SpaceField> others, double leftover, double scale) {
        List<Site> sites = matrices.check.sites();
        int checked = others.isEmpty() ? orders : Math.min(OrderChoice.MOST, (int) (SPARE_ORDERS * orders) + 2);
        Harmonics wanted = RingData.of(
                        layers.axis, arriving, equations, sites, data.values().orders())
                .values()
                .withOrders(orders);
        double dropped = OrderChoice.tail(data.values(), orders);
        int moreOrders = orders;
        if (others.isPresent()) {
            wanted.add(1, fromOthers(others.get(), sites, checked));
            Harmonics echoes = fromOthers(others.get(), layers.mesh.nodes(), checked);
            echoes.clearBelow(Math.max(noise, layers.domain.accuracy()) * scale);
            dropped += OrderChoice.tail(echoes, orders);
            int needed = choice.needed(echoes, scale);
            moreOrders = Math.max(orders, needed < checked ? needed : Math.min(OrderChoice.MOST, 2 * orders));
        }
        Harmonics miss = matrices.atChecks(unknowns);
        miss.add(-1, wanted);
        List<Amplification> gains =
                IntStream.range(0, orders).mapToObj(matrices::gain).toList();
        ResidualCheck.Residual residual = residual(matrices, miss, gains, scale);
        ErrorBudget budget = budget(matrices, unknowns, gains, residual, leftover, scale);
        if (budget.discretisation() > tolerance && budget.mayOverstateGain()) {
            double[] shares = budget.shares(residual.byPanel());
            Amplification[] probed = new Amplification[orders];
            Parallel.forEach(
                    "",
                    orders,
                    order -> probed[order] = matrices.gain(order)
                            .forResidual(shares, layers.mesh.rule.order, matrices.inverse(order), matrices.norm));
            gains = List.of(probed);
            residual = residual(matrices, miss, gains, scale);
            budget = budget(matrices, unknowns, gains, residual, leftover, scale);
        }
        double ofOrders = dropped / scale,
                attainable = Math.max(tolerance - Math.min(ofOrders, tolerance / 2), budget.attainable());
        Domain tighter = EntryAccuracy.next(layers.domain, budget.ofGreen(), tolerance);
        boolean tooFew = ofOrders > tolerance / 4;
        int leastOrders = others.isEmpty() ? 0 : tooFew ? moreOrders : orders;
        double aim = Math.max(attainable, orders == OrderChoice.MOST ? ofOrders : 0);
        ResidualCheck.Residual missed = residual;
        ErrorBudget spent = budget;
        DoubleFunction<AxisPlan> next = share -> new AxisPlan(
                layers.axis,
                tighter,
                missed.finer(
                                layers.mesh,
                                spent,
                                spent.discretisation() > aim ? Math.max(share * aim, spent.attainable()) : aim)
                        .with(NearOrders.of(tighter.accuracy())),
                leastOrders);
        String cause = ofOrders > budget.total()
                ? orders
                        + " azimuthal orders do not hold the waves on the bodies: move the sources and the other bodies further from them"
                : budget.discretisation() > attainable
                        ? residual.cause(
                                layers.mesh,
                                worst -> "the radius " + (float) worst.x() + " and the height " + (float) worst.y(),
                                "faces")
                        : budget.floorCause();
        return new AxisError(
                budget.total() + ofOrders,
                probe(miss, gains, (budget.floorAsResidual() + ofOrders) * scale, residual.largest() * scale),
                next,
                cause);
    }

    /** Each order's miss counts by its own gain, as a share of the greatest. */
    private static ResidualCheck.Residual residual(
            OrderMatrices matrices, Harmonics miss, List<Amplification> gains, double scale) {
        double greatest =
                gains.stream().mapToDouble(Amplification::random).max().orElseThrow();
        Harmonics weighted = miss.withOrders(miss.orders());
        for (int h = 0; h < weighted.columns().length; h++) {
            weighted.columns()[h].scale(Complex.of(gains.get(h / 2).random() / greatest), miss.rows());
        }
        return matrices.check.of(weighted.largest(), scale);
    }

    private ErrorBudget budget(
            OrderMatrices matrices,
            Harmonics unknowns,
            List<Amplification> gains,
            ResidualCheck.Residual residual,
            double leftover,
            double scale) {
        Amplification greatest = new Amplification(
                gains.stream().mapToDouble(Amplification::random).max().orElseThrow(),
                gains.stream().mapToDouble(Amplification::coherent).max().orElseThrow(),
                List.of());
        double size = Math.max(
                1,
                Stream.of(unknowns.columns())
                                .mapToDouble(column -> matrices.norm.ofUnknowns(column.interleaved()))
                                .max()
                                .orElseThrow()
                        / (2 * scale));
        return new ErrorBudget(
                greatest,
                residual.largest(),
                leftover / greatest.coherent(),
                layers.domain.rounding(layers.mesh),
                size,
                noise,
                0,
                matrices.greenError);
    }

    /** The responses to random errors, shared among the orders as the miss is. */
    private static Harmonics probe(Harmonics miss, List<Amplification> gains, double floor, double residual) {
        double[] sizes =
                IntStream.range(0, miss.orders()).mapToDouble(miss::size).toArray();
        double norm = Math.max(
                Double.MIN_NORMAL,
                Math.sqrt(DoubleStream.of(sizes).map(size -> size * size).sum()));
        List<double[]> first = gains.stream()
                .flatMap(gain -> gain.responses().stream())
                .limit(1)
                .toList();
        Harmonics probe = Harmonics.zero(sizes.length, first.isEmpty() ? 0 : first.get(0).length / 2);
        for (int order = 0; order < sizes.length; order++) {
            for (double[] response :
                    gains.get(order).responses().stream().limit(1).toList()) {
                // Each order has the same probe, so they are turned apart.
                Complex factor = Complex.polar(
                        residual * sizes[order] / norm + floor / Math.sqrt(sizes.length), (double) order * order);
                probe.columns()[2 * order].add(factor, Column.of(response), probe.rows());
            }
        }
        return probe;
    }
}
