package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * All the roots of a complex polynomial of low degree, by the method of Ehrlich and Aberth. That of Commons Math deflates,
 * which spoils close roots, and takes twenty times as long.
 */
public final class PolynomialRoots {
    /** Multiple roots converge only linearly. */
    private static final int MOST_SWEEPS = 300;

    private PolynomialRoots() {}

    /** The value and the slope, given the coefficients from the constant up. */
    public static Jet horner(Column coefficients, int degree, Complex z) {
        double x = z.re(), y = z.im(), re = 0, im = 0, slopeRe = 0, slopeIm = 0;
        for (int n = degree; n >= 0; n--) {
            double next = slopeRe * x - slopeIm * y + re;
            slopeIm = slopeRe * y + slopeIm * x + im;
            slopeRe = next;
            next = re * x - im * y + coefficients.re()[n];
            im = re * y + im * x + coefficients.im()[n];
            re = next;
        }
        return new Jet(new Complex(re, im), new Complex(slopeRe, slopeIm));
    }

    /** To eight digits, or as many as rounding allows. */
    public static List<Complex> of(Column coefficients, int degree) {
        Column roots = guesses(coefficients, degree);
        double[] re = roots.re(), im = roots.im();
        boolean[] settled = new boolean[degree];
        for (int sweep = 0, left = degree; sweep < MOST_SWEEPS && left > 0; sweep++) {
            for (int i = 0; i < degree; i++) {
                if (settled[i]) {
                    continue;
                }
                Jet p = horner(coefficients, degree, roots.get(i));
                double sumRe = 0, sumIm = 0;
                for (int j = 0; j < degree; j++) {
                    double a = re[i] - re[j], b = im[i] - im[j], inverse = j == i ? 0 : 1 / (a * a + b * b);
                    sumRe += a * inverse;
                    sumIm -= b * inverse;
                }
                Complex step = p.value().div(p.slope().minus(p.value().times(new Complex(sumRe, sumIm))));
                roots.add(i, step.isFinite() ? step.unaryMinus() : Complex.ZERO);
                settled[i] = !(step.re() * step.re() + step.im() * step.im() > 1e-12 * (1e-4 + roots.square(i)));
                left -= settled[i] ? 1 : 0;
            }
        }
        return IntStream.range(0, degree).mapToObj(roots::get).toList();
    }

    /** On the circles that the upper hull of the coefficients' logarithms gives (Bini, 1996). */
    private static Column guesses(Column coefficients, int degree) {
        double[] heights = new double[degree + 1];
        Arrays.setAll(heights, n -> Math.log(coefficients.square(n) + 1e-200) / 2);
        Column guesses = new Column(degree);
        for (int from = 0, to; from < degree; from = to) {
            to = from + 1;
            for (int n = from + 2; n <= degree; n++) {
                to = (heights[n] - heights[from]) * (to - from) >= (heights[to] - heights[from]) * (n - from) ? n : to;
            }
            for (int n = from; n < to; n++) {
                double angle = 2 * Math.PI * (n - from) / (to - from) + 2.4 * from + 0.7;
                guesses.set(n, ComplexMath.exp(new Complex((heights[from] - heights[to]) / (to - from), angle)));
            }
        }
        return guesses;
    }
}
