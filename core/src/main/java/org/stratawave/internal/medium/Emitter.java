package org.stratawave.internal.medium;

import org.stratawave.internal.geometry.Anchor;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A point that radiates charge·G + dipole·∂G/∂n. The parts of its strengths are plain numbers, for the hot loops.
 *
 * @param cutoff sums leave out targets closer than this, so that a local correction need not cancel a huge term
 */
public record Emitter(
        Anchor position,
        double nx,
        double ny,
        double chargeRe,
        double chargeIm,
        double dipoleRe,
        double dipoleIm,
        double cutoff) {
    public static Emitter of(Anchor position, Point normal, Complex charge, Complex dipole, double cutoff) {
        return new Emitter(
                position, normal.x(), normal.y(), charge.re(), charge.im(), dipole.re(), dipole.im(), cutoff);
    }

    public static Emitter charge(Anchor position, Complex strength) {
        return of(position, new Point(0, 0), strength, Complex.ZERO, 0);
    }
}
