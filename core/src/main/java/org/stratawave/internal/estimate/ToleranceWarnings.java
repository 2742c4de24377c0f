package org.stratawave.internal.estimate;

import org.stratawave.internal.run.Require;

/** The warnings that a solution is less accurate than it should be. */
public final class ToleranceWarnings {
    /** With a fixed node count, an estimate above this is worth a warning. */
    public static final double POOR = 1e-3;

    private ToleranceWarnings() {}

    public static String of(double tolerance, double error, String cause) {
        return "the tolerance " + Require.level(tolerance) + " was not reached, only " + Require.level(error) + ": "
                + cause;
    }

    public static String withFixedNodes(double error, String cause) {
        return "the error is about " + Require.level(error) + ": " + cause;
    }
}
