package org.stratawave.internal.mesh;

import org.stratawave.internal.geometry.curve.CurveStep;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.value.Point;

/** Quadrature on one panel for a target close to it or on it: steps that grow away from the nearest place. */
final class NearRule {
    /** A step is this many half-lengths from the target, for which 16 nodes reach rounding level. */
    static final double CLEARANCE = 1.7;

    /** The first try for a step, in distances from the target. Straight ahead, 2.8 has just the clearance. */
    private static final double FIRST_TRY = 2.6;

    /** The log rule reaches rounding level over this share of the distance to another singularity. */
    private static final double LOG_REACH = 0.4;

    private final Panel panel;
    private final int order;
    private final NearOrders orders;
    private final double share;
    private final double longest;
    private final double longestSingular;
    private final int target;
    private final int first;
    private final NearNodes near;
    private final CurveStep local = new CurveStep();
    private double foot;
    private Point offset = new Point(0, 0);

    /** The share shortens the longest steps, on a panel that bends too much for them. */
    NearRule(Panel panel, int order, NearOrders orders, double share, int first, int target, NearNodes near) {
        longest = share * orders.longestStep(order);
        longestSingular = share * orders.longestSingular(order);
        this.orders = orders;
        this.share = share;
        this.panel = panel;
        this.order = order;
        this.first = first;
        this.target = target;
        this.near = near;
        near.dropped.add(new NearNodes.DroppedNodes(target, panel.span.piece(), first, order));
    }

    void beside(DoubleDoublePoint position, double nearest) {
        foot = nearest;
        offset = position.minus(panel.position(foot));
        march(0, 1 - foot, 1);
        march(0, foot, -1);
        addEnds();
    }

    void on(Site site) {
        double place = site.place();
        foot = place;
        ParameterSpan span = panel.span;
        // A grading s^q puts images of the singularity round s = 0.
        double fromCorner = span.sLow() / (span.sHigh() - span.sLow()) + place;
        double limit = span.power() == 1 ? 1 : LOG_REACH * Math.min(1, 6.0 / span.power()) * fromCorner;
        limit = Math.min(limit, LOG_REACH * near.plainWithin.applyAsDouble(site.position()) / (site.spacing() * order));
        limit = Math.min(limit, longestSingular);
        if (near.singularity == NearNodes.Singularity.CAUCHY) {
            // The two sides' singularities cancel only on equal steps.
            limit = Math.min(limit, Math.min(place, 1 - place));
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            double side = sign < 0 ? place : 1 - place, step = Math.min(side, limit);
            add(orders.singular().nodes(), orders.singular().weights(), 0, step, sign);
            march(step, side, sign);
        }
        addEnds();
    }

    private void addEnds() {
        for (int place = 0; place <= 1; place++) {
            panel.step(foot, place - foot, local);
            near.ends.add(new NearNodes.AuxiliaryNode(
                    target,
                    panel.span.piece(),
                    first,
                    place,
                    offset.x() - local.chordX,
                    offset.y() - local.chordY,
                    0,
                    panel.lean(place),
                    0,
                    (2 * place - 1) * panel.direction()));
        }
    }

    private void march(double from, double to, int sign) {
        for (double at = from; at < to; ) {
            double distance = distanceAt(sign * at), speed = local.speed();

            double step = Math.min(Math.min(to - at, longest), FIRST_TRY * distance / speed);
            while (step > 1e-30) {
                panel.step(foot, sign * (at + step), local);
                double fastest = Math.max(speed, local.speed());
                if (distanceAt(sign * (at + step / 2)) >= CLEARANCE * fastest * step / 2) {
                    break;
                }
                step *= 0.75;
            }
            if (!(at + step > at)) {
                throw new IllegalArgumentException("two boundaries touch");
            }
            GaussRule rule = orders.step(step * order * panel.span.stretch(foot + sign * (at + step / 2)) / share);
            add(rule.nodes, rule.weights, at, step, sign);
            at = step == to - at ? to : at + step;
        }
    }

    private double distanceAt(double step) {
        panel.step(foot, step, local);
        double dx = offset.x() - local.chordX, dy = offset.y() - local.chordY;
        return Math.sqrt(dx * dx + dy * dy);
    }

    private void add(double[] nodes, double[] weights, double from, double length, int sign) {
        for (int j = 0; j < nodes.length; j++) {
            double step = sign * (from + length * nodes[j]), weight = length * weights[j];
            panel.step(foot, step, local);
            double speed = local.speed(), unit = panel.direction() / speed;
            near.extras.add(new NearNodes.AuxiliaryNode(
                    target,
                    panel.span.piece(),
                    first,
                    foot + step,
                    offset.x() - local.chordX,
                    offset.y() - local.chordY,
                    local.velocityY * unit,
                    -local.velocityX * unit,
                    weight * speed,
                    weight * order));
        }
    }
}
