package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.topology.End;

/**
 * The part of a path that one panel covers: t = from + (to − from)·s^power, for s between two bounds.
 *
 * <p>A power above 1 crowds the nodes towards a corner at t = from, and makes the singular density smooth in s. So
 * the last spans of a path run backwards.
 */
public record ParameterSpan(int piece, double from, double to, int power, double sLow, double sHigh) {
    /** Each level towards a corner shrinks s by this much, and the error by at least its cube. */
    static final double GRADING = 0.35;

    /** A few hundred roundings of t or s. */
    private static final double FINEST = 1e-13;

    /** At this s a corner's panel is 4e-15 of its side long, and its nodes are as close as double-double points can be. */
    private static final double INNERMOST = 0.004;

    static ParameterSpan plain(int piece, double from, double to) {
        return new ParameterSpan(piece, from, to, 1, 0, 1);
    }

    boolean backwards() {
        return to < from;
    }

    boolean touchesCorner() {
        return power > 1 && sLow == 0;
    }

    /** The path's parameter at a place between 0 and 1 on the panel. */
    public double parameter(double place) {
        return from + (to - from) * Math.pow(graded(place), power);
    }

    /** Finer spans would run out of precision. */
    boolean divisible() {
        return finestPlace() < 1 && (power == 1 || sHigh > likeCorner(INNERMOST));
    }

    /** The least difference of places that is worth telling apart. */
    double finestPlace() {
        return FINEST / (power == 1 ? to - from : sHigh - sLow);
    }

    /** The parts between ascending places, in the order of travel. */
    List<ParameterSpan> cutAt(List<Double> places) {
        List<ParameterSpan> parts = new ArrayList<>();
        for (int k = 0; k <= places.size(); k++) {
            double low = k == 0 ? 0 : places.get(k - 1), high = k == places.size() ? 1 : places.get(k);
            parts.add(
                    backwards() ? 0 : k,
                    power == 1
                            ? plain(piece, parameter(low), high == 1 ? to : parameter(high))
                            : new ParameterSpan(piece, from, to, power, graded(low), high == 1 ? sHigh : graded(high)));
        }
        return parts;
    }

    /** The s that is as near the corner as the given one would be under an ordinary corner's power, if this is higher. */
    double likeCorner(double s) {
        return Math.pow(s, Math.min(1, (double) End.Grading.CORNER.power / power));
    }

    /** By how much more than at an ordinary corner the mean speed over a step exceeds the speed where it starts. */
    double speedingUp(double place, double step) {
        return Math.pow(graded(place + step / 2) / graded(place), Math.max(0, power - End.Grading.CORNER.power));
    }

    /** By how much the speed at a place exceeds that at which a panel's nodes could follow a wave evenly; or else 1. */
    double stretch(double place) {
        return power == 1 ? 1 : Math.max(1, 2 * place);
    }

    double graded(double place) {
        return sLow + (sHigh - sLow) * place;
    }

    /** Two parts, in the order of travel. */
    List<ParameterSpan> halves() {
        return cutAt(List.of(touchesCorner() ? likeCorner(GRADING) : 0.5));
    }
}
