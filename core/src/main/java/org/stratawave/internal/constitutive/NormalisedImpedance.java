package org.stratawave.internal.constitutive;

import java.util.Optional;
import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A locally reacting surface whose impedance is Z times that of the medium: λ = k/Z. */
record NormalisedImpedance(Complex z) implements MaterialLaw {
    NormalisedImpedance {
        // It refuses zero, and gain.
        Boundary.normalised(z, 1);
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        return boundary(z, surroundings, height);
    }

    /** For Z at the frequency of the surroundings. */
    static Boundary boundary(Complex z, Surroundings surroundings, double height) {
        Complex lambda = surroundings.referenceWavenumber(height).div(z);
        if (lambda.re() < 0) {
            throw new IllegalArgumentException(
                    "at this complex frequency the impedance Z = " + z
                            + " gives λ a negative real part, which is not supported: take a frequency farther from the imaginary axis");
        }
        return Boundary.impedance(lambda);
    }

    /** A measured or computed Z, at some frequency in hertz. */
    static Complex checked(Complex z, double frequency) {
        Require.that(
                z.isFinite() && z.abs() > 0 && z.re() >= 0,
                "the impedance at " + (float) frequency + " Hz is " + z
                        + ", but must be finite, not zero, and have no negative real part");
        return z;
    }

    @Override
    public Optional<Complex> givenImpedance() {
        return Optional.of(z);
    }

    @Override
    public Boundary placeholder() {
        return Boundary.impedance(1);
    }

    @Override
    public String toString() {
        return "impedance(Z: " + z + ")";
    }

    Description describe() {
        return Description.of("Normalised").with("z", z);
    }
}
