package org.stratawave.internal.kernel.spectral;

import java.util.Arrays;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** Taylor's series across one cell of a solution of f″ + (k² − ξ²)f = 0, for many ξ at once, in loops that vectorise. */
public final class TaylorExpansion {
    /** A cell is at most this many of the shortest wave's radians thick. */
    public static final double RADIANS = 2.5;

    private static final int MOST_TERMS = 34;
    /** By terms: the greatest γh at which they reach rounding level, with some to spare for the gradient. */
    private static final double[] REACH = new double[MOST_TERMS + 1];

    static {
        double factorial = 1;
        for (int n = 1; n + 3 <= MOST_TERMS; n++) {
            factorial *= n;
            REACH[n + 3] = Math.pow(1e-16 * factorial, 1.0 / n);
        }
    }

    private final int size;
    private final Column squares;
    private final Column shifted;
    private final Column[] terms = new Column[MOST_TERMS];
    private double step;
    private double radians;

    /** Given each ξ². */
    public TaylorExpansion(Column squares) {
        this.squares = squares;
        size = squares.re().length;
        shifted = new Column(size);
        Arrays.setAll(terms, n -> new Column(size));
    }

    private static int termsFor(double radians) {
        int count = 4;
        while (count < MOST_TERMS && REACH[count] < radians) {
            count++;
        }
        return count;
    }

    /**
     * Starts where the solution has a value and a slope, to go at most a step up or down.
     *
     * @param profile the coefficients of k² in the share of the step
     * @param radians the step times the greatest rate along it
     * @param density the slope is given over this
     */
    public void start(Complex[] profile, double step, double radians, double density, Column value, Column flux) {
        this.step = step;
        this.radians = radians;
        terms[0].copy(value, 1, size);
        terms[1].copy(flux, step * density, size);
        shift(shifted.re(), squares.re(), profile[0].re());
        shift(shifted.im(), squares.im(), profile[0].im());
        for (int n = 0, count = termsFor(radians); n + 2 < count; n++) {
            double share = step * step / ((n + 1) * (n + 2));
            Column.multiply(share, shifted, terms[n], terms[n + 2], size);
            for (int i = 1; i <= n && i < profile.length; i++) {
                terms[n + 2].add(profile[i].times(-share), terms[n - i], size);
            }
        }
    }

    private static void shift(double[] result, double[] x, double less) {
        for (int k = 0; k < result.length; k++) {
            result[k] = x[k] - less;
        }
    }

    /** The value and the slope at a distance, up or down, from where the series starts. */
    public void at(double offset, Column value, Column slope) {
        double t = offset / step;
        int count = termsFor(radians * Math.min(1, Math.abs(t)));
        value.clear(size);
        slope.clear(size);
        double power = 1;
        for (int n = 0; n < count; n += 2) {
            // Two terms a pass halve the stores. The second is nothing past the last.
            Column even = terms[n], odd = terms[Math.min(n + 1, count - 1)];
            double below = n == 0 ? 0 : power, own = n == 0 ? 1 : power * t, last = n + 1 < count ? 1 : 0;
            double second = last * own * t, rise = n * below / step, secondRise = last * (n + 1) * own / step;
            addTwo(even.re(), odd.re(), value.re(), own, second, slope.re(), rise, secondRise);
            addTwo(even.im(), odd.im(), value.im(), own, second, slope.im(), rise, secondRise);
            power = own * t;
        }
    }

    private static void addTwo(
            double[] x, double[] y, double[] value, double a, double b, double[] slope, double c, double d) {
        for (int k = 0; k < value.length; k++) {
            double p = x[k], q = y[k];
            value[k] += a * p + b * q;
            slope[k] += c * p + d * q;
        }
    }
}
