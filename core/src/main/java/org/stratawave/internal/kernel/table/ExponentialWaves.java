package org.stratawave.internal.kernel.table;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.numerics.special.Turns;

/** The factors exp(iξx + σt + σ′t′) for the nodes of a rule, in loops that vectorise. One thread uses it. */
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
    Column at(double x, Column rates, double t, Column otherRates, double other, int size) {
        combine(x, xi.re(), t, rates.im(), other, otherRates.im(), Turns.PER_RADIAN, size);
        Turns.toCosSin(exponents, result.re(), result.im(), size);
        combine(-x, xi.im(), t, rates.re(), other, otherRates.re(), 1, size);
        Exponentials.of(exponents, scratch, sizes, size);
        result.scale(sizes, size);
        return result;
    }

    private void combine(
            double a, double[] first, double b, double[] second, double c, double[] third, double unit, int size) {
        double[] sum = exponents;
        for (int m = 0; m < size; m++) {
            sum[m] = unit * Fused.of(a, first[m], Fused.of(b, second[m], c * third[m]));
        }
    }
}
