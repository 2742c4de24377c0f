package org.stratawave.internal.kernel;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.special.Jet;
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

    /**
     * What it radiates through a function of the source's height, given with its slope: the part that is even in x, and
     * the factor of the derivative in the source's x.
     */
    public Jet through(Jet upright) {
        Complex dipole = new Complex(dipoleRe, dipoleIm);
        return new Jet(
                upright.value()
                        .times(new Complex(chargeRe, chargeIm))
                        .plus(upright.slope().times(dipole).times(ny)),
                upright.value().times(dipole).times(nx));
    }

    /** Its charge and dipole applied to a function, given with its gradient. */
    public Complex combine(Complex value, Complex dx, Complex dy) {
        return value.times(new Complex(chargeRe, chargeIm))
                .plus(dx.times(nx).plus(dy.times(ny)).times(new Complex(dipoleRe, dipoleIm)));
    }

    public boolean hasDipole() {
        return dipoleRe != 0 || dipoleIm != 0;
    }

    public static Emitter charge(DoubleDoublePoint position, Complex strength) {
        return of(position, new Point(0, 0), strength, Complex.ZERO, 0);
    }
}
