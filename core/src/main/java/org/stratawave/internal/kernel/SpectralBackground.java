package org.stratawave.internal.kernel;

import java.util.Optional;
import org.stratawave.internal.material.Heights;

/** A medium whose Green's function is an integral over the horizontal wavenumber, as with walls or layers. */
public interface SpectralBackground extends Background {
    /** The error of G, which does not shrink with G in a shadow. */
    double absoluteError();

    /** The Green's function for sources within some heights only, if the medium knows a quicker way for them. */
    default Optional<Green> greenFrom(Heights sources) {
        return Optional.empty();
    }

    /** The error of any medium's G that does not shrink with G. Only without walls and layers is there none. */
    static double absoluteErrorOf(Background medium) {
        return medium instanceof SpectralBackground spectral ? spectral.absoluteError() : 0;
    }
}
