package org.stratawave.internal.kernel.sum;

import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/** An unbounded medium with k² = energy + gradient·y, as a sweep needs it. */
public record LinearProfile(Complex energy, double gradient, Outgoing outgoing) {
    /** The solutions of f″ = (ξ² − k²)f that leave upwards and downwards, for one ξ. */
    public interface Waves {
        /** That which goes up (1) or down (−1) at a height, with its exponent counted from another. */
        Jet wave(int direction, double from, double y);
    }

    /** Makes the waves for a ξ in the fourth quadrant, given a height near those of interest. */
    public interface Outgoing {
        Waves at(Complex xi, double base);
    }

    Complex squared(double y) {
        return energy.plus(gradient * y);
    }

    /** Of the real part of k². */
    double least(Heights heights) {
        return energy.re() + Math.min(gradient * heights.bottom(), gradient * heights.top());
    }

    double greatest(Heights heights) {
        return energy.re() + Math.max(gradient * heights.bottom(), gradient * heights.top());
    }

    /** The inverse of the length on which the gradient matters beside a turning line. */
    double airyScale() {
        return Math.cbrt(Math.abs(gradient));
    }
}
