package org.stratawave.internal.numerics.special;

import org.stratawave.value.Complex;

/** The exponential integrals Eₙ(w) = ∫ exp(−wt)/tⁿ dt over t from 1 to ∞, scaled by exp(w) (DLMF 8.19). */
public final class ExponentialIntegral {
    private static final double EULER = 0.5772156649015329;
    /** The power series cancels by exp(|w| + Re w), and the continued fraction converges by the root of that power. */
    private static final double SERIES_BELOW = 3.5;
    /** From here on the asymptotic series reaches rounding level in any direction. */
    private static final double FAR = 44;

    private ExponentialIntegral() {}

    /** Fills in exp(w)·Eₙ(w) at the indices n from 1 up. With many orders the real part of w must not be negative. */
    public static void scaled(Complex w, double[] re, double[] im, int lastOrder) {
        double size = ComplexMath.modulus(w), opening = size + w.re();
        boolean series = opening < SERIES_BELOW && size < FAR;
        // The recurrence is stable on either side of n = |w|.
        int start = series ? 1 : (int) Math.min(lastOrder, size + 1);
        Complex first =
                series ? series(w) : size >= FAR && w.re() < 0 ? asymptotic(w, start) : fraction(w, start, opening);
        re[start] = first.re();
        im[start] = first.im();
        for (int n = start; n < lastOrder; n++) {
            re[n + 1] = (1 - (w.re() * re[n] - w.im() * im[n])) / n;
            im[n + 1] = -(w.re() * im[n] + w.im() * re[n]) / n;
        }
        Complex inverse = ComplexMath.inverse(w);
        for (int n = start - 1; n >= 1; n--) {
            double topRe = 1 - n * re[n + 1], topIm = -n * im[n + 1];
            re[n] = topRe * inverse.re() - topIm * inverse.im();
            im[n] = topRe * inverse.im() + topIm * inverse.re();
        }
    }

    /** E₋₁(w) − 1/w², given exp(−w). It is −∫t·exp(−wt) dt from 0 to 1. */
    public static Complex belowZerothLessPole(Complex w, Complex decay) {
        if (ComplexMath.modulus(w) > 1) {
            Complex inverse = ComplexMath.inverse(w);
            return decay.times(w.plus(1)).minus(1).times(inverse).times(inverse);
        }
        Complex sum = Complex.ZERO;
        for (int k = 18; k >= 0; k--) {
            sum = sum.times(w).times(-1.0 / (k + 1)).minus(1.0 / (k + 2));
        }
        return sum;
    }

    private static Complex series(Complex w) {
        double termRe = 1, termIm = 0, sumRe = -EULER, sumIm = 0;
        for (int k = 1; Math.abs(termRe) + Math.abs(termIm) > 1e-17; k++) {
            double share = 1.0 / k, turned = -(termRe * w.re() - termIm * w.im()) * share;
            termIm = -(termRe * w.im() + termIm * w.re()) * share;
            termRe = turned;
            sumRe -= termRe * share;
            sumIm -= termIm * share;
        }
        return new Complex(sumRe, sumIm).minus(ComplexMath.log(w)).times(ComplexMath.exp(w));
    }

    private static Complex asymptotic(Complex w, int order) {
        Complex inverse = ComplexMath.inverse(w), sum = Complex.ONE;
        for (int k = (int) FAR - order; k >= 0; k--) {
            sum = Complex.ONE.minus(sum.times(inverse).times(order + k));
        }
        return sum.times(inverse);
    }

    /** 1/(w + n − 1·n/(w + n + 2 − 2(n + 1)/(w + n + 4 − …))), from the inside out, with one division. */
    private static Complex fraction(Complex w, int order, double opening) {
        double topRe = 1, topIm = 0, bottomRe = 0, bottomIm = 0;
        for (int k = 4 + (int) (180 / opening + 32 / Math.sqrt(opening)); k >= 0; k--) {
            double shifted = w.re() + order + 2 * k, product = (k + 1.0) * (order + k);
            double nextRe = shifted * topRe - w.im() * topIm - product * bottomRe;
            double nextIm = shifted * topIm + w.im() * topRe - product * bottomIm;
            bottomRe = topRe;
            bottomIm = topIm;
            topRe = nextRe;
            topIm = nextIm;
        }
        return new Complex(bottomRe, bottomIm).div(new Complex(topRe, topIm));
    }
}
