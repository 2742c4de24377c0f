package org.stratawave.internal.kernel;

import org.stratawave.internal.material.Heights;

/** A medium whose Green's function is an integral over the horizontal wavenumber, as with walls or layers. */
public interface SpectralBackground extends Background {
    @Override
    Green green(GreenAccuracy accuracy);

    /** The same for a matrix, or for potentials, whose sources are within some heights. It has been checked there. */
    Green greenFrom(Heights sources, GreenAccuracy accuracy);

    PointGreen pointGreen(GreenAccuracy accuracy);
}
