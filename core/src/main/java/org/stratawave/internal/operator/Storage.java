package org.stratawave.internal.operator;

import org.stratawave.internal.algebra.Operator;

/** A way of holding a matrix as an operator. */
public interface Storage {
    /** The task names the work for the user. */
    Operator store(NystromMatrix matrix, String task);

    /** About the memory that an operator of this shape takes. */
    double bytes(double rows, double columns);

    /** And what the preconditioner of a square one adds. */
    double preconditionerBytes(double rows);
}
