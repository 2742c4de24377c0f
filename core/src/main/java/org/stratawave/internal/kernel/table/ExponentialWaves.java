package org.stratawave.internal.kernel.table;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Turns;

/** The factors exp(iξx + σt) for the nodes of a rule, in loops that vectorise. One thread uses it. */
final class ExponentialWaves {
    private final Column xi;
    private final Column result;
    private final double[] exponents;
    private final double[] sizes;
    private final double[] scratch;

    ExponentialWaves(Column xi) {
        this.xi = xi;
        result = new Column(xi.size());
        exponents = new double[xi.size()];
        sizes = new double[xi.size()];
        scratch = new double[xi.size()];
    }

    /** For so many first nodes. It lasts until the next call. */
    Column at(double x, Column rates, double t, int size) {
        combine(x * Turns.PER_RADIAN, xi.re(), t * Turns.PER_RADIAN, rates.im(), size);
        Turns.toCosSin(exponents, result.re(), result.im(), size);
        combine(-x, xi.im(), t, rates.re(), size);
        Exponentials.of(exponents, scratch, sizes, size);
        result.scale(sizes, size);
        return result;
    }

    private void combine(double a, double[] first, double b, double[] second, int size) {
        double[] sum = exponents;
        for (int m = 0; m < size; m++) {
            sum[m] = a * first[m] + b * second[m];
        }
    }
}
