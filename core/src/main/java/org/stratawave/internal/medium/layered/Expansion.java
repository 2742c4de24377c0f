package org.stratawave.internal.medium.layered;

import java.util.Arrays;
import org.stratawave.internal.medium.Column;
import org.stratawave.value.Complex;

/** Taylor's series across one cell of a solution of f″ + (k² − ξ²)f = 0, for many ξ at once, in loops that vectorise. */
final class Expansion {
    /** A cell is at most this many of the shortest wave's radians thick. */
    static final double RADIANS = 2.5;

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
    Expansion(Column squares) {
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

    /** From the bottom of a cell (1) or its top (−1), where the solution has a value and a slope over the density. */
    void start(Cell cell, int direction, Column value, Column flux) {
        step = direction * (cell.top() - cell.bottom());
        radians = cell.radians();
        Complex[] profile = cell.profile(direction);
        terms[0].copy(value, 1, size);
        terms[1].copy(flux, step * cell.stratum().density(), size);
        shift(shifted.re(), squares.re(), profile[0].re());
        shift(shifted.im(), squares.im(), profile[0].im());
        for (int n = 0, count = termsFor(radians); n + 2 < count; n++) {
            double share = step * step / ((n + 1) * (n + 2));
            products(terms[n + 2].re(), share, shifted.re(), terms[n].re(), -share, shifted.im(), terms[n].im());
            products(terms[n + 2].im(), share, shifted.re(), terms[n].im(), share, shifted.im(), terms[n].re());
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

    private static void products(double[] result, double a, double[] p, double[] q, double b, double[] r, double[] s) {
        for (int k = 0; k < result.length; k++) {
            result[k] = a * p[k] * q[k] + b * r[k] * s[k];
        }
    }

    /** The value and the slope at a distance, up or down, from where the series starts. */
    void at(double offset, Column value, Column slope) {
        double t = offset / step;
        int count = termsFor(radians * Math.min(1, Math.abs(t)));
        value.clear(size);
        slope.clear(size);
        double power = 1;
        for (int n = 0; n < count; n += 2) {
            // Two terms a pass halve the stores. The second is nothing past the last.
            Column even = terms[n], odd = terms[Math.min(n + 1, count - 1)];
            double below = n == 0 ? 0 : power, own = n == 0 ? 1 : power * t, last = n + 1 < count ? 1 : 0;
            addTwo(value.re(), own, even.re(), last * own * t, odd.re());
            addTwo(value.im(), own, even.im(), last * own * t, odd.im());
            addTwo(slope.re(), n * below / step, even.re(), last * (n + 1) * own / step, odd.re());
            addTwo(slope.im(), n * below / step, even.im(), last * (n + 1) * own / step, odd.im());
            power = own * t;
        }
    }

    private static void addTwo(double[] sum, double a, double[] x, double b, double[] y) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += a * x[k] + b * y[k];
        }
    }
}
