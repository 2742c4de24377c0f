package org.stratawave.internal.medium.strip;

import java.util.List;

/** Turns the spectra at strips of targets into the field at their points. */
interface Receiver {
    /** Room for the spectrum at one strip. */
    default Cauchy blank(Stock.Loan loan) {
        return new Cauchy(loan);
    }

    /** The passages come in the order of the path. */
    void add(List<Passage> passages);

    /** After the last of them. */
    default void finish() {}
}
