package org.stratawave.internal.numerics.special;

import org.stratawave.value.Complex;

/** Cylinder functions of order 0, with their slopes, near the positive real axis. Commons Math has only real J. */
public final class Bessel {
    /** From here on Hankel's series (DLMF 10.17) reach rounding level. */
    private static final double FAR = 20;

    /** The trapezoid rule's step for a Hankel function of an argument of 2 or more, within π/8 of the axis. */
    private static final double STEP = 0.16;

    private static final int STEPS = 42;
    private static final double NEGLIGIBLE = 1e-17;

    private Bessel() {}

    /** J₀. */
    public static Jet regular(Complex z) {
        double size = ComplexMath.modulus(z);
        if (size >= FAR) {
            return far(z, 0.5, 0.5);
        }
        // The mean of cos(z·sin θ), by the midpoint rule, whose error is J₄ₙ(z).
        int count = 4 + (int) (0.6 * size);
        Complex value = Complex.ZERO, slope = Complex.ZERO;
        for (int j = 0; j < count; j++) {
            double sine = Math.sin(Math.PI / 2 * (j + 0.5) / count);
            Complex forth = ComplexMath.exp(z.times(new Complex(0, sine))), back = ComplexMath.inverse(forth);
            value = value.plus(forth.plus(back));
            slope = slope.plus(forth.minus(back).times(new Complex(0, sine)));
        }
        return new Jet(value, slope).times(Complex.of(0.5 / count));
    }

    /** The Hankel function that goes as exp(iz) (1) or exp(−iz) (−1), for |z| from 2 on and |arg z| up to π/8. */
    public static Jet hankel(int sign, Complex z) {
        if (ComplexMath.modulus(z) >= FAR) {
            return far(z, sign > 0 ? 1 : 0, sign > 0 ? 0 : 1);
        }
        // Hankel's integrals of exp(−t²)·(1 ± it²/2z)^(ν − ½)·t^2ν.
        Complex rate = ComplexMath.inverse(z).times(new Complex(0, sign / 2.0)),
                zeroth = Complex.of(0.5),
                first = Complex.ZERO;
        for (int j = 1; j <= STEPS; j++) {
            double square = j * STEP * j * STEP, weight = Math.exp(-square);
            Complex root = ComplexMath.sqrt(rate.times(square).plus(1));
            zeroth = zeroth.plus(ComplexMath.inverse(root).times(weight));
            first = first.plus(root.times(2 * square * weight));
        }
        return new Jet(zeroth, first.times(new Complex(0, sign)))
                .times(ComplexMath.exp(z.minus(Math.PI / 4).times(new Complex(0, sign)))
                        .times(ComplexMath.sqrt(ComplexMath.inverse(z)))
                        .times(2 * STEP * Math.sqrt(2) / Math.PI));
    }

    /** So much of each Hankel function. */
    private static Jet far(Complex z, double outgoing, double incoming) {
        Complex inverse = ComplexMath.inverse(z);
        // The even and the odd terms of the series in i/z, for the orders 0 and 1.
        double evenRe = 1,
                evenIm = 0,
                oddRe = 0,
                oddIm = 0,
                firstEvenRe = 1,
                firstEvenIm = 0,
                firstOddRe = 0,
                firstOddIm = 0;
        double re = 1, im = 0;
        for (int k = 1; k < 2 * FAR && Math.abs(re) + Math.abs(im) > NEGLIGIBLE; k++) {
            double factor = -(2 * k - 1) * (2 * k - 1) / (8.0 * k), ratio = -(2 * k + 1) / (2 * k - 1.0);
            double next = -factor * (re * inverse.im() + im * inverse.re());
            im = factor * (re * inverse.re() - im * inverse.im());
            re = next;
            if (k % 2 == 0) {
                evenRe += re;
                evenIm += im;
                firstEvenRe += ratio * re;
                firstEvenIm += ratio * im;
            } else {
                oddRe += re;
                oddIm += im;
                firstOddRe += ratio * re;
                firstOddIm += ratio * im;
            }
        }
        Complex wave = ComplexMath.exp(new Complex(-z.im(), z.re() - Math.PI / 4)),
                size = ComplexMath.sqrt(inverse).times(Math.sqrt(2 / Math.PI));
        Complex forth = wave.times(outgoing).times(size),
                back = ComplexMath.inverse(wave).times(incoming).times(size);
        Complex sum = forth.plus(back), difference = forth.minus(back);
        return new Jet(
                sum.times(new Complex(evenRe, evenIm)).plus(difference.times(new Complex(oddRe, oddIm))),
                difference
                        .times(new Complex(firstEvenRe, firstEvenIm))
                        .plus(sum.times(new Complex(firstOddRe, firstOddIm)))
                        .times(Complex.I));
    }
}
