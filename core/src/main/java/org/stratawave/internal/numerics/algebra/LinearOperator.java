package org.stratawave.internal.numerics.algebra;

/** A linear map between interleaved complex vectors. */
@FunctionalInterface
public interface LinearOperator {
    /** The product, in a new array. */
    double[] apply(double[] vector);
}
