package org.stratawave;

import org.stratawave.value.Complex;

/**
 * The gradient of a field in space.
 *
 * @param dx the derivative in x
 * @param dy the derivative in y
 * @param dz the derivative in z
 */
public record SpatialGradient(Complex dx, Complex dy, Complex dz) {
    /** {@return dx, for Kotlin's destructuring} */
    public Complex component1() {
        return dx;
    }

    /** {@return dy, for Kotlin's destructuring} */
    public Complex component2() {
        return dy;
    }

    /** {@return dz, for Kotlin's destructuring} */
    public Complex component3() {
        return dz;
    }
}
