package org.stratawave.internal.operator;

import java.util.List;
import org.stratawave.internal.numerics.algebra.Operator;

/** A way of holding a matrix as an operator. */
public interface Storage {
    /** An operator for each matrix. They are of the same equations, and only the first may be square. */
    List<Operator> store(List<NystromMatrix> matrices);

    /** About the memory that an operator of this shape takes. */
    double bytes(double rows, double columns);

    /** And what the preconditioner of a square one adds. */
    double preconditionerBytes(double rows);

    /** The error that it aims for in a product, or zero if it is exact. */
    default double aim() {
        return 0;
    }
}
