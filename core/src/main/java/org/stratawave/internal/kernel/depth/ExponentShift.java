package org.stratawave.internal.kernel.depth;

import org.stratawave.internal.numerics.algebra.Column;

/** Puts one column after another on a new scale, given exponents as in {@link CauchyColumns}. One thread uses it. */
@SuppressWarnings("ReferenceEquality") // The same array of exponents means that they have not changed.
public final class ExponentShift {
    private int[] own = {};
    private int[] other = {};
    private double[] powers = {};
    private boolean needed;

    /** The first terms of a column, times what its exponents stand for with others added (1) or taken away (−1). It is left as it is. */
    public Column apply(Column terms, int[] exponents, int sign, int[] shift, int count) {
        if (exponents != own || shift != other) {
            own = exponents;
            other = shift;
            powers = new double[shift.length];
            needed = false;
            for (int m = 0; m < powers.length; m++) {
                powers[m] = CauchyColumns.power(exponents[m] + sign * shift[m]);
                needed |= powers[m] != 1;
            }
        }
        if (!needed) {
            return terms;
        }
        Column result = terms.part(0, count);
        result.scale(powers, count);
        return result;
    }
}
