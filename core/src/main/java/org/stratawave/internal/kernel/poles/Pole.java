package org.stratawave.internal.kernel.poles;

import java.util.Optional;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.value.Complex;

/**
 * A zero of the Wronskian, which is a mode.
 *
 * @param logSlope the logarithm of the Wronskian's derivative in ξ²; empty if another zero is within rounding of this one
 * @param backward whether its energy travels against its phase
 */
public record Pole(SpectralPoint point, Optional<Complex> logSlope, boolean backward) {
    /** The ξ of the wave that carries energy, or decays, towards greater x. */
    public Complex wavenumber() {
        return backward ? point.backwardWavenumber() : point.wavenumber();
    }
}
