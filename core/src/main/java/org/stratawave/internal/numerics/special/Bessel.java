package org.stratawave.internal.numerics.special;

import java.util.stream.IntStream;
import org.stratawave.value.Complex;

/** Cylinder functions of order 0, with their slopes, for complex arguments of moderate size. Commons Math has only real J. */
public final class Bessel {
    /** The Euler–Mascheroni constant. */
    public static final double EULER = 0.5772156649015329;

    /** The trapezoid rule's step for a Hankel function of an argument of 2 or more. */
    private static final double STEP = 0.16;

    private static final double[] GAUSSIAN = IntStream.rangeClosed(0, 42)
            .mapToDouble(j -> Math.exp(-j * STEP * j * STEP))
            .toArray();

    private Bessel() {}

    /** J₀, to an absolute error that is relative to its growth off the real axis. */
    public static Jet regular(Complex z, double accuracy) {
        double size = ComplexMath.modulus(z);
        if (size < 2 || Math.exp(size) * 1e-17 < accuracy) {
            return series(z, accuracy, false);
        }
        // Miller's recurrence, scaled by J₀ + 2ΣJ₂ₙ·(−1)ⁿ = cos z or J₀ + 2ΣJ₂ₙ = 1, whichever cancels less.
        Complex over = ComplexMath.inverse(z).times(2),
                above = Complex.ZERO,
                own = Complex.ONE,
                plain = Complex.ZERO,
                signed = Complex.ZERO;
        for (int n = 2 * (int) (0.7 * size + 13); n > 0; n -= 2) {
            plain = plain.plus(own);
            signed = own.minus(signed);
            above = own.times(over).times(n).minus(above);
            own = above.times(over).times(n - 1).minus(own);
        }
        Complex scale = Math.abs(z.im()) < 1
                ? Complex.ONE.div(own.plus(plain.times(2)))
                : z.times(Complex.I)
                        .exp()
                        .plus(z.times(Complex.I).unaryMinus().exp())
                        .div(own.minus(signed.times(2)).times(2));
        return new Jet(own, above.unaryMinus()).times(scale);
    }

    /** J₀ by its power series (DLMF 10.8), or else the series beside the logarithm in Y₀. */
    private static Jet series(Complex z, double accuracy, boolean harmonic) {
        double a = (z.im() * z.im() - z.re() * z.re()) / 4, b = -z.re() * z.im() / 2;
        double re = 1, im = 0, valueRe = harmonic ? 0 : 1, valueIm = 0, slopeRe = 0, slopeIm = 0, sum = 0;
        for (int k = 1; Math.abs(re) + Math.abs(im) > accuracy / 10; k++) {
            double inverse = 1.0 / k;
            sum += inverse;
            double weight = harmonic ? sum : 1;
            slopeRe += weight * inverse * re;
            slopeIm += weight * inverse * im;
            double next = (re * a - im * b) * inverse * inverse;
            im = (re * b + im * a) * inverse * inverse;
            re = next;
            valueRe += weight * re;
            valueIm += weight * im;
        }
        return new Jet(
                new Complex(valueRe, valueIm),
                new Complex(slopeRe, slopeIm).times(z).div(-2));
    }

    /** The Hankel function that goes as exp(iz), in and near the first quadrant. */
    public static Jet hankel(Complex z) {
        if (ComplexMath.modulus(z) < 2) {
            Jet regular = series(z, 1e-17, false);
            Complex logarithm = ComplexMath.log(z.div(2)).plus(EULER), factor = new Complex(0, 2 / Math.PI);
            return regular.times(logarithm)
                    .plus(new Jet(Complex.ZERO, regular.value().div(z)))
                    .plus(series(z, 1e-17, true).times(Complex.of(-1)))
                    .times(factor)
                    .plus(regular);
        }
        // Hankel's integrals of exp(−t²)·(1 + it²/2z)^(ν − ½)·t^2ν.
        Complex rate = ComplexMath.inverse(z).times(new Complex(0, 0.5)),
                zeroth = Complex.of(0.5),
                first = Complex.ZERO;
        for (int j = 1; j < GAUSSIAN.length; j++) {
            double square = j * STEP * j * STEP;
            Complex root = ComplexMath.sqrt(rate.times(square).plus(1));
            zeroth = zeroth.plus(ComplexMath.inverse(root).times(GAUSSIAN[j]));
            first = first.plus(root.times(2 * square * GAUSSIAN[j]));
        }
        return new Jet(zeroth, first.times(Complex.I))
                .times(ComplexMath.exp(z.minus(Math.PI / 4).times(Complex.I))
                        .times(ComplexMath.sqrt(ComplexMath.inverse(z)))
                        .times(2 * STEP * Math.sqrt(2) / Math.PI));
    }
}
