package org.stratawave.internal.kernel.local;

import org.stratawave.internal.numerics.algebra.Column;

/** The part of a local expansion that is not asymptotic, and so knows the whole medium. */
@FunctionalInterface
public interface LowMoments {
    /**
     * The integrals of (ξ/split)²ⁿ·f₊·f₋ dξ/π up to the split, at one height, for so many n. There are four columns: for the two
     * values; the value of f₊ and the flux of f₋; the converse; and the two fluxes. Each flux is over the split.
     */
    Column[] at(double height, LocalScale scale, int count);
}
