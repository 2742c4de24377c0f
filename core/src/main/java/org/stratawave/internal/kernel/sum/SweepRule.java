package org.stratawave.internal.kernel.sum;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/**
 * The nodes along a {@link SweepPath}. Gauss's rule hands over to the trapezoid rule through an error function of Re ξ.
 *
 * @param middle where each has half the weight; infinite if there are only Gauss's nodes
 * @param blur the error function's unit
 */
record SweepRule(List<RulePanel> panels, double middle, double blur) {
    static final int ORDER = 64;

    /** A segment must be long enough for loops to vectorise, and short enough for its polynomials to be. */
    static final int MOST_IN_SEGMENT = 8;

    /** So many blurs from the middle, one rule's share is at rounding level. */
    static final double HANDOVER = 5.8;

    /** Panels are short where the waves are delicate. A polynomial along a much longer segment would round too coarsely there. */
    private static final double GRADED = 24;

    /** A straight stretch, whose nodes are evenly spaced or Gauss's. */
    record RulePanel(Complex from, Complex to, boolean even) {
        boolean isLevel() {
            return from.im() == to.im();
        }
    }

    /** The nodes in runs of at most so many panels, all of one kind. */
    List<PathSegment> segments(int longest) {
        List<PathSegment> segments = new ArrayList<>();
        for (int from = 0, to = 1; to <= panels.size(); to++) {
            RulePanel first = panels.get(from);
            if (to == panels.size()
                    || to - from == longest
                    || panels.get(to).even != first.even
                    || panels.get(to).isLevel() != first.isLevel()
                    || isGraded(panels.subList(from, to + 1))) {
                List<Complex> xi = new ArrayList<>(), weights = new ArrayList<>();
                panels.subList(from, to).forEach(panel -> add(panel, xi, weights));
                segments.add(new PathSegment(xi, weights));
                from = to;
            }
        }
        return segments;
    }

    private static boolean isGraded(List<RulePanel> run) {
        DoubleSummaryStatistics lengths = run.stream()
                .mapToDouble(panel -> panel.to.re() - panel.from.re())
                .summaryStatistics();
        return lengths.getSum() > GRADED * lengths.getMin();
    }

    private void add(RulePanel panel, List<Complex> nodes, List<Complex> weights) {
        GaussRule gauss = GaussRule.of(ORDER);
        Complex step = panel.to.minus(panel.from);
        for (int j = 0; j < ORDER; j++) {
            Complex xi = panel.from.plus(step.times(panel.even ? (j + 0.5) / ORDER : gauss.nodes[j]));
            double past = (xi.re() - middle) / blur;
            double weight = panel.even ? share(-past) / ORDER : share(past) * gauss.weights[j];
            nodes.add(xi);
            weights.add(step.times(weight * Turns.PER_RADIAN));
        }
    }

    private static double share(double past) {
        return past < -HANDOVER - 1 ? 1 : Erf.erfc(past) / 2;
    }
}
