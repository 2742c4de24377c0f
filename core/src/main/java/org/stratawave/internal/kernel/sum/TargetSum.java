package org.stratawave.internal.kernel.sum;

import java.util.List;

/** Turns the spectra at strips of targets into the field at their points. */
interface TargetSum {
    /** Room for the spectrum at one strip. */
    default CauchyData blank(ColumnLoan loan) {
        return new CauchyData(loan);
    }

    /** The passes come in the order of the path. */
    void add(List<UpDownPass> passes);

    /** After the last of them. */
    default void finish() {}
}
