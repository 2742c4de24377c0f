package org.stratawave.internal.geometry.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.FourierPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.value.Point;

/**
 * An analytic path near points with no corner between them, its greatest distance from them, and the parameter at which
 * it passes each.
 *
 * <p>A cubic spline joins the points. Its series is then cut to the lowest degree that keeps close to them, because
 * the solver converges slowly at a spline's knots.
 */
record SmoothFit(Path path, double error, double[] places) {
    private static final int HIGHEST_DEGREE = 400;

    /** An error of this share of a run's length is not worth more terms than the points have numbers. */
    private static final double CLOSE = 1e-4;

    /** The width, in points, over which their spacing is averaged. */
    private static final double BLUR = 2;

    /** Points repeated at each end of a closed run, which make the spline periodic to rounding. */
    private static final int OVERLAP = 30;

    /** Points added beyond each end of an open run, without which the spline would straighten there. */
    private static final int GHOSTS = 4;

    /** There are at least three points. An open run may be given the direction in which it starts, or ends. */
    static SmoothFit fit(
            List<Point> points, boolean closed, double target, @Nullable Point first, @Nullable Point last) {
        int steps = closed ? points.size() : points.size() - 1;
        Spline spline = new Spline(points, closed, steps);
        int usual = Math.min(HIGHEST_DEGREE, closed ? steps : 2 * steps);
        // A tight bend among few points needs more terms than there are points.
        int highest = Math.max(usual, Math.min(8 * steps, HIGHEST_DEGREE / 2));
        double close = CLOSE * spline.length(steps);
        int samples = Integer.highestOneBit(8 * highest);
        IntFunction<Path> cut;
        if (closed) {
            cut = FourierPath.through(spline, samples)::truncated;
        } else {
            ChebyshevPath series = ChebyshevPath.through(spline, samples);
            cut = degree -> aimed(series.truncated(degree, points.get(steps)), degree, first, last);
        }
        double[] guesses = new double[points.size()];
        Arrays.setAll(guesses, spline::placeOf);
        SmoothFit best = null;
        for (int degree = 1; ; degree = Math.min(highest, degree + 1 + degree / 5)) {
            Path path = cut.apply(degree);
            double error = 0;
            double[] places = new double[guesses.length];
            for (int i = 0; i < places.length; i++) {
                places[i] = nearest(path, guesses[i], points.get(i));
                error = Math.max(error, path.at(places[i]).minus(points.get(i)).length());
            }
            // Degrees that gain little only follow the noise in the points.
            if (best == null || error < 0.6 * best.error || error <= target) {
                best = new SmoothFit(path, error, places);
            }
            if (error <= target || degree == highest || (degree >= usual && best.error <= close)) {
                return best;
            }
        }
    }

    /** Where it passes a point. A closed run passes the first again after the last. */
    double place(int point) {
        return point < places.length ? places[point] : places[0] + 1;
    }

    /** Bent near its ends, so that it has the given directions there exactly. */
    private static Path aimed(ChebyshevPath path, int degree, @Nullable Point first, @Nullable Point last) {
        if (first == null && last == null) {
            return path;
        }
        Point atStart = change(path.velocity(0), first), atEnd = change(path.velocity(1), last);
        int power = Math.max(2, degree - 1);
        DoubleFunction<Point> bent = t -> path.at(t)
                .plus(atStart.times(t * Math.pow(1 - t, power)))
                .minus(atEnd.times((1 - t) * Math.pow(t, power)));
        return ChebyshevPath.through(bent, power + 2).truncated(power + 1, path.at(1));
    }

    private static Point change(Point velocity, @Nullable Point direction) {
        return direction == null
                ? new Point(0, 0)
                : direction.times(velocity.length() / direction.length()).minus(velocity);
    }

    /** The parameter, near the guess, at which the path is closest to the point. */
    static double nearest(Path path, double guess, Point point) {
        double t = guess, best = guess, least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            Point miss = point.minus(path.at(t)), v = path.velocity(t);
            if (miss.length() < least) {
                least = miss.length();
                best = t;
            }
            t += miss.dot(v) / Math.max(v.dot(v), Double.MIN_NORMAL);
            t = path.periodic() ? t : Math.max(0, Math.min(1, t));
        }
        return best;
    }

    /** The spline in chord length, traversed at the pace of the points: slowly where they are dense. */
    private static final class Spline implements DoubleFunction<Point> {
        private final int steps;
        private final int first;
        private final boolean closed;
        private final double[] lengths;
        private final PolynomialSplineFunction x;
        private final PolynomialSplineFunction y;
        private final double[] paced;

        Spline(List<Point> points, boolean closed, int steps) {
            this.steps = steps;
            this.closed = closed;
            first = closed ? OVERLAP : GHOSTS;
            lengths = new double[steps + 1 + 2 * first];
            double[] xs = new double[lengths.length], ys = new double[lengths.length];
            for (int i = 0; i < lengths.length; i++) {
                Point z = points.get(Math.floorMod(i - first, points.size()));
                xs[i] = z.x();
                ys[i] = z.y();
                lengths[i] = i == 0 ? 0 : lengths[i - 1] + Math.hypot(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
            }
            if (!closed) {
                extend(xs, ys, first, 1);
                extend(xs, ys, first + steps, -1);
            }
            x = new SplineInterpolator().interpolate(lengths, xs);
            y = new SplineInterpolator().interpolate(lengths, ys);
            paced = new double[steps + 1];
            Arrays.setAll(paced, this::blurredLength);
        }

        /** Continues the cubic through the last points of one end. */
        private void extend(double[] xs, double[] ys, int end, int inwards) {
            int count = Math.min(4, steps + 1), from = inwards > 0 ? end : end - count + 1;
            double[] known = Arrays.copyOfRange(lengths, from, from + count);
            for (int k = 1; k <= GHOSTS; k++) {
                int ghost = end - inwards * k;
                lengths[ghost] = lengths[end] - k * (lengths[end + inwards] - lengths[end]);
                for (double[] values : List.of(xs, ys)) {
                    values[ghost] = PolynomialFunctionLagrangeForm.evaluate(
                            known, Arrays.copyOfRange(values, from, from + count), lengths[ghost]);
                }
            }
        }

        /** The length up to a fractional index, averaged with Gaussian weights, so it is smooth and increasing. */
        private double blurredLength(double index) {
            int from = (int) Math.floor(index - 8 * BLUR);
            double sum = length(from);
            for (int i = from; i <= index + 8 * BLUR; i++) {
                sum += (length(i + 1) - length(i)) * (1 + Erf.erf((index - i - 0.5) / (BLUR * Math.sqrt(2)))) / 2;
            }
            return sum;
        }

        /** Continued periodically, or by reflection in the ends, which the average then leaves in place. */
        private double length(int index) {
            double whole = lengths[first + steps] - lengths[first];
            if (index >= 0 && index <= steps) {
                return lengths[first + index] - lengths[first];
            } else if (closed) {
                return length(Math.floorMod(index, steps)) + Math.floorDiv(index, steps) * whole;
            }
            return index < 0 ? -length(-index) : 2 * whole - length(2 * steps - index);
        }

        /** Roughly the parameter at which the curve passes a point. */
        double placeOf(int point) {
            int found = Arrays.binarySearch(paced, length(point));
            int i = Math.max(0, Math.min(steps - 1, found >= 0 ? found : -found - 2));
            return (i + (length(point) - paced[i]) / (paced[i + 1] - paced[i])) / steps;
        }

        @Override
        public Point apply(double t) {
            double length =
                    Math.max(0, Math.min(lengths[lengths.length - 1], lengths[first] + blurredLength(t * steps)));
            return new Point(x.value(length), y.value(length));
        }
    }
}
