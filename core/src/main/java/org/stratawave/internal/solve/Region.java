package org.stratawave.internal.solve;

import org.stratawave.internal.medium.Background;

/**
 * A part of the plane with one Green's function.
 *
 * @param density relative to that of the surroundings, or NaN if the region's field is fictitious
 */
public record Region(Background medium, double density) {
    /** One whose field serves only the equations. */
    static Region fictitious(Background medium) {
        return new Region(medium, Double.NaN);
    }

    boolean isReal() {
        return !Double.isNaN(density);
    }
}
