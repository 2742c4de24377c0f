package org.stratawave.internal.kernel.depth;

import org.stratawave.internal.numerics.algebra.Column;

/** Rescales successive columns, given exponents as in {@link CauchyColumns}. One thread uses it. */
@SuppressWarnings("ReferenceEquality") // The same array of exponents means that they have not changed.
public final class ExponentShift {
    private int[] own = {};
    private int[] other = {};
    private final double[] powers;
    private boolean needed;

    public ExponentShift(int size) {
        powers = new double[size];
    }

    /** A column, times what its exponents stand for with others added (1) or taken away (−1): itself, or else the given result. */
    public Column apply(Column terms, int[] exponents, int sign, int[] shift, Column result) {
        if (exponents != own || shift != other) {
            own = exponents;
            other = shift;
            needed = false;
            for (int m = 0; m < powers.length; m++) {
                powers[m] = CauchyColumns.power(exponents[m] + sign * shift[m]);
                needed |= powers[m] != 1;
            }
        }
        if (!needed) {
            return terms;
        }
        result.paste(0, terms);
        result.scale(powers, powers.length);
        return result;
    }
}
