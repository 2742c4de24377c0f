package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.value.Point;

/**
 * A circle about the axis, by its point in a half-plane through that, with a direction there.
 *
 * @param position its x is the radius
 * @param recurs whether it will be met again and again, so that what is found for its height is worth keeping
 */
public record Ring(DoubleDoublePoint position, Point normal, boolean recurs) {
    double radius() {
        return position.x();
    }

    double y() {
        return position.y();
    }

    /** How far it is above a level, to full precision. */
    double above(double level) {
        return (position.y() - level) + position.yRest();
    }
}
