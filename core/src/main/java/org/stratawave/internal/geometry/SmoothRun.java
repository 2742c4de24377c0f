package org.stratawave.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.special.Erf;
import org.stratawave.value.Point;

/**
 * An analytic path near points with no corner between them, and its greatest distance from them.
 *
 * <p>A cubic spline joins the points. Its series is then cut to the lowest degree that keeps close to them, because
 * the solver converges slowly at a spline's knots. Unlike interpolation, this cannot oscillate between the points.
 */
record SmoothRun(Path path, double error) {
    private static final int HIGHEST_DEGREE = 400;

    /** The width, in points, over which their spacing is averaged. */
    private static final double BLUR = 2;

    /** Points repeated at each end of a closed run, which make the spline periodic to rounding. */
    private static final int OVERLAP = 30;

    /** Points added beyond each end of an open run, without which the spline would straighten there. */
    private static final int GHOSTS = 4;

    static SmoothRun fit(List<Point> points, boolean closed, double target) {
        int steps = closed ? points.size() : points.size() - 1;
        if (steps == 1) {
            return new SmoothRun(ChebyshevPath.segment(points.get(0), points.get(1)), 0);
        }
        Spline spline = new Spline(points, closed, steps);
        int highest = Math.min(HIGHEST_DEGREE, closed ? steps : 2 * steps);
        int samples = Integer.highestOneBit(8 * highest);
        IntFunction<Path> cut;
        if (closed) {
            cut = FourierPath.through(spline, samples)::truncated;
        } else {
            ChebyshevPath series = ChebyshevPath.through(spline, samples);
            cut = degree -> series.truncated(degree, points.get(steps));
        }
        double[] places = new double[points.size()];
        Arrays.setAll(places, spline::placeOf);
        SmoothRun best = null;
        for (int degree = 1; ; degree = Math.min(highest, degree + 1 + degree / 5)) {
            Path path = cut.apply(degree);
            double error = 0;
            for (int i = 0; i < places.length; i++) {
                error = Math.max(error, distance(path, places[i], points.get(i)));
            }
            // Degrees that gain little only follow the noise in the points.
            if (best == null || error < 0.6 * best.error || error <= target) {
                best = new SmoothRun(path, error);
            }
            if (error <= target || degree == highest) {
                return best;
            }
        }
    }

    private static double distance(Path path, double guess, Point point) {
        double t = guess, least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            Point miss = point.minus(path.at(t)), v = path.velocity(t);
            least = Math.min(least, miss.length());
            t += miss.dot(v) / Math.max(v.dot(v), Double.MIN_NORMAL);
            t = path.periodic() ? t : Math.max(0, Math.min(1, t));
        }
        return least;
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
