package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.FourierPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Turns a user's formula into one series, or else into several end to end. Their derivatives are then exact. */
public final class FormulaFit {
    private static final String NOT_SMOOTH = "the curve is not smooth: it has a corner or a jump, or thousands of"
            + " wiggles. Use polygon or outline for a shape with corners";

    /** A part's series has so many samples, of which the last fifth must be noise. */
    private static final int PART_SAMPLES = 64;

    /** In t. At a corner the halving would go on for ever; a real feature this narrow would not have been seen. */
    private static final double SHORTEST_PART = 1e-7;

    /** Each takes a panel or more, so these are about as many as a solve can bear. */
    private static final int MOST_PARTS = 1000;

    /** In radians. The directions of two parts of a smooth curve agree far better where they meet. */
    private static final double SLIGHTEST_CORNER = 1e-6;

    private FormulaFit() {}

    /** The closed curve for t from 0 to 2π. */
    public static Contour closed(DoubleFunction<Point> formula) {
        FormulaSamples curve = new FormulaSamples(formula, 0, 2 * Math.PI);
        Point start = curve.apply(0), end = curve.apply(1);
        Require.that(
                end.minus(start).length() <= 1e-10 * curve.reach(),
                "the curve is open: it starts at " + Require.place(start.x(), start.y()) + " but at t = 2π is at "
                        + Require.place(end.x(), end.y()));
        for (int samples = 64; samples <= 2 * FormulaSamples.COUNT; samples *= 2) {
            FourierPath series = FourierPath.through(curve, samples);
            // The transform's own rounding grows with its length.
            int degree = series.degreeAbove(curve.noise(0) * Math.max(1, samples / 512.0));
            if (degree < 0.4 * samples && curve.matches(series.truncated(degree), 0, 1)) {
                return Contour.of(List.of(series.truncated(degree)), true);
            }
        }
        List<Path> parts = parts(curve);
        requireSmooth(parts.get(parts.size() - 1), parts.get(0));
        return Contour.of(parts, true, numbers(0, parts.size()));
    }

    public static Contour open(DoubleFunction<Point> formula, double from, double to) {
        FormulaSamples curve = new FormulaSamples(formula, from, to);
        for (int samples = 32; samples <= FormulaSamples.COUNT / 2; samples *= 2) {
            Path path = series(curve, 0, 1, samples, curve.noise(0));
            if (path != null) {
                return Contour.of(List.of(path), false);
            }
        }
        List<Path> parts = parts(curve);
        return Contour.of(parts, false, numbers(1, parts.size()));
    }

    private static Set<Integer> numbers(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toSet());
    }

    /** Null if so many samples do not resolve the part between two values of t. */
    private static @Nullable Path series(FormulaSamples curve, double from, double to, int samples, double noise) {
        ChebyshevPath series = ChebyshevPath.through(t -> curve.apply(from + t * (to - from)), samples);
        int degree = Math.max(1, series.degreeAbove(noise));
        ChebyshevPath path = series.truncated(degree, curve.apply(to));
        return degree < 0.8 * samples && curve.matches(path, from, to) ? path : null;
    }

    private static List<Path> parts(FormulaSamples curve) {
        List<Path> parts = new ArrayList<>();
        addParts(curve, 0, 1, parts);
        for (int k = 1; k < parts.size(); k++) {
            requireSmooth(parts.get(k - 1), parts.get(k));
        }
        return parts;
    }

    private static void addParts(FormulaSamples curve, double from, double to, List<Path> parts) {
        Require.that(to - from > SHORTEST_PART && parts.size() < MOST_PARTS, NOT_SMOOTH);
        double middle = (from + to) / 2;
        double length = curve.apply(middle).minus(curve.apply(from)).length()
                + curve.apply(to).minus(curve.apply(middle)).length();
        Path path = series(curve, from, to, PART_SAMPLES, curve.noise(length / (to - from)));
        if (path != null) {
            parts.add(path);
        } else {
            addParts(curve, from, middle, parts);
            addParts(curve, middle, to, parts);
        }
    }

    private static void requireSmooth(Path before, Path after) {
        Require.that(before.normal(1).minus(after.normal(0)).length() < SLIGHTEST_CORNER, NOT_SMOOTH);
    }
}
