package org.stratawave.internal.material;

import org.stratawave.internal.run.Require;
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
    public double image(int side) {
        Complex strength = densityBelow.minus(densityAbove).div(densityBelow.plus(densityAbove));
        Require.that(strength.im() == 0, "a boundary cannot be combined with a medium whose density is complex");
        return side * strength.re();
    }
}
