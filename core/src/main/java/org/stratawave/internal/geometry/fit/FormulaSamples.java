package org.stratawave.internal.geometry.fit;

import java.util.function.DoubleFunction;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** A user's formula for a curve, as a function of t from 0 to 1, with a fine comb of samples to check series by. */
final class FormulaSamples implements DoubleFunction<Point> {
    /** No feature wider than one part in so many can hide between the samples. They take a few milliseconds. */
    static final int COUNT = 8192;

    /** Coefficients below this, relative to the largest coordinate, are rounding noise. */
    private static final double NOISE = 1.5e-15;

    /** A series must come this near each sample: a thousand dropped coefficients' worth. */
    private static final double MATCH = 2e-12;

    /** The comb is off every grid that a series is made on, and so exposes frequencies that those alias. */
    private static final double OFFSET = 0.3819660113;

    private final DoubleFunction<Point> formula;
    private final double from;
    private final double to;
    private final Point[] comb = new Point[COUNT];
    private double reach;

    FormulaSamples(DoubleFunction<Point> formula, double from, double to) {
        this.formula = formula;
        this.from = from;
        this.to = to;
        Point start = apply(0);
        double size = 0;
        for (int j = 0; j < COUNT; j++) {
            comb[j] = apply((j + OFFSET) / COUNT);
            reach = Math.max(reach, comb[j].length());
            size = Math.max(size, comb[j].minus(start).length());
        }
        Require.that(size > 1e-12 * reach, "the curve is a single point");
    }

    @Override
    public Point apply(double t) {
        double parameter = from + t * (to - from);
        Point z = formula.apply(parameter);
        if (!Double.isFinite(z.x() + z.y())) {
            throw new IllegalArgumentException("the curve is " + (Double.isNaN(z.x() + z.y()) ? "NaN" : "infinite")
                    + " at t = " + (float) parameter);
        }
        return z;
    }

    /** The largest distance from the origin. */
    double reach() {
        return reach;
    }

    /** The size of a coefficient that is only rounding, of the point itself or of t at this speed. */
    double noise(double speed) {
        return NOISE * Math.max(reach, speed / 10);
    }

    /** Whether a path stands for the part of the curve between two values of t. */
    boolean matches(Path path, double first, double last) {
        for (int j = (int) Math.ceil(first * COUNT - OFFSET); j + OFFSET <= last * COUNT; j++) {
            if (path.at(((j + OFFSET) / COUNT - first) / (last - first))
                            .minus(comb[j])
                            .length()
                    > MATCH * reach) {
                return false;
            }
        }
        return true;
    }
}
