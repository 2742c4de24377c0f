package org.stratawave.internal.kernel.poles;

import java.util.Optional;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.value.Complex;

/**
 * A zero of the Wronskian, which is a mode.
 *
 * @param logSlope the logarithm of the Wronskian's derivative in ξ²; empty if another zero is within rounding of this one
 */
public record Pole(SpectralPoint point, Optional<Complex> logSlope) {}
