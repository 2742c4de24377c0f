package org.stratawave.internal.mesh;

import org.stratawave.internal.quadrature.GaussRule;
import org.stratawave.internal.quadrature.LogRule;
import org.stratawave.value.Point;

/** Quadrature on one panel for a target close to it or on it: steps that grow away from the nearest place. */
final class NearRule {
    private static final GaussRule RULE = GaussRule.of(16);

    /** A step is this many half-lengths from the target, for which 16 nodes reach rounding level. */
    private static final double CLEARANCE = 1.7;

    private final Panel panel;
    private final int order;
    private final int target;
    private final int first;
    private final NearNodes near;
    private final double[] local = new double[4];
    private double foot;
    private Point offset = new Point(0, 0);

    NearRule(Panel panel, int order, int first, int target, NearNodes near) {
        this.panel = panel;
        this.order = order;
        this.first = first;
        this.target = target;
        this.near = near;
        near.dropped.add(new NearNodes.Dropped(target, panel.span.body(), first, order));
    }

    void beside(Anchor position, double nearest) {
        foot = nearest;
        offset = position.minus(panel.position(foot));
        march(0, 1 - foot, 1);
        march(0, foot, -1);
    }

    void on(double place) {
        foot = place;
        Span span = panel.span;
        // A grading s^q puts images of the singularity round s = 0.
        double limit = span.power() == 1 ? 1 : 0.4 * (span.sLow() / (span.sHigh() - span.sLow()) + place);
        for (int sign = -1; sign <= 1; sign += 2) {
            double side = sign < 0 ? place : 1 - place,
                    step = Math.min(side, Math.min(limit, Math.min(0.25, 6.0 / order)));
            add(LogRule.GAUSS.nodes(), LogRule.GAUSS.weights(), 0, step, sign);
            march(step, side, sign);
        }
    }

    private void march(double from, double to, int sign) {
        for (double at = from; at < to; ) {
            double distance = distanceAt(sign * at), speed = speed();
            // The cap lets the rule resolve the density as well as the panel does.
            double step = Math.min(Math.min(to - at, 11.0 / order), 2.6 * distance / speed);
            while (step > 1e-30) {
                panel.step(foot, sign * (at + step), local);
                double fastest = Math.max(speed, speed());
                if (distanceAt(sign * (at + step / 2)) >= CLEARANCE * fastest * step / 2) {
                    break;
                }
                step *= 0.75;
            }
            if (!(at + step > at)) {
                throw new IllegalArgumentException("two boundaries touch");
            }
            add(RULE.nodes, RULE.weights, at, step, sign);
            at = step == to - at ? to : at + step;
        }
    }

    private double distanceAt(double step) {
        panel.step(foot, step, local);
        double dx = offset.x() - local[0], dy = offset.y() - local[1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    private double speed() {
        return Math.sqrt(local[2] * local[2] + local[3] * local[3]);
    }

    private void add(double[] nodes, double[] weights, double from, double length, int sign) {
        for (int j = 0; j < nodes.length; j++) {
            double step = sign * (from + length * nodes[j]), weight = length * weights[j];
            panel.step(foot, step, local);
            double speed = speed(), unit = panel.direction() / speed;
            near.extras.add(new NearNodes.Extra(
                    target,
                    panel.span.body(),
                    first,
                    foot + step,
                    offset.x() - local[0],
                    offset.y() - local[1],
                    local[3] * unit,
                    -local[2] * unit,
                    weight * speed,
                    weight * order));
        }
    }
}
