package org.stratawave.internal.kernel.depth;

import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.VerticalWaves;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The {@link VerticalWaves} of a linear medium for any ξ² that a path may have. Above the real axis they are the conjugates of
 * those below it. Past the turning point that is the solution which decays, to within what tunnels back from afar.
 */
final class MirroredWaves {
    private final boolean mirrored;
    private final VerticalWaves waves;

    /** The loss is the imaginary part of k². */
    MirroredWaves(LinearMedium medium, Complex square, double loss) {
        mirrored = square.im() > loss;
        waves = mirrored
                ? new VerticalWaves(medium, ComplexMath.sqrt(new Complex(square.re(), loss - square.im())), 0, 0)
                : new VerticalWaves(medium, ComplexMath.sqrt(square), loss, 0);
    }

    Jet amplitude(int direction, double y) {
        Jet own = waves.amplitude(direction, y);
        return mirrored ? new Jet(own.value().conjugate(), own.slope().conjugate()) : own;
    }

    /** From y = 0. */
    Complex exponent(double y) {
        return mirrored ? waves.exponent(0, y).conjugate() : waves.exponent(0, y);
    }
}
