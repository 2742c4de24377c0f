package org.stratawave.internal.kernel.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The panels of a {@link WavenumberPath}, with their orders. */
final class PathPlan {
    /** The trial depths, times the range. A deeper path is farther from the poles, but the cosine grows by e to this power. */
    private static final double[] GROWTHS = {2, 3, 4.2, 6, 8};

    /** Even the tightest work may lose e to this power in rounding. */
    private static final double ALWAYS_AFFORDABLE = 4.2;

    private static final double DIGITS_OF_DOUBLE = 33;

    /** On the way from 0, each panel ends this many times as far out as it starts. */
    private static final double GRADING = 6;

    private static final int MOST_ORDER = 64;
    private static final int TRANSPLANTED_ORDER = 96;

    /** Shares of a panel's reach at which the singularities are sought. */
    private static final double[] SHARES = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1};

    private static final int MOST_NODES = 4_000_000;

    /**
     * Equal panels in a row.
     *
     * @param stretch α of the map arcsin(αt)/arcsin α, which spaces Gauss's nodes almost evenly; or zero for none
     */
    private record PanelRun(Complex from, Complex to, int panels, int order, double stretch) {}

    private final double last;
    private final double digits;
    private final WavenumberPath.PathScales scales;
    private final List<PanelRun> runs = new ArrayList<>();

    private PathPlan(double last, double digits, WavenumberPath.PathScales scales) {
        this.last = last;
        this.digits = digits;
        this.scales = scales;
    }

    /** From 0 to a real end. */
    static PathPlan shortest(double last, double end, double digits, WavenumberPath.PathScales scales) {
        return shortest(last, depth -> end, digits, scales);
    }

    /** The same to an end that may depend on the depth. */
    static PathPlan shortest(double last, DoubleUnaryOperator end, double digits, WavenumberPath.PathScales scales) {
        Require.that(
                end.applyAsDouble(0) * scales.range() < MOST_NODES,
                "with walls or layers, points so many wavelengths apart are beyond reach: at most 600,000 unless modes carry the field");
        PathPlan best = null;
        for (double growth : GROWTHS) {
            double own = end.applyAsDouble(growth / scales.range()), depth = Math.min(growth / scales.range(), own / 2);
            PathPlan plan = new PathPlan(last, digits, scales);
            if (best == null
                    || growth <= Math.min(digits / 2, Math.max(ALWAYS_AFFORDABLE, DIGITS_OF_DOUBLE - digits))) {
                plan.addBeneath(depth, own);
                best = best == null || plan.size() < best.size() ? plan : best;
            }
            if (depth == own / 2) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Where it ends. */
    Complex end() {
        return runs.get(runs.size() - 1).to;
    }

    /** From 0 at −45° down to a depth. Singularities may be on either axis, from the finest on. */
    static PathPlan ray(double digits, WavenumberPath.PathScales scales, double depth) {
        // Outside the quadrant the wave itself grows, as soon as ξ times the range is more than a little.
        double finest = Math.min(scales.finest(), GROWTHS[1] / scales.range());
        PathPlan plan = new PathPlan(
                Double.POSITIVE_INFINITY, digits, new WavenumberPath.PathScales(finest, 0, scales.beneath()));
        plan.addGraded(0.7 * finest, depth);
        return plan;
    }

    int size() {
        return runs.stream().mapToInt(run -> run.panels * run.order).sum();
    }

    /** From 0 at −45° down to a depth, on panels that grow from a first one. */
    private void addGraded(double finest, double depth) {
        double first = Math.min(depth, finest);
        int levels = (int) Math.ceil(Math.log(depth / first) / Math.log(GRADING) - 0.2);
        Complex from = Complex.ZERO;
        for (int level = 0; level <= levels; level++) {
            double mark = level == levels ? depth : first * Math.pow(depth / first, (double) level / levels);
            addGauss(from, new Complex(mark, -mark), 0);
            from = new Complex(mark, -mark);
        }
    }

    private void addBeneath(double depth, double end) {
        addGraded(0.7 * scales.finest(), depth);
        Complex from = new Complex(depth, -depth);
        if (scales.beneath().oblique() && end > 4 * depth) {
            // The level rule assumes no singularity beneath it, so it starts clear of the steep ones.
            addGauss(from, new Complex(3 * depth, -depth), 0);
            from = new Complex(3 * depth, -depth);
        }
        if (end > from.re() + 3 * depth) {
            addLevel(from, new Complex(end - depth, -depth));
            from = new Complex(end - depth, -depth);
        }
        addGauss(from, Complex.of(end), 0);
    }

    /** The stretch on which a cutoff falls. As a function of ξ it oscillates like a wave whose x is its reach. */
    void addCutoff(SmoothCutoff cutoff) {
        addGauss(Complex.of(cutoff.start()), Complex.of(cutoff.end()), cutoff.reach());
    }

    private void addGauss(Complex from, Complex to, double moreRange) {
        Complex half = to.minus(from).div(2), middle = from.plus(half);
        double widest = Math.min(3, ellipseThroughSingularity(from, to)), order = Double.POSITIVE_INFINITY;
        for (int j = 1; j <= 8; j++) {
            double eta = widest * j / 8, exp = Math.exp(eta);
            double height =
                    Math.abs(middle.im()) + Math.hypot(half.im() * (exp + 1 / exp), half.re() * (exp - 1 / exp)) / 2;
            order = Math.min(order, (digits + (scales.range() + moreRange) * height) / (2 * eta));
        }
        if (order > MOST_ORDER) {
            addGauss(from, middle, moreRange);
            addGauss(middle, to, moreRange);
        } else {
            runs.add(new PanelRun(from, to, 1, (int) Math.ceil(order), 0));
        }
    }

    /**
     * The logarithm of the parameter of Bernstein's ellipse. The singularities may be on the real axis up to the last, on or
     * above a line at 45° from there, and on the imaginary axis or a steep line beside it.
     */
    private double ellipseThroughSingularity(Complex from, Complex to) {
        Complex half = to.minus(from).div(2), middle = from.plus(half), scale = ComplexMath.inverse(half);
        double least = Double.POSITIVE_INFINITY, reach = ComplexMath.modulus(to);
        for (double share : SHARES) {
            double along = Math.max(scales.finest(), from.re() + share * (reach - from.re()));
            double beyond = Math.max(0, along - last) / 2;
            for (Complex singular : List.of(
                    new Complex(Math.min(along, last) + beyond, beyond),
                    scales.beneath().oblique() ? Complex.polar(along, -LowerPoles.STEEP) : new Complex(0, -along))) {
                least = Math.min(least, semiMajorAxis(singular.minus(middle).times(scale)));
            }
        }
        Complex z = Complex.of(Math.max(Math.min(last, reach), scales.finest()))
                .minus(middle)
                .times(scale);
        least = last > to.re() || last < scales.finest() ? least : Math.min(least, semiMajorAxis(z));
        return Math.log(least + Math.sqrt(least * least - 1));
    }

    /** Of the ellipse through a point whose foci are ±1. */
    private static double semiMajorAxis(Complex z) {
        return (ComplexMath.modulus(z.minus(1)) + ComplexMath.modulus(z.plus(1))) / 2;
    }

    /** A long run beneath the poles, by the rule of Kosloff and Tal-Ezer, which needs π/2 times fewer nodes than Gauss's. */
    private void addLevel(Complex from, Complex to) {
        double depth = -from.im(), length = to.re() - from.re();
        int panels = (int) Math.ceil(length / longestLevel(TRANSPLANTED_ORDER, depth)), order = 4;
        while (longestLevel(order, depth) < length / panels) {
            order++;
        }
        PathPlan plain = new PathPlan(last, digits, scales);
        if (panels == 1) {
            plain.addGauss(from, to, 0);
        }
        runs.addAll(
                panels == 1 && plain.size() <= order
                        ? plain.runs
                        : List.of(new PanelRun(from, to, panels, order, stretch(order, depth))));
    }

    /** The map's own singularities then cost no more than the error that is allowed. */
    private double stretch(int order, double depth) {
        return 1 / Math.cosh((digits + depth * scales.range()) / (2 * order));
    }

    private double longestLevel(int order, double depth) {
        double alpha = stretch(order, depth), eta = digits / (2.0 * order), rise = alpha * Math.sinh(eta);
        return 2 * depth * Math.asin(alpha) / Math.log(rise + Math.sqrt(rise * rise + 1));
    }

    WavenumberPath path() {
        WavenumberPath path = new WavenumberPath(new Column(size()), new Column(size()));
        int next = 0;
        for (PanelRun run : runs) {
            GaussRule rule = GaussRule.of(run.order);
            Complex step = run.to.minus(run.from).div(run.panels);
            for (int j = 0; j < rule.order; j++) {
                double t = run.stretch * (2 * rule.nodes[j] - 1), place = rule.nodes[j], weight = rule.weights[j];
                if (run.stretch > 0) {
                    place = (1 + Math.asin(t) / Math.asin(run.stretch)) / 2;
                    weight *= run.stretch / (Math.asin(run.stretch) * Math.sqrt((1 - t) * (1 + t)));
                }
                for (int panel = 0; panel < run.panels; panel++) {
                    path.xi().set(next + panel * rule.order + j, run.from.plus(step.times(panel + place)));
                    path.weights().set(next + panel * rule.order + j, step.times(weight * Turns.PER_RADIAN));
                }
            }
            next += run.panels * rule.order;
        }
        return path;
    }
}
