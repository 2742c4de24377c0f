package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Heights;
import org.stratawave.value.Complex;

/** Chooses the gap of a sweep. A narrow one needs many wavenumbers, and a wide one leaves many pairs. */
final class SweepPlanner {
    // Nanoseconds at one wavenumber for a source, a scattered target, a row of a lattice, a strip, and the ends.
    private static final double SOURCE = 10;
    private static final double TARGET = 9;
    private static final double ROW = 25;
    private static final double STRIP = 80;
    private static final double ENDS = 2000;

    /** Nanoseconds for a point of a lattice. */
    private static final double POINT = 300;

    /** The strips' heights that are tried, as shares of the gap. Taller ones are fewer, but make more pairs level. */
    private static final double[] TALLEST = {0.6, 0.3};

    /** So that one strip is a short task. */
    private static final int FULLEST = 1024;

    /** With more, the nodes alone would take 100 MB. */
    private static final double MOST_PANELS = 20_000;

    private final Emitter[] emitters;
    private final double[] heights;
    private final SortedTargets sortedTargets;
    private final SweepPath path;
    private final double centre;
    private final double decay;

    /** The strips of a lattice, which are the same in every plan. */
    private final @Nullable Strips rows;

    SweepPlanner(LinearProfile medium, Emitter[] given, SortedTargets sortedTargets) {
        this.sortedTargets = sortedTargets;
        decay = Math.min(SweepPlan.FULL_DECAY, -Math.log(sortedTargets.targets().accuracy()));
        rows = sortedTargets.rows() == null ? null : new Strips(sortedTargets.heights(), 0, Integer.MAX_VALUE);
        emitters = given.clone();
        Arrays.sort(
                emitters, Comparator.comparingDouble(source -> source.position().y()));
        heights =
                Stream.of(emitters).mapToDouble(source -> source.position().y()).toArray();
        DoubleSummaryStatistics across =
                Stream.of(emitters).mapToDouble(source -> source.position().x()).summaryStatistics();
        centre = (across.getMin() + across.getMax()) / 2;
        double[] wanted = sortedTargets.heights();
        Heights all = new Heights(
                Math.min(heights[0], wanted[0]), Math.max(heights[heights.length - 1], wanted[wanted.length - 1]));
        double width = Math.max(sortedTargets.right() - across.getMin(), across.getMax() - sortedTargets.left());
        // A narrow scene would send the path so deep that waves grow on their way up and down.
        path = new SweepPath(medium, Math.max(width, (all.top() - all.bottom()) / 4), all);
    }

    /** A lower bound on the nanoseconds that any sweep takes. */
    static double leastCost(int sources, Targets targets, int chosen) {
        return 3 * SweepRule.ORDER * (ENDS + SOURCE * sources + (targets.lattice() == null ? TARGET * chosen : 0))
                + POINT * chosen;
    }

    /** Null if none takes less than so many nanoseconds, given those for a pair. */
    @Nullable
    SweepPlan cheapest(double pair, double limit) {
        double tall = path.heights().top() - path.heights().bottom();
        if (!(tall > 0 && Double.isFinite(path.width()))) {
            return null;
        }
        double cutoff = Stream.of(emitters).mapToDouble(Emitter::cutoff).max().orElse(0);
        SweepPlan best = null;
        double least = limit;
        for (double gap = tall; gap > 1.01 * cutoff; gap /= 1.3) {
            SweepRule rule = rule(gap, least / (ENDS * SweepRule.ORDER));
            double leastFar = Double.POSITIVE_INFINITY;
            for (int k = 0; k < TALLEST.length && rule != null; k++) {
                SweepPlan plan = plan(gap, TALLEST[k], rule);
                double far = plan.panelBytes() > Sweep.BYTES ? Double.POSITIVE_INFINITY : farCost(plan);
                double cost = far + pair * levelPairs(plan);
                best = cost < least ? plan : best;
                least = Math.min(least, cost);
                leastFar = Math.min(leastFar, far);
            }
            // A narrower gap can only raise the cost of the sweep proper.
            if (leastFar > least) {
                break;
            }
        }
        return best == null ? null : best.sortedAcross();
    }

    /** The plan with a given gap, whatever it costs, so that any can be compared with pair sums. */
    SweepPlan with(double gap) {
        return plan(gap, TALLEST[0], Objects.requireNonNull(rule(gap, MOST_PANELS)))
                .sortedAcross();
    }

    private @Nullable SweepRule rule(double gap, double panels) {
        double greatest = Math.max(0, path.medium().greatest(path.heights()));
        return path.rule(Math.sqrt(greatest + Math.pow(decay / gap, 2)), Math.min(panels, MOST_PANELS));
    }

    private SweepPlan plan(double gap, double share, SweepRule rule) {
        double tallest = Math.min(share * gap, 2 * greatestRadius(rule));
        Strips targets = rows != null ? rows : new Strips(sortedTargets.heights(), tallest, FULLEST);
        return new SweepPlan(emitters, new Strips(heights, tallest, FULLEST), targets, gap, centre, path, rule, decay);
    }

    /** Of a strip whose {@link StripBasis} serves every segment. */
    private double greatestRadius(SweepRule rule) {
        LinearProfile medium = path.medium();
        Complex last = rule.panels().get(rule.panels().size() - 1).to();
        double turn = Math.sqrt(
                Math.max(0, medium.greatest(path.heights())) + medium.energy().im() - 2 * last.re() * last.im());
        double growth = Math.sqrt(last.re() * last.re() + Math.max(0, -medium.least(path.heights())));
        double half = Math.min(last.re() / 2, SweepRule.MOST_IN_SEGMENT * SweepRule.ORDER * Math.PI / path.width());
        double inHeight = Math.max(turn / StripBasis.MOST_TURN, growth / StripBasis.MOST_GROWTH);
        return 1 / Math.max(inHeight, Math.max(medium.airyScale(), half / StripBasis.MOST_SPREAD));
    }

    private static double levelPairs(SweepPlan plan) {
        double pairs = 0;
        for (int strip = 0; strip < plan.targets().count; strip++) {
            int sources =
                    plan.sources().start(plan.endLevel(strip)) - plan.sources().start(plan.firstLevel(strip));
            pairs += (double) sources * plan.targets().size(strip);
        }
        return pairs;
    }

    private double farCost(SweepPlan plan) {
        double target = sortedTargets.targets().quantity() == Targets.Quantity.GRADIENT ? 2 * TARGET : TARGET;
        double cost = POINT * sortedTargets.order().length;
        for (SweepRule.RulePanel panel : plan.rule().panels()) {
            double reach = plan.reach(panel.from().re());
            cost += SweepRule.ORDER
                    * (ENDS
                            + within(plan.sources(), plan.targets().extent(), reach, STRIP, SOURCE)
                            + (sortedTargets.rows() == null
                                    ? within(plan.targets(), plan.sources().extent(), reach, STRIP, target)
                                    : within(plan.targets(), plan.sources().extent(), reach, STRIP + ROW, 0)));
        }
        return cost;
    }

    private static double within(Strips strips, Heights others, double reach, double eachStrip, double eachPoint) {
        int from = strips.endingBelow(others.bottom() - reach), to = strips.beginningBelow(others.top() + reach);
        return eachStrip * (to - from) + eachPoint * (strips.start(to) - strips.start(from));
    }
}
