package org.stratawave.internal.numerics.special;

import org.stratawave.value.Complex;

/** A {@link Jet} times the exponential of a logarithm, which may be far beyond the range of a double. */
public record ScaledJet(Jet jet, Complex logarithm) {
    public static ScaledJet of(Jet jet) {
        return new ScaledJet(jet, Complex.ZERO);
    }

    public ScaledJet plus(ScaledJet other) {
        return other.logarithm.re() > logarithm.re()
                ? other.plus(this)
                : new ScaledJet(
                        jet.plus(other.jet.times(ComplexMath.exp(other.logarithm.minus(logarithm)))), logarithm);
    }
}
