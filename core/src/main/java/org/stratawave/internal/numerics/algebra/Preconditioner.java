package org.stratawave.internal.numerics.algebra;

/** An approximate inverse. */
public interface Preconditioner extends LinearOperator {
    /** Whether it met a singular part, and stands for a nearby matrix. The iteration must then make up the rest. */
    boolean perturbed();
}
