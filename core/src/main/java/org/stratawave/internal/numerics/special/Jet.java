package org.stratawave.internal.numerics.special;

import org.stratawave.value.Complex;

/** A function's value and its derivative at one place. */
public record Jet(Complex value, Complex slope) {
    public Jet times(Complex factor) {
        return new Jet(value.times(factor), slope.times(factor));
    }

    public Jet plus(Jet other) {
        return new Jet(value.plus(other.value), slope.plus(other.slope));
    }

    /** This slope times the other's value, less the converse. */
    public Complex wronskian(Jet other) {
        return slope.times(other.value).minus(value.times(other.slope));
    }

    /** The same function of a variable that is this factor slower. */
    public Jet chained(Complex factor) {
        return new Jet(value, slope.times(factor));
    }
}
