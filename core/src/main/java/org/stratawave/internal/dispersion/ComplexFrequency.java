package org.stratawave.internal.dispersion;

import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Checks of a frequency in the quadrant Re f ≥ 0, Im f ≥ 0, and of what is continued into it. */
public final class ComplexFrequency {
    /** A negative imaginary part below this share of k² is rounding. */
    private static final double ROUNDING = 1e-14;

    private ComplexFrequency() {}

    /** Gives it back with no negative zero. */
    public static Complex checked(Complex frequency) {
        if (frequency.im() == 0) {
            return Complex.of(Require.positive(frequency.re(), "the frequency"));
        }
        Require.finite(frequency.abs(), "the frequency");
        Require.that(
                frequency.im() > 0,
                "the frequency " + frequency + " gives gain: with the time factor exp(−iωt), Im f must be positive");
        Require.that(
                frequency.re() >= 0,
                "the frequency " + frequency + " has a negative real part: conjugate the field at −conj(f)");
        return frequency.plus(Complex.ZERO);
    }

    /** Loss without dispersion is not causal, so its continuation may be gain next to the imaginary axis. */
    public static Complex passive(Complex squaredWavenumber, Complex frequency) {
        if (frequency.im() != 0 && !(squaredWavenumber.im() >= -ROUNDING * squaredWavenumber.abs())) {
            throw new IllegalArgumentException("the attenuation, continued to the frequency " + frequency
                    + ", gives gain: take a frequency farther from the imaginary axis");
        }
        return squaredWavenumber;
    }
}
