package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.CurveStep;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** The geometry of a {@link ParameterSpan}. A place on it runs from 0 to 1, away from any corner. */
public final class Panel {
    public final ParameterSpan span;
    private final ChebyshevPath arc;

    /** The ends at places 0 and 1, which neighbours share exactly. */
    private final DoubleDoublePoint start;

    private final DoubleDoublePoint end;

    private Panel(ParameterSpan span, ChebyshevPath arc, DoubleDoublePoint start, DoubleDoublePoint end) {
        this.span = span;
        this.arc = arc;
        this.start = start;
        this.end = end;
    }

    /** The panels of one piece. It chains their chords from one end of the path, and spreads their rounding so as to meet the other. */
    static List<Panel> along(Piece piece, List<ParameterSpan> parts) {
        Path path = piece.path();
        ChebyshevPath[] arcs = new ChebyshevPath[parts.size()];
        Parallel.forEach(
                "",
                arcs.length,
                k -> arcs[k] = ChebyshevPath.part(
                        path, parts.get(k).from(), parts.get(k).to()));
        DoubleDoublePoint[] joints = new DoubleDoublePoint[arcs.length + 1];
        double[] lengths = new double[arcs.length + 1];
        CurveStep local = new CurveStep();
        joints[0] = DoubleDoublePoint.at(piece.start().at());
        for (int k = 0; k < arcs.length; k++) {
            step(parts.get(k), arcs[k], 0, 1, local);
            Point chord = local.chord().times(parts.get(k).backwards() ? -1 : 1);
            joints[k + 1] = joints[k].plus(chord);
            lengths[k + 1] = lengths[k] + chord.length();
        }
        DoubleDoublePoint end = DoubleDoublePoint.at(piece.end().at());
        List<Panel> panels = new ArrayList<>();
        Point miss = end.minus(joints[arcs.length]);
        for (int k = 0; k < arcs.length; k++) {
            joints[k + 1] =
                    k + 1 == arcs.length ? end : joints[k + 1].plus(miss.times(lengths[k + 1] / lengths[arcs.length]));
            int turned = parts.get(k).backwards() ? 1 : 0;
            panels.add(new Panel(parts.get(k), arcs[k], joints[k + turned], joints[k + 1 - turned]));
        }
        return panels;
    }

    /** −1 if places run against the direction of travel. */
    public double direction() {
        return span.backwards() ? -1 : 1;
    }

    /** Fills in the chord from a place to the one a step further, then the velocity at the second. */
    private static void step(ParameterSpan span, ChebyshevPath arc, double place, double step, CurveStep result) {
        double width = span.sHigh() - span.sLow(), s = span.sLow() + width * place, next = s + width * step;
        double u = 1, quotient = 0, nextPower = 1;
        for (int k = 0; k < span.power(); k++) {
            quotient = quotient * next + u;
            u *= s;
            nextPower *= k == 0 ? 1 : next;
        }
        double du = width * step * quotient, stretch = span.power() * nextPower * width;
        arc.velocities(u, du, result);
        result.chordX *= du;
        result.chordY *= du;
        result.velocityX *= stretch;
        result.velocityY *= stretch;
    }

    void step(double place, double step, CurveStep result) {
        step(span, arc, place, step, result);
    }

    /** Measured from the nearer end, so that it fits the neighbour's geometry there. */
    public DoubleDoublePoint position(double place) {
        CurveStep local = new CurveStep();
        step(place < 0.5 ? 0 : 1, place < 0.5 ? place : place - 1, local);
        return joint(place).plus(local.chord());
    }

    /** How far the place is from the nearer end, which sets the precision of its position. */
    double distanceFromEnd(double place) {
        return position(place).minus(joint(place)).length();
    }

    double speed(double place) {
        return arcVelocity(place).length()
                * span.power()
                * Math.pow(span.graded(place), span.power() - 1)
                * (span.sHigh() - span.sLow());
    }

    /** It points into the waves. */
    public Point normal(double place) {
        Point v = arcVelocity(place);
        return new Point(v.y(), -v.x()).times(direction() / v.length());
    }

    /** From the end at the place 0 or 1: whether the panel lies above (1) or below (−1); or if it is level, faces so. */
    double lean(double place) {
        double rise = joint(1 - place).minus(joint(place)).y();
        return Math.signum(rise != 0 ? rise : normal(place).y());
    }

    /** The speed at one of the two ends, which is zero at a corner. */
    double speedAt(DoubleDoublePoint joint) {
        return speed(joint.equals(start) ? 0 : 1);
    }

    /** The end at the place 0 or 1, exactly as its neighbours have it. */
    DoubleDoublePoint joint(double place) {
        return place < 0.5 ? start : end;
    }

    private Point arcVelocity(double place) {
        return arc.velocity(Math.pow(span.graded(place), span.power()));
    }

    /** The place nearest to a target, by the Gauss–Newton method from a guess. */
    double foot(DoubleDoublePoint target, double guess) {
        double place = guess, best = guess, least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 10; i++) {
            Point miss = target.minus(position(place)), v = arcVelocity(place);
            if (!(miss.length() < least)) {
                break;
            }
            best = place;
            least = miss.length();
            double u = Math.max(0, Math.pow(span.graded(place), span.power()) + miss.dot(v) / v.dot(v));
            double s = Math.pow(u, 1.0 / span.power());
            place = Math.max(0, Math.min(1, (s - span.sLow()) / (span.sHigh() - span.sLow())));
        }
        return best;
    }
}
