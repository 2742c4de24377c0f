package org.stratawave.internal.kernel;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A point that radiates charge·G + dipole·∂G/∂n. The parts of its strengths are plain numbers, for the hot loops.
 *
 * @param cutoff sums leave it out for targets closer than this, so that a local correction need not cancel a huge term
 */
public record Emitter(
        DoubleDoublePoint position,
        double nx,
        double ny,
        double chargeRe,
        double chargeIm,
        double dipoleRe,
        double dipoleIm,
        double cutoff) {
    public static Emitter of(DoubleDoublePoint position, Point normal, Complex charge, Complex dipole, double cutoff) {
        return new Emitter(
                position, normal.x(), normal.y(), charge.re(), charge.im(), dipole.re(), dipole.im(), cutoff);
    }

    public Complex charge() {
        return new Complex(chargeRe, chargeIm);
    }

    public Complex dipole() {
        return new Complex(dipoleRe, dipoleIm);
    }

    /** Its charge and dipole applied to a function, given with its gradient. */
    public Complex combine(Complex value, Complex dx, Complex dy) {
        return value.times(charge()).plus(dx.times(nx).plus(dy.times(ny)).times(dipole()));
    }

    public boolean hasDipole() {
        return dipoleRe != 0 || dipoleIm != 0;
    }

    public static Emitter charge(DoubleDoublePoint position, Complex strength) {
        return of(position, new Point(0, 0), strength, Complex.ZERO, 0);
    }
}
