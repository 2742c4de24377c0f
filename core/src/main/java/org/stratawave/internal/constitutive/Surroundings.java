package org.stratawave.internal.constitutive;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.internal.dispersion.ComplexFrequency;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A medium at one frequency, with what a {@link MaterialLaw} in it must know: whether the waves are sound or light, and
 * that frequency. For sound at a complex one, see {@link AcousticModel#at}.
 */
public abstract sealed class Surroundings {
    private final Medium medium;

    private Surroundings(Medium medium) {
        this.medium = medium;
    }

    /** A medium that has no frequency, such as one in scaled units. */
    public static Surroundings of(Medium medium) {
        return new Scaled(medium);
    }

    /** A medium of sound at a real frequency in hertz, with lengths in a unit of so many metres. */
    public static Surroundings ofSound(Medium medium, double frequency, double metresPerUnit) {
        return new OfSound(medium, ComplexFrequency.checked(Complex.of(frequency)), metresPerUnit, () -> medium);
    }

    /** A medium of light at a vacuum wavelength, in the medium's unit of length. */
    public static Surroundings ofLight(Medium medium, double wavelength, double metresPerUnit) {
        return new OfLight(medium, Require.positive(wavelength, "the wavelength"), metresPerUnit);
    }

    public final Medium medium() {
        return medium;
    }

    /** The phase speed of sound at a height, ω/Re k, in metres a second. The frequency must be real. */
    public final double soundSpeed(double y) {
        if (this instanceof OfSound sound && sound.frequency.im() == 0) {
            double real = medium.squaredWavenumber(y);
            return 2
                    * Math.PI
                    * sound.frequency.re()
                    * sound.metresPerUnit
                    / Math.sqrt((Math.hypot(real, medium.squaredWavenumberIm(y)) + real) / 2);
        }
        throw new IllegalStateException("only sound at a real frequency has a phase speed");
    }

    /** In hertz, for a material that is known only at real frequencies of sound. */
    final double realFrequency(String material) {
        if (this instanceof OfSound sound) {
            Require.that(sound.frequency.im() == 0, material + " has no values at a complex frequency");
            return sound.frequency.re();
        }
        throw new IllegalArgumentException(material + " needs a medium given by acoustics, for its frequency");
    }

    /** The k of λ = k/Z at a height: the root of Re k², or of its continuation. */
    Complex referenceWavenumber(double y) {
        double squared = medium.squaredWavenumber(y);
        if (!(squared > 0)) {
            throw new IllegalArgumentException(
                    "an impedance Z needs waves that travel at its height, y = " + y + ": give λ itself");
        }
        return Complex.of(Math.sqrt(squared));
    }

    private static final class Scaled extends Surroundings {
        Scaled(Medium medium) {
            super(medium);
        }
    }

    static final class OfSound extends Surroundings {
        final Complex frequency;
        final double metresPerUnit;

        /** Gives {@link Continuation#REAL_PART} as a medium. It takes a second fit, which only an impedance needs. */
        private final Supplier<Medium> realPart;

        private @Nullable Medium fitted;

        OfSound(Medium medium, Complex frequency, double metresPerUnit, Supplier<Medium> realPart) {
            super(medium);
            this.frequency = frequency;
            this.metresPerUnit = metresPerUnit;
            this.realPart = realPart;
        }

        @Override
        synchronized Complex referenceWavenumber(double y) {
            if (frequency.im() == 0) {
                return super.referenceWavenumber(y);
            }
            fitted = fitted == null ? realPart.get() : fitted;
            // On the imaginary axis the square is negative, and a zero of the wrong sign would give the wrong root.
            Complex squared = new Complex(fitted.squaredWavenumber(y), Math.abs(fitted.squaredWavenumberIm(y)));
            return Complex.polar(Math.sqrt(squared.abs()), squared.arg() / 2);
        }
    }

    static final class OfLight extends Surroundings {
        final double wavelength;
        final double metresPerUnit;

        private OfLight(Medium medium, double wavelength, double metresPerUnit) {
            super(medium);
            this.metresPerUnit = metresPerUnit;
            this.wavelength = wavelength;
        }
    }
}
