package org.stratawave.internal.run;

import java.util.Locale;

/** Checks of input, and the forms that numbers take in messages for the user. */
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

    /** A ratio of densities. The bounds are far beyond any material, and keep products of a few within a double. */
    public static double density(double value, String name) {
        return physical(positive(value, name), 1e-30, 1e30, name);
    }

    /** In metres a second. */
    public static double speed(double value, String name) {
        return physical(positive(value, name), 1e-9, 1e15, name);
    }

    private static double physical(double value, double least, double most, String name) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " is " + value + ", which is beyond any physical range");
        }
        return value;
    }
}
