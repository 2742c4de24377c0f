package org.stratawave.internal.material;

import org.stratawave.value.Complex;

/**
 * A height at which a medium is not smooth.
 *
 * @param jump that of k², in modulus
 * @param kink that of its slope
 */
public record LayerInterface(double height, double jump, double kink, Complex densityBelow, Complex densityAbove) {
    public boolean changesDensity() {
        return densityBelow.minus(densityAbove).abs() > 0;
    }

    /** The strength of the mirror image that it gives a source just above it (1) or below (−1). */
    public Complex image(int side) {
        return densityBelow
                .minus(densityAbove)
                .div(densityBelow.plus(densityAbove))
                .times(side)
                .plus(Complex.ZERO);
    }
}
