package org.stratawave.internal.medium.strip;

import org.stratawave.internal.algebra.Column;

/**
 * Two numbers for each ξ and for each of exp(iξx) and exp(−iξx), that belong to a strip's {@link Basis}. For targets they
 * are the factors of C and S in the field; for sources, what they radiate through C and S.
 */
record Cauchy(Column rightEven, Column rightOdd, Column leftEven, Column leftOdd) {
    /** Zeros. */
    Cauchy(Stock.Loan loan) {
        this(loan.zeros(), loan.zeros(), loan.zeros(), loan.zeros());
    }
}
