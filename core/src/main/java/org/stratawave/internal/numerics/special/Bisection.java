package org.stratawave.internal.numerics.special;

import java.util.function.DoublePredicate;

/** Finds where something stops being true. */
public final class Bisection {
    /** Enough to take any interval down to rounding. */
    private static final int HALVINGS = 60;

    private Bisection() {}

    /** The place nearest the second bound at which the test holds, given that it does at the first. It is not that bound. */
    public static double lastWhere(double from, double to, DoublePredicate test) {
        double holds = from, fails = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (holds + fails) / 2;
            if (middle != fails && test.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }
}
