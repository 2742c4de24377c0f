package org.stratawave.internal.material;

import org.stratawave.internal.description.Description;

/**
 * A height at which a medium is not smooth.
 *
 * @param jump that of k², in modulus
 * @param kink that of its slope
 */
public record LayerInterface(double height, double jump, double kink, double densityBelow, double densityAbove) {
    public boolean changesDensity() {
        return densityBelow != densityAbove;
    }

    /** The strength of the mirror image that it gives a source just above it (1) or below (−1). */
    public double image(int side) {
        return side * (densityBelow - densityAbove) / (densityBelow + densityAbove);
    }

    Description describe() {
        return Description.of("Seam")
                .with("height", height)
                .with("jump", jump)
                .with("kink", kink)
                .with("densityBelow", densityBelow)
                .with("densityAbove", densityAbove);
    }
}
