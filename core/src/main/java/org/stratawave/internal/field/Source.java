package org.stratawave.internal.field;

import org.stratawave.internal.mesh.Anchor;
import org.stratawave.value.Complex;

/**
 * A point source of charge·Φ + dipole·∂Φ/∂n.
 *
 * @param slopeRe with slopeIm, the derivative of the dipole density along the boundary, times the weight; only gradients use it
 * @param cutoff sums leave out targets closer than this, so that a local correction need not cancel a huge term
 */
record Source(
        Anchor position,
        double nx,
        double ny,
        double chargeRe,
        double chargeIm,
        double dipoleRe,
        double dipoleIm,
        double slopeRe,
        double slopeIm,
        double cutoff) {
    static Source charge(Anchor position, Complex strength) {
        return new Source(position, 0, 0, strength.re(), strength.im(), 0, 0, 0, 0, 0);
    }
}
