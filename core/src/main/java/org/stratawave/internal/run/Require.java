package org.stratawave.internal.run;

import java.util.Locale;

/** Checks of input, with messages for the user. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public static double finite(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
        }
        return value;
    }

    public static double positive(double value, String name) {
        if (!(finite(value, name) > 0)) {
            throw new IllegalArgumentException(name + " must be positive, but is " + value);
        }
        return value;
    }

    /** A place in a message, to six digits. */
    public static String place(double x, double y) {
        return "(" + (float) x + ", " + (float) y + ")";
    }

    /** An error level in a message, to two digits. */
    public static String level(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }
}
