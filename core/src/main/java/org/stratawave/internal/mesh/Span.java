package org.stratawave.internal.mesh;

import java.util.List;

/**
 * The part of a path that one panel covers: t = from + (to − from)·s^power, for s between two bounds.
 *
 * <p>A power above 1 crowds the nodes towards a corner at t = from, and makes the singular density smooth in s. So
 * the last spans of a path run backwards.
 */
public record Span(int body, int path, double from, double to, int power, double sLow, double sHigh) {
    /** Each level towards a corner shrinks s by this much, and the error by at least its cube. */
    private static final double GRADING = 0.35;

    static Span plain(int body, int path, double from, double to) {
        return new Span(body, path, from, to, 1, 0, 1);
    }

    boolean backwards() {
        return to < from;
    }

    boolean touchesCorner() {
        return power > 1 && sLow == 0;
    }

    /** The path's parameter at a place between 0 and 1 on the panel. */
    public double parameter(double place) {
        return from + (to - from) * Math.pow(sLow + (sHigh - sLow) * place, power);
    }

    /** Finer spans would run out of precision. */
    boolean divisible() {
        return power == 1 ? to - from > 1e-13 : sHigh > 0.004 && sHigh - sLow > 1e-9;
    }

    /** Two parts, in the order of travel. */
    List<Span> halves() {
        if (power == 1) {
            return List.of(plain(body, path, from, (from + to) / 2), plain(body, path, (from + to) / 2, to));
        }
        return cut(touchesCorner() ? GRADING * sHigh : (sLow + sHigh) / 2);
    }

    List<Span> cut(double s) {
        Span inner = new Span(body, path, from, to, power, sLow, s),
                outer = new Span(body, path, from, to, power, s, sHigh);
        return backwards() ? List.of(outer, inner) : List.of(inner, outer);
    }
}
