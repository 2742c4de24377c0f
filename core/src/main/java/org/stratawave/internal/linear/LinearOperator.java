package org.stratawave.internal.linear;

/** All that an iterative solver knows of a matrix. */
@FunctionalInterface
public interface LinearOperator {
    /** The product, in a new array. */
    double[] apply(double[] vector);
}
