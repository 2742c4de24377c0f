package org.stratawave;

import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The gradient of a field.
 *
 * @param dx the derivative in x
 * @param dy the derivative in y
 */
public record Gradient(Complex dx, Complex dy) {
    /** {@return the derivative along a vector} */
    public Complex along(Point direction) {
        return dx.times(direction.x()).plus(dy.times(direction.y()));
    }

    /** {@return dx, for Kotlin's destructuring} */
    public Complex component1() {
        return dx;
    }

    /** {@return dy, for Kotlin's destructuring} */
    public Complex component2() {
        return dy;
    }
}
