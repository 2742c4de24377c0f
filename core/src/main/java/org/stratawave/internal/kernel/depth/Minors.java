package org.stratawave.internal.kernel.depth;

import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The solutions of an elastic layer that meet all that is behind it form a plane in the space of U, W, T and S: the two displacements and the two
 * tractions. These are five of its minors, as in the compound matrix method. They fix it, and grow without cancellation. Depth is measured away from the water. See "The minors" in
 * docs/method/solids.md.
 */
record Minors(Complex uw, Complex ut, Complex us, Complex wt, Complex ts) {
    /** Behind a face that is fixed. */
    static final Minors WELDED = new Minors(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ONE);

    /** Behind a face that slides on a fluid, which has some pressure and flux. */
    static Minors on(Jet fluid) {
        return new Minors(fluid.slope(), Complex.ZERO, fluid.value().unaryMinus(), Complex.ZERO, Complex.ZERO);
    }

    static Minors of(Complex[] all) {
        return new Minors(all[0], all[1], all[2], all[3], all[4]);
    }

    Complex[] all() {
        return new Complex[] {uw, ut, us, wt, ts};
    }

    /** The pressure and the flux of a fluid in front. */
    Jet fluid() {
        return new Jet(ts, wt);
    }
}
