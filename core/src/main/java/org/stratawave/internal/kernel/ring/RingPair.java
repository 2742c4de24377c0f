package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.value.Point;

/**
 * A target ring and a source ring.
 *
 * @param offset the target less the source, to full relative precision
 */
public record RingPair(Ring target, Ring source, Point offset) {
    /** Or level with the source. */
    boolean isTargetHigher() {
        return offset.y() != 0
                ? offset.y() > 0
                : DoubleDoublePoint.UPWARDS.compare(target.position(), source.position()) >= 0;
    }

    /** The square of the level distance, where 1 − cos φ has some value. */
    double squaredRange(double versine) {
        return offset.x() * offset.x() + 2 * target.radius() * source.radius() * versine;
    }
}
