package org.stratawave.internal.geometry.curve;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** An open curve: its starting point, and a Chebyshev series in 2t − 1 whose constant term is not used. */
public final class ChebyshevPath implements Path {
    private static final Chebyshev[] RULES = {new Chebyshev(32), new Chebyshev(64), new Chebyshev(128)};
    private static final Point ORIGIN = new Point(0, 0);

    private final Point start;
    private final double[] x;
    private final double[] y;

    private ChebyshevPath(Point start, double[] x, double[] y) {
        this.start = start;
        this.x = x;
        this.y = y;
    }

    public static ChebyshevPath segment(Point from, Point to) {
        Point half = to.minus(from).times(0.5);
        return new ChebyshevPath(from, new double[] {0, half.x()}, new double[] {0, half.y()});
    }

    /** The series through so many samples. */
    public static ChebyshevPath through(DoubleFunction<Point> curve, int samples) {
        Point start = curve.apply(0);
        return series(t -> curve.apply(t).minus(start), new Chebyshev(samples), samples)
                .mapped(Complex.ONE, start);
    }

    /** A short part of a path, moved to the origin. It is made from velocities, so that its direction is exact. */
    public static ChebyshevPath part(Path path, double from, double to) {
        for (int i = 0; ; i++) {
            int samples = 32 << i;
            ChebyshevPath v = series(t -> path.velocity(from + t * (to - from)), RULES[i], samples);
            int degree = v.degreeAbove(1.5e-15 * Math.hypot(v.x[0], v.y[0]) * (1 + path.steps() / 1024.0));
            if (degree < samples - 3 || i == RULES.length - 1) {
                return new ChebyshevPath(ORIGIN, integral(v.x, degree, to - from), integral(v.y, degree, to - from));
            }
        }
    }

    private static ChebyshevPath series(DoubleFunction<Point> curve, Chebyshev rule, int samples) {
        double[] x = new double[samples], y = new double[samples];
        for (int j = 0; j < samples; j++) {
            Point z = curve.apply((1 + rule.node(j)) / 2);
            x[j] = z.x();
            y[j] = z.y();
        }
        return new ChebyshevPath(ORIGIN, rule.coefficients(x), rule.coefficients(y));
    }

    private static double[] integral(double[] c, int degree, double length) {
        double[] result = new double[degree + 2];
        for (int k = 1; k < result.length; k++) {
            result[k] = ((k == 1 ? 2 : 1) * c[k - 1] - (k < degree ? c[k + 1] : 0)) * length / (4 * k);
        }
        return result;
    }

    /** The highest degree whose coefficient exceeds the threshold. */
    public int degreeAbove(double threshold) {
        int k = x.length - 1;
        while (k > 0 && Math.abs(x[k]) <= threshold && Math.abs(y[k]) <= threshold) {
            k--;
        }
        return k;
    }

    /** Cut to a degree, then sheared so that it ends at the given point. */
    public ChebyshevPath truncated(int degree, Point end) {
        ChebyshevPath cut = new ChebyshevPath(start, Arrays.copyOf(x, degree + 1), Arrays.copyOf(y, degree + 1));
        Point miss = end.minus(start).minus(cut.meanVelocity(0, 1));
        cut.x[1] += miss.x() / 2;
        cut.y[1] += miss.y() / 2;
        return cut;
    }

    @Override
    public Point at(double t) {
        return start.plus(meanVelocity(0, t).times(t));
    }

    @Override
    public Point meanVelocity(double t, double dt) {
        CurveStep step = new CurveStep();
        velocities(t, dt, step);
        return step.chord();
    }

    /** Fills in the step from t to t + dt, with its chord divided by dt. Divided differences do not cancel. */
    public void velocities(double t, double dt, CurveStep result) {
        double from = 2 * t - 1, to = 2 * (t + dt) - 1;
        double firstKind = from, firstBefore = 1, secondKind = 1, secondBefore = 0, quotient = 1, quotientBefore = 0;
        double meanX = 0, meanY = 0, endX = 0, endY = 0;
        for (int k = 1; k < x.length; k++) {
            meanX += x[k] * quotient;
            meanY += y[k] * quotient;
            endX += x[k] * (k * secondKind);
            endY += y[k] * (k * secondKind);
            double next = 2 * to * quotient + (2 * firstKind - quotientBefore);
            quotientBefore = quotient;
            quotient = next;
            next = 2 * from * firstKind - firstBefore;
            firstBefore = firstKind;
            firstKind = next;
            next = 2 * to * secondKind - secondBefore;
            secondBefore = secondKind;
            secondKind = next;
        }
        result.chordX = 2 * meanX;
        result.chordY = 2 * meanY;
        result.velocityX = 2 * endX;
        result.velocityY = 2 * endY;
    }

    @Override
    public ChebyshevPath mapped(Complex factor, Point shift) {
        double[] newX = new double[x.length], newY = new double[x.length];
        Arrays.setAll(newX, k -> factor.re() * x[k] - factor.im() * y[k]);
        Arrays.setAll(newY, k -> factor.re() * y[k] + factor.im() * x[k]);
        Complex moved = factor.times(new Complex(start.x(), start.y()));
        return new ChebyshevPath(new Point(moved.re(), moved.im()).plus(shift), newX, newY);
    }

    @Override
    public Path reversed() {
        double[] newX = new double[x.length], newY = new double[x.length];
        Arrays.setAll(newX, k -> k % 2 == 0 ? x[k] : -x[k]);
        Arrays.setAll(newY, k -> k % 2 == 0 ? y[k] : -y[k]);
        return new ChebyshevPath(at(1), newX, newY);
    }

    @Override
    public int steps() {
        return x.length == 2 ? 1 : Math.max(512, 8 * x.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChebyshevPath path
                && start.equals(path.start)
                && Arrays.equals(x, path.x)
                && Arrays.equals(y, path.y);
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, Arrays.hashCode(x), Arrays.hashCode(y));
    }

    Description describe() {
        return Description.of("ChebyshevPath").with("start", start).with("x", x).with("y", y);
    }
}
