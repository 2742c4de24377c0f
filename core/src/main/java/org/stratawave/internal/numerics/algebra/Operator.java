package org.stratawave.internal.numerics.algebra;

import org.jspecify.annotations.Nullable;

/** A stored matrix: all that solvers, modes and the error check know of one. */
public interface Operator extends LinearOperator {
    int rows();

    /** How many products cost as much as making the preconditioner. It is infinite if there is none, or no room. */
    double preconditionerCost();

    /** Makes a quicker form of a square operator, good to six digits, in less room than its preconditioner; or gives this one. */
    default LinearOperator lowPrecision() {
        return this;
    }

    /** Makes an approximate inverse, or gives null if this kind of operator has none. */
    @Nullable
    Preconditioner preconditioner();

    /** Makes a cheap inverse that is right only between neighbours, or gives null if the whole one is hardly dearer. */
    default @Nullable Preconditioner localPreconditioner() {
        return null;
    }

    /** How far a row of a product may be from that of the matrix it stands for, given numbers about 1 in size. */
    default double error() {
        return 0;
    }
}
