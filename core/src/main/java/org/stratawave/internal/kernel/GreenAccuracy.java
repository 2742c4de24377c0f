package org.stratawave.internal.kernel;

/**
 * What is asked of a Green's function that is an integral, and what its checks along a second path have found so far. Any
 * thread may use it.
 */
public final class GreenAccuracy {
    /** Rounding allows no better. */
    public static final double FULL = 1e-14;

    /** A field with no body aims this far below the tolerance, which leaves room for a loss of some 20 dB. */
    private static final double FOR_FIELD = 0.02;

    /** The error that is allowed, relative to a field that spreads freely. */
    public final double level;

    /** Whether a field that is weak all over some range is to keep as many digits there. */
    public final boolean followsField;

    /** Whether fields are checked along a second path. */
    public final boolean checked;

    private double absolute;
    private double relative;

    private GreenAccuracy(double level, boolean followsField, boolean checked) {
        this.checked = checked;
        this.level = Math.max(FULL, Math.min(1e-3, level));
        this.followsField = followsField;
    }

    public static GreenAccuracy full() {
        return of(FULL);
    }

    public static GreenAccuracy of(double level) {
        return new GreenAccuracy(level, false, true);
    }

    /** The same, for rules that have been checked. */
    public GreenAccuracy withoutChecks() {
        return new GreenAccuracy(level, followsField, false);
    }

    /** For the field of some sources alone, to a tolerance that is relative to its root mean square at each range. */
    public static GreenAccuracy ofField(double tolerance) {
        return new GreenAccuracy(FOR_FIELD * tolerance, true, true);
    }

    /** Notes an error of a field, and the size that it is to be judged by. */
    public synchronized void note(double error, double size) {
        absolute = Math.max(absolute, error);
        relative = Math.max(relative, error > 0 ? error / Math.max(size, error) : 0);
    }

    public synchronized double absoluteError() {
        return absolute;
    }

    public synchronized double relativeError() {
        return relative;
    }
}
