package org.stratawave.internal.kernel.wall;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.ExponentialIntegral;
import org.stratawave.value.Complex;

/**
 * The integrals over t from 1 to ∞ of exp(−ts)·t^(1−n)/(t − p), times cos(tx) and sin(tx), for n from −1 up. With no
 * pole p they are exponential integrals. One object serves a whole loop.
 */
final class TailIntegrals {
    /** Order n is at the index n + 1. */
    private static final int SIZE = TailSeries.POWERS + 2;

    final Column cosine = new Column(SIZE);
    final Column sine = new Column(SIZE);
    private final Column plain = new Column(SIZE);
    private final Column scaled = new Column(SIZE);
    private final Column forwards = new Column(SIZE);
    private final Column backwards = new Column(SIZE);
    private Complex w = Complex.ONE;
    private Complex decay = Complex.ONE;
    private boolean lessPole;

    /** Without a pole. Both results are real. The first order may be given less its own pole, 1/(s − ix)². */
    void evaluate(double s, double x, boolean withoutPole) {
        w = new Complex(s, -x);
        decay = ComplexMath.exp(w.unaryMinus());
        lessPole = withoutPole;
        ExponentialIntegral.scaled(w, scaled.re(), scaled.im(), SIZE - 2);
        for (int n = 1; n < SIZE - 1; n++) {
            plain.set(n + 1, scaled.get(n).times(decay));
        }
        Complex inverse = ComplexMath.inverse(w);
        plain.set(1, decay.times(inverse));
        plain.set(
                0,
                lessPole
                        ? ExponentialIntegral.belowZerothLessPole(w, decay)
                        : plain.get(1).times(inverse.plus(1)));
        System.arraycopy(plain.re(), 0, cosine.re(), 0, SIZE);
        System.arraycopy(plain.im(), 0, sine.re(), 0, SIZE);
    }

    /** At the same place, with a pole that is on the real axis or above it. */
    void divideBy(Complex pole) {
        withPole(pole, 1, forwards);
        withPole(pole, -1, backwards);
        for (int k = 0; k < SIZE; k++) {
            cosine.set(k, forwards.get(k).plus(backwards.get(k)).times(0.5));
            sine.set(k, forwards.get(k).minus(backwards.get(k)).times(new Complex(0, -0.5)));
        }
    }

    /** With exp(itx), or with the turn −1 exp(−itx). */
    private void withPole(Complex pole, int turn, Column result) {
        Complex own = turned(w, turn), factor = turned(decay, turn), inverse = ComplexMath.inverse(own);
        Complex shift = new Complex(1 - pole.re(), -Math.abs(pole.im())), v = own.times(shift);
        ExponentialIntegral.scaled(v, scaled.re(), scaled.im(), 3);
        // The product may have turned past the cut of the logarithm, and then a surface wave is left behind.
        boolean past = v.arg() - (own.arg() + shift.arg()) > Math.PI;
        Complex residue =
                past ? ComplexMath.exp(own.times(pole).unaryMinus()).times(new Complex(0, 2 * Math.PI)) : Complex.ZERO;
        Complex first = scaled.get(1),
                second = scaled.get(2).times(inverse),
                third = scaled.get(3).times(inverse).times(inverse);
        result.set(2, first.times(factor).plus(residue));
        result.set(1, first.plus(second).times(factor).plus(residue.times(pole)));
        if (ComplexMath.modulus(v) < 1) {
            result.set(0, turned(plain.get(0), turn).plus(result.get(1).times(pole)));
        } else {
            Complex whole = first.plus(second.plus(third).times(2))
                    .times(factor)
                    .plus(residue.times(pole).times(pole));
            result.set(0, lessPole ? whole.minus(inverse.times(inverse)) : whole);
        }
        Complex overPole = ComplexMath.inverse(pole);
        for (int k = 2; k < SIZE - 1; k++) {
            result.set(k + 1, result.get(k).minus(turned(plain.get(k), turn)).times(overPole));
        }
    }

    private static Complex turned(Complex z, int turn) {
        return new Complex(z.re(), turn * z.im());
    }
}
