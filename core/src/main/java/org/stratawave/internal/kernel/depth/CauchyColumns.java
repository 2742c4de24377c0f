package org.stratawave.internal.kernel.depth;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.ScaledJet;
import org.stratawave.value.Complex;

/**
 * A solution's value and flux at one height, for many ξ. Each pair is a double times 2 to the power of 256 times a whole
 * exponent, so that exponents seldom change. An array of them is never altered, so the same array means no change.
 */
public final class CauchyColumns {
    private static final int STEP = 256;
    private static final double LARGE = Math.scalb(1.0, STEP / 2);
    private static final double LOG_STEP = STEP * Math.log(2);
    private static final double[] POWERS = IntStream.rangeClosed(-4, 3)
            .mapToDouble(k -> k == -4 ? 0 : Math.scalb(1.0, STEP * k))
            .toArray();

    public final Column value;
    public final Column flux;
    int[] exponents;

    CauchyColumns(int size) {
        value = new Column(size);
        flux = new Column(size);
        exponents = new int[size];
    }

    /** What an exponent stands for. Those of a product never add up to much more than zero. */
    public static double power(int exponent) {
        return POWERS[Math.max(-4, Math.min(3, exponent)) + 4];
    }

    /** By node, the scale of the product (1) or the quotient (−1) of two solutions, given their exponents. */
    public static double[] powers(int[] first, int sign, int[] second) {
        double[] powers = new double[first.length];
        for (int m = 0; m < powers.length; m++) {
            powers[m] = power(first[m] + sign * second[m]);
        }
        return powers;
    }

    Jet get(int node) {
        return new Jet(value.get(node), flux.get(node));
    }

    double logarithm(int node) {
        return LOG_STEP * exponents[node];
    }

    /** The whole steps in a logarithm. */
    static int steps(Complex logarithm) {
        return (int) Math.rint(logarithm.re() / LOG_STEP);
    }

    /** The exponential of the rest of it. */
    static Complex mantissa(Complex logarithm) {
        return ComplexMath.exp(logarithm.minus(steps(logarithm) * LOG_STEP));
    }

    /** Replaces each solution by a function of it, and adds that function's own scale. */
    void replace(IntFunction<ScaledJet> function) {
        int[] changed = exponents.clone();
        for (int m = 0; m < changed.length; m++) {
            ScaledJet next = function.apply(m);
            Jet jet = next.jet().times(mantissa(next.logarithm()));
            value.set(m, jet.value());
            flux.set(m, jet.slope());
            changed[m] += steps(next.logarithm());
        }
        exponents = changed;
        rescale();
    }

    /** Brings the doubles back to within half a step of 1. */
    void rescale() {
        boolean copied = false;
        for (int m = 0; m < exponents.length; m++) {
            double size =
                    Math.abs(value.re()[m]) + Math.abs(value.im()[m]) + Math.abs(flux.re()[m]) + Math.abs(flux.im()[m]);
            int steps = size > LARGE ? 1 : size < 1 / LARGE && size > 0 ? -1 : 0;
            if (steps != 0) {
                exponents = copied ? exponents : exponents.clone();
                copied = true;
                exponents[m] += steps;
                value.set(m, value.get(m).times(power(-steps)));
                flux.set(m, flux.get(m).times(power(-steps)));
            }
        }
    }
}
