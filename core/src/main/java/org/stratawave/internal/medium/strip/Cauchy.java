package org.stratawave.internal.medium.strip;

import org.stratawave.internal.algebra.Column;

/**
 * Two numbers for each ξ and for each of exp(iξx) and exp(−iξx), that belong to a strip's {@link Basis}. For targets they
 * are the factors of C and S in the field; for sources, what they radiate through C and S.
 */
record Cauchy(Column rightEven, Column rightOdd, Column leftEven, Column leftOdd) {
    private static final Column NONE = new Column(0);

    /** Zeros, for targets that all lie on their strip's middle, where S vanishes. */
    static Cauchy even(Stock.Loan loan) {
        return new Cauchy(loan.zeros(), NONE, loan.zeros(), NONE);
    }

    /** Zeros. */
    Cauchy(Stock.Loan loan) {
        this(loan.zeros(), loan.zeros(), loan.zeros(), loan.zeros());
    }
}
