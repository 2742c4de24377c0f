package org.stratawave;

import org.stratawave.internal.numerics.algebra.LinearSolver.Strategy;

/** How the linear system is solved. */
public enum Method {
    /** LU for small, slowly converging or often reused systems, and GMRES for the rest. */
    AUTOMATIC,
    /** LU factors in single precision, refined to double. They take half as much memory again as the matrix. */
    LU,
    /** GMRES, to a relative residual of a hundredth of the tolerance or less. */
    GMRES;

    Strategy strategy() {
        return switch (this) {
            case AUTOMATIC -> Strategy.CHEAPEST;
            case LU -> Strategy.DIRECT;
            case GMRES -> Strategy.ITERATIVE;
        };
    }
}
