package org.stratawave.internal.geometry.curve;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A closed curve x + iy = Σ cₖ exp(2πikt), for k from −K to K. */
public final class FourierPath implements Path {
    private final int degree;

    /** cₖ is at index K + k. */
    private final Complex[] terms;

    private FourierPath(Complex[] terms) {
        this.terms = terms;
        degree = terms.length / 2;
    }

    public static FourierPath ellipse(double a, double b) {
        return new FourierPath(new Complex[] {Complex.of((a - b) / 2), Complex.ZERO, Complex.of((a + b) / 2)});
    }

    /** The series through so many equally spaced samples, a power of two. */
    public static FourierPath through(DoubleFunction<Point> curve, int samples) {
        double[][] data = new double[2][samples];
        Point origin = curve.apply(0);
        for (int j = 0; j < samples; j++) {
            Point z = curve.apply((double) j / samples).minus(origin);
            data[0][j] = z.x() / samples;
            data[1][j] = z.y() / samples;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        Complex[] terms = new Complex[samples - 1];
        Arrays.setAll(terms, i -> {
            int k = Math.floorMod(i - terms.length / 2, samples);
            return new Complex(data[0][k], data[1][k]);
        });
        return new FourierPath(terms).mapped(Complex.ONE, origin);
    }

    /** The highest frequency whose coefficient exceeds the threshold. */
    public int degreeAbove(double threshold) {
        int k = degree;
        while (k > 1 && terms[degree + k].abs() <= threshold && terms[degree - k].abs() <= threshold) {
            k--;
        }
        return k;
    }

    public FourierPath truncated(int kept) {
        return new FourierPath(Arrays.copyOfRange(terms, degree - kept, degree + kept + 1));
    }

    @Override
    public Point at(double t) {
        double stepCos = Math.cos(2 * Math.PI * t), stepSin = Math.sin(2 * Math.PI * t);
        double cos = 1, sin = 0, x = 0, y = 0;
        for (int k = 1; k <= degree; k++) {
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
            Complex up = terms[degree + k], down = terms[degree - k];
            x += (up.re() + down.re()) * cos - (up.im() - down.im()) * sin;
            y += (up.im() + down.im()) * cos + (up.re() - down.re()) * sin;
        }
        return new Point(terms[degree].re() + x, terms[degree].im() + y);
    }

    /** Each term is its derivative at the midpoint, with sin(πk·dt)/dt in place of πk. */
    @Override
    public Point meanVelocity(double t, double dt) {
        double middle = Math.PI * (2 * t + dt), half = Math.PI * dt;
        double stepCos = Math.cos(middle), stepSin = Math.sin(middle), halfCos = Math.cos(half);
        double halfSin = Math.sin(half), halfRatio = dt == 0 ? Math.PI : halfSin / dt;
        double cos = 1, sin = 0, spreadCos = 1, spread = 0, x = 0, y = 0;
        for (int k = 1; k <= degree; k++) {
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
            next = spreadCos * halfCos - spread * dt * halfSin;
            spread = spread * halfCos + spreadCos * halfRatio;
            spreadCos = next;
            Complex up = terms[degree + k], down = terms[degree - k];
            x -= spread * ((up.re() + down.re()) * sin + (up.im() - down.im()) * cos);
            y += spread * ((up.re() - down.re()) * cos - (up.im() + down.im()) * sin);
        }
        return new Point(2 * x, 2 * y);
    }

    @Override
    public FourierPath mapped(Complex factor, Point shift) {
        Complex[] result = Arrays.stream(terms).map(factor::times).toArray(Complex[]::new);
        result[degree] = result[degree].plus(new Complex(shift.x(), shift.y()));
        return new FourierPath(result);
    }

    @Override
    public Path reversed() {
        Complex[] result = new Complex[terms.length];
        Arrays.setAll(result, i -> terms[terms.length - 1 - i]);
        return new FourierPath(result);
    }

    @Override
    public int steps() {
        return Math.max(1024, 8 * degree);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FourierPath path && Arrays.equals(terms, path.terms);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(terms);
    }

    Description describe() {
        return Description.of("FourierPath").with("degree", degree).with("terms", terms);
    }
}
