package org.stratawave.internal.topology;

import org.stratawave.internal.kernel.Background;

/**
 * A part of the plane with one Green's function.
 *
 * @param density relative to that of the surroundings, or NaN if the region's field is fictitious
 */
public record Subdomain(Background medium, double density) {
    /** One whose field serves only the equations. */
    public static Subdomain fictitious(Background medium) {
        return new Subdomain(medium, Double.NaN);
    }

    public boolean isReal() {
        return !Double.isNaN(density);
    }
}
