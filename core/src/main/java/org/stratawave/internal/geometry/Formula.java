package org.stratawave.internal.geometry;

import java.util.List;
import java.util.function.DoubleFunction;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Turns a user's formula into a series, whose derivatives are then exact. */
public final class Formula {
    /** Coefficients below this, relative to the largest coordinate, are rounding noise. */
    private static final double NOISE = 1.5e-15;

    /** Places off every sampling grid, which expose frequencies that the samples alias. */
    private static final double[] PROBES = {0.0731, 0.2389, 0.3819660113, 0.5772156649, 0.7071067812, 0.9159655942};

    private static final String NOT_SMOOTH = "the curve is not smooth: it has a corner or a jump, or over a thousand"
            + " wiggles. Use polygon or outline for a shape with corners";

    private final DoubleFunction<Point> curve;
    private double reach;
    private double size;

    private Formula(DoubleFunction<Point> formula, double from, double to) {
        curve = t -> {
            double parameter = from + t * (to - from);
            Point z = formula.apply(parameter);
            if (!Double.isFinite(z.x() + z.y())) {
                throw new IllegalArgumentException("the curve is " + (Double.isNaN(z.x() + z.y()) ? "NaN" : "infinite")
                        + " at t = " + (float) parameter);
            }
            return z;
        };
        Point start = curve.apply(0);
        for (int j = 0; j < 61; j++) {
            Point z = curve.apply(j / 61.0);
            reach = Math.max(reach, z.length());
            size = Math.max(size, z.minus(start).length());
        }
        Require.that(size > 1e-12 * reach, "the curve is a single point");
    }

    /** The closed curve for t from 0 to 2π. */
    public static Contour closed(DoubleFunction<Point> formula) {
        Formula f = new Formula(formula, 0, 2 * Math.PI);
        Point start = f.curve.apply(0), end = f.curve.apply(1);
        Require.that(
                end.minus(start).length() <= 1e-10 * f.reach,
                "the curve is open: it starts at " + Require.place(start.x(), start.y()) + " but at t = 2π is at "
                        + Require.place(end.x(), end.y()));
        for (int samples = 64; samples <= 16384; samples *= 2) {
            FourierPath series = FourierPath.through(f.curve, samples);
            // The transform's own rounding grows with its length.
            int degree = series.degreeAbove(NOISE * f.reach * Math.max(1, samples / 512.0));
            if (degree < 0.4 * samples && f.matches(series.truncated(degree))) {
                return Contour.of(List.of(series.truncated(degree)), true);
            }
        }
        throw new IllegalArgumentException(NOT_SMOOTH);
    }

    public static Contour open(DoubleFunction<Point> formula, double from, double to) {
        Formula f = new Formula(formula, from, to);
        for (int samples = 32; samples <= 4096; samples *= 2) {
            ChebyshevPath series = ChebyshevPath.through(f.curve, samples);
            int degree = Math.max(1, series.degreeAbove(NOISE * f.reach));
            ChebyshevPath path = series.truncated(degree, f.curve.apply(1));
            if (degree < 0.8 * samples && f.matches(path)) {
                return Contour.of(List.of(path), false);
            }
        }
        throw new IllegalArgumentException(NOT_SMOOTH);
    }

    private boolean matches(Path path) {
        for (double t : PROBES) {
            if (path.at(t).minus(curve.apply(t)).length() > 2e-12 * reach) {
                return false;
            }
        }
        return true;
    }
}
