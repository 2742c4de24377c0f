package org.stratawave.internal.kernel.sum;

import org.stratawave.internal.numerics.algebra.Column;

/**
 * Two numbers for each ξ and for each of exp(iξx) and exp(−iξx), that belong to a strip's {@link StripBasis}. For targets they
 * are the factors of C and S in the field; for sources, what they radiate through C and S.
 */
record CauchyData(Column rightEven, Column rightOdd, Column leftEven, Column leftOdd) {
    private static final Column NONE = new Column(0);

    /** Zeros, for targets that all lie on their strip's middle, where S vanishes. */
    static CauchyData even(ColumnLoan loan) {
        return new CauchyData(loan.zeros(), NONE, loan.zeros(), NONE);
    }

    /** Zeros. */
    CauchyData(ColumnLoan loan) {
        this(loan.zeros(), loan.zeros(), loan.zeros(), loan.zeros());
    }
}
