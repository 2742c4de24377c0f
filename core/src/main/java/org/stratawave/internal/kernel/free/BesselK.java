package org.stratawave.internal.kernel.free;

import java.util.stream.IntStream;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** K₀(z) and K₁(z) along one ray z = r·direction of the closed right half-plane. */
final class BesselK {

    /** Below this the power series loses under a digit, with so many terms. */
    private static final double SERIES_BELOW = 2;

    private static final int TERMS = 13;
    /** Beyond, exp(z)·√z·K is a series in 1/r on each of so many octaves, of which the last reaches to infinity. */
    private static final int OCTAVES = 6;

    private static final Chebyshev RULE = new Chebyshev(20);

    private final Complex direction;
    private final Complex[][][] series = new Complex[OCTAVES][2][];

    /** K₀; and K₁/z, less its pole 1/z² and whole. */
    record BesselValues(Complex zeroth, Complex firstLessPole, Complex first) {}

    BesselK(Complex direction) {
        this.direction = direction;
        for (int octave = 0; octave < OCTAVES; octave++) {
            for (int order = 0; order <= 1; order++) {
                double[] re = new double[20], im = new double[20];
                for (int j = 0; j < re.length; j++) {
                    double top = Math.scalb(1 / SERIES_BELOW, -octave), bottom = octave + 1 == OCTAVES ? 0 : top / 2;
                    Complex value = scaled(
                            order, direction.conjugate().times(bottom + (top - bottom) * (1 + RULE.node(j)) / 2));
                    re[j] = value.re();
                    im[j] = value.im();
                }
                double[] real = RULE.coefficients(re), imaginary = RULE.coefficients(im);
                series[octave][order] = IntStream.range(0, re.length)
                        .mapToObj(k -> new Complex(real[k], imaginary[k]))
                        .toArray(Complex[]::new);
            }
        }
    }

    /** exp(z)·√z·K, given 1/z: DLMF 10.32.8 with t = s², by the trapezoid rule. */
    private static Complex scaled(int order, Complex inverse) {
        double step = 0.15;
        Complex sum = Complex.ZERO;
        for (int k = 0; k * step < 6.5; k++) {
            double square = k * step * k * step, weight = (k == 0 ? 1 : 2) * step * Math.exp(-square);
            Complex root = ComplexMath.sqrt(inverse.times(square / 2).plus(1));
            sum = sum.plus(order == 0 ? ComplexMath.inverse(root).times(weight) : root.times(2 * square * weight));
        }
        return sum.times(Math.sqrt(0.5));
    }

    BesselValues at(double r) {
        Complex z = direction.times(r), inverse = direction.conjugate().div(r), pole = inverse.times(inverse);
        if (r < SERIES_BELOW) {
            Complex quarter = z.times(z).div(4),
                    logarithm = ComplexMath.log(z.div(2)).plus(Bessel.EULER),
                    term = Complex.ONE;
            Complex zeroth = Complex.ZERO, first = Complex.ZERO;
            double harmonic = 0;
            for (int k = 1; k <= TERMS; k++) {
                zeroth = zeroth.minus(term.times(logarithm.minus(harmonic)));
                first = first.plus(
                        term.times(logarithm.minus(harmonic + 0.5 / k)).div(2 * k));
                term = term.times(quarter).div(k * k);
                harmonic += 1.0 / k;
            }
            return new BesselValues(zeroth, first, first.plus(pole));
        }
        int octave = Math.min(OCTAVES - 1, Math.getExponent(r / SERIES_BELOW));
        double share = Math.scalb(SERIES_BELOW, octave) / r, x = octave + 1 == OCTAVES ? 2 * share - 1 : 4 * share - 3;
        Complex factor = ComplexMath.exp(z.unaryMinus()).times(ComplexMath.sqrt(inverse));
        Complex first = sum(series[octave][1], x).times(factor).times(inverse);
        return new BesselValues(sum(series[octave][0], x).times(factor), first.minus(pole), first);
    }

    private static Complex sum(Complex[] coefficients, double x) {
        double re = 0, im = 0, lastRe = 0, lastIm = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double nextRe = 2 * x * re - lastRe + coefficients[k].re(),
                    nextIm = 2 * x * im - lastIm + coefficients[k].im();
            lastRe = re;
            lastIm = im;
            re = nextRe;
            im = nextIm;
        }
        return coefficients[0].plus(new Complex(x * re - lastRe, x * im - lastIm));
    }
}
