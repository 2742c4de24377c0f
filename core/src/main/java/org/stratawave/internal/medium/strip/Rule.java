package org.stratawave.internal.medium.strip;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.stratawave.internal.quadrature.GaussRule;
import org.stratawave.internal.special.Turns;
import org.stratawave.value.Complex;

/**
 * The nodes along a {@link Route}. Gauss's rule hands over to the trapezoid rule through an error function of Re ξ.
 *
 * @param middle where each has half the weight; infinite if there are only Gauss's nodes
 * @param blur the error function's unit
 */
record Rule(List<Panel> panels, double middle, double blur) {
    static final int ORDER = 64;

    /** So many blurs from the middle, one rule's share is at rounding level. */
    static final double HANDOVER = 5.8;

    /** A straight stretch, whose nodes are evenly spaced or Gauss's. */
    record Panel(Complex from, Complex to, boolean even) {
        boolean isLevel() {
            return from.im() == to.im();
        }
    }

    /** Some consecutive nodes. The weights have the factor 1/2π. */
    record Leg(List<Complex> xi, List<Complex> weights, boolean level) {
        int size() {
            return xi.size();
        }
    }

    /** The nodes in runs of at most so many panels, all of one kind. */
    List<Leg> legs(int longest) {
        List<Leg> legs = new ArrayList<>();
        for (int from = 0, to = 1; to <= panels.size(); to++) {
            Panel first = panels.get(from);
            if (to == panels.size()
                    || to - from == longest
                    || panels.get(to).even != first.even
                    || panels.get(to).isLevel() != first.isLevel()) {
                Leg leg = new Leg(new ArrayList<>(), new ArrayList<>(), first.isLevel());
                panels.subList(from, to).forEach(panel -> add(panel, leg));
                legs.add(leg);
                from = to;
            }
        }
        return legs;
    }

    private void add(Panel panel, Leg leg) {
        GaussRule gauss = GaussRule.of(ORDER);
        Complex step = panel.to.minus(panel.from);
        for (int j = 0; j < ORDER; j++) {
            Complex xi = panel.from.plus(step.times(panel.even ? (j + 0.5) / ORDER : gauss.nodes[j]));
            double past = (xi.re() - middle) / blur;
            double weight = panel.even ? share(-past) / ORDER : share(past) * gauss.weights[j];
            leg.xi.add(xi);
            leg.weights.add(step.times(weight * Turns.PER_RADIAN));
        }
    }

    private static double share(double past) {
        return past < -HANDOVER - 1 ? 1 : Erf.erfc(past) / 2;
    }
}
