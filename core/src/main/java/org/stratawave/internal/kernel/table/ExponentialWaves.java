package org.stratawave.internal.kernel.table;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The factors exp(iξx + σt) of a rule's terms, in loops that vectorise. Each result lasts until the next. One thread uses it. */
final class ExponentialWaves {
    private final Column result;
    private final double[] exponents;
    private final double[] sizes;
    private final double[] scratch;

    ExponentialWaves(int capacity) {
        result = new Column(capacity);
        exponents = new double[capacity];
        sizes = new double[capacity];
        scratch = new double[capacity];
    }

    /** For so many first nodes, at one x and two heights: exp(iξx + σt + σ′t′). */
    Column ofNodes(Column xi, double x, Column rates, double t, Column otherRates, double other, int size) {
        combine(x, xi.re(), t, rates.im(), other, otherRates.im(), Turns.PER_RADIAN, size);
        Turns.toCosSin(exponents, result.re(), result.im(), size);
        combine(-x, xi.im(), t, rates.re(), other, otherRates.re(), 1, size);
        return grown(size);
    }

    /** For one node, at so many first pairs: exp(iξx − γs). */
    Column ofPairs(Complex xi, double[] xs, Complex gamma, double[] ways, int size) {
        combine(xi.re(), xs, -gamma.im(), ways, 0, ways, Turns.PER_RADIAN, size);
        Turns.toCosSin(exponents, result.re(), result.im(), size);
        combine(-xi.im(), xs, -gamma.re(), ways, 0, ways, 1, size);
        return grown(size);
    }

    private Column grown(int size) {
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
