package org.stratawave.internal.kernel;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A part of a Green's function's mixed derivatives that is not integrable: those of −log(r)/2π. Along a curve it is
 * the derivative of a vortex V, so it is integrated by parts: ∫(part·n′)μ ds = [Vμ] − ∫V dμ.
 */
public interface HypersingularPart {
    /** That of the source itself, which every Green's function has. */
    HypersingularPart DIRECT =
            (target, dx, dy, lean) -> new Point(dy, -dx).times(Turns.PER_RADIAN / (dx * dx + dy * dy));

    /** V at a target that is (dx, dy) from the source. A source on an interface is on the side that it leans to, up or down. */
    Point vortex(DoubleDoublePoint target, double dx, double dy, double lean);

    /** For a source on a wall or a jump of density, the part of V that is due to its images in other ones. Unlike the rest, that does not cancel where panels meet. */
    default Point vortexOfFarImages(DoubleDoublePoint target, double dx, double dy, double lean) {
        return new Point(0, 0);
    }

    /** What V is multiplied by. */
    default Complex factor() {
        return Complex.ONE;
    }
}
