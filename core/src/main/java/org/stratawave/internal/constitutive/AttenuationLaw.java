package org.stratawave.internal.constitutive;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stratawave.Absorption;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.ComplexFrequency;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.internal.dispersion.RelaxationAbsorption;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The loss of sound in a fluid: α(f) nepers a metre, in k = 2πf/c + iα(f). It is the sum of a loss for each wavelength,
 * one for each metre, and the absorption of air or of sea water.
 */
public final class AttenuationLaw {
    private static final AttenuationLaw NONE = new AttenuationLaw(0, 0, new Inviscid());

    /** In decibels. */
    private final double perWavelength;

    private final double perMetre;
    private final VolumeAbsorption volume;

    private sealed interface VolumeAbsorption {
        Complex decibelsPerMetre(Complex frequency);

        /** As a script names it, and a study hashes it. */
        @Nullable
        Object fluid();
    }

    private record Inviscid() implements VolumeAbsorption {
        @Override
        public Complex decibelsPerMetre(Complex frequency) {
            return Complex.ZERO;
        }

        @Override
        public @Nullable Object fluid() {
            return null;
        }
    }

    private record Atmospheric(Air fluid) implements VolumeAbsorption {
        @Override
        public Complex decibelsPerMetre(Complex frequency) {
            return RelaxationAbsorption.air(frequency, fluid.temperature(), fluid.humidity(), fluid.pressure());
        }
    }

    private record Thorp() implements VolumeAbsorption {
        @Override
        public Complex decibelsPerMetre(Complex frequency) {
            return RelaxationAbsorption.thorp(frequency);
        }

        @Override
        public Object fluid() {
            return "thorp";
        }
    }

    private record Marine(SeaAbsorption fluid) implements VolumeAbsorption {
        @Override
        public Complex decibelsPerMetre(Complex frequency) {
            return RelaxationAbsorption.francoisGarrison(
                    frequency, fluid.temperature(), fluid.salinity(), fluid.acidity(), fluid.depth());
        }
    }

    private AttenuationLaw(double perWavelength, double perMetre, VolumeAbsorption volume) {
        // It refuses gain.
        Absorption.wavenumber(1, Math.min(perWavelength, perMetre));
        this.perWavelength = Require.finite(perWavelength, "the absorption");
        this.perMetre = Require.finite(perMetre, "the absorption");
        this.volume = volume;
    }

    /** No loss. */
    public static AttenuationLaw none() {
        return NONE;
    }

    /** A loss of so many decibels in each wavelength. */
    public static AttenuationLaw perWavelength(double decibels) {
        return new AttenuationLaw(decibels, 0, NONE.volume);
    }

    /** A loss of so many decibels in each metre, at every frequency. */
    public static AttenuationLaw perMetre(double decibels) {
        return new AttenuationLaw(0, decibels, NONE.volume);
    }

    /** The absorption of air, by ISO 9613-1. */
    public static AttenuationLaw of(Air air) {
        return new AttenuationLaw(0, 0, new Atmospheric(air));
    }

    /** The absorption of sea water, by the formula of Francois and Garrison. */
    public static AttenuationLaw of(SeaAbsorption water) {
        return new AttenuationLaw(0, 0, new Marine(water));
    }

    /** The absorption of sea water, by Thorp's formula. */
    public static AttenuationLaw thorp() {
        return new AttenuationLaw(0, 0, new Thorp());
    }

    /** The sum of this and another. Only one of them may have the absorption of air or of sea water. */
    public AttenuationLaw plus(AttenuationLaw other) {
        Require.that(
                volume instanceof Inviscid || other.volume instanceof Inviscid,
                "an attenuation can have the absorption of only one fluid");
        return new AttenuationLaw(
                perWavelength + other.perWavelength,
                perMetre + other.perMetre,
                volume instanceof Inviscid ? other.volume : volume);
    }

    /**
     * k = 2πf/c + iα(f), for each unit of length.
     *
     * @param frequency in hertz
     * @param speed in metres a second
     * @param metresPerUnit the unit of length, such as 1000 for kilometres
     */
    public Complex wavenumber(Complex frequency, double speed, double metresPerUnit) {
        Complex f = ComplexFrequency.checked(frequency), wavenumber = wavenumber(f, speed, metresPerUnit, 1);
        ComplexFrequency.passive(wavenumber.times(wavenumber), f);
        return wavenumber;
    }

    private Complex wavenumber(Complex f, double speed, double metresPerUnit, double signOfLoss) {
        Complex lossless = f.times(metresPerUnit)
                .div(Require.speed(speed, "the sound speed"))
                .times(2 * Math.PI);
        Complex nepers = f.times(perWavelength)
                .div(speed)
                .plus(perMetre)
                .plus(volume.decibelsPerMetre(f))
                .times(metresPerUnit)
                .div(RelaxationAbsorption.DECIBELS_PER_NEPER);
        return lossless.plus(Complex.I.times(nepers.times(signOfLoss)));
    }

    /** The square of {@link #wavenumber(Complex, double, double)}. */
    public Complex squaredWavenumber(Complex frequency, double speed, double metresPerUnit) {
        return squaredWavenumber(
                ComplexFrequency.checked(frequency), speed, metresPerUnit, Continuation.SQUARED_WAVENUMBER);
    }

    Complex squaredWavenumber(Complex frequency, double speed, double metresPerUnit, Continuation continuation) {
        return continuation.at(frequency, sign -> {
            Complex wavenumber = wavenumber(frequency, speed, metresPerUnit, sign);
            return wavenumber.times(wavenumber);
        });
    }

    // Scripts read these four of what penetrable(speed: …) gives.

    double perWavelength() {
        return perWavelength;
    }

    double perMetre() {
        return perMetre;
    }

    @Nullable
    Object fluid() {
        return volume.fluid();
    }

    @Nullable
    Object getFluid() {
        return fluid();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttenuationLaw that
                && Double.compare(perWavelength, that.perWavelength) == 0
                && Double.compare(perMetre, that.perMetre) == 0
                && volume.equals(that.volume);
    }

    @Override
    public int hashCode() {
        return Objects.hash(perWavelength, perMetre, volume);
    }

    @Override
    public String toString() {
        return "Damping[perWavelength=" + perWavelength + ", perMetre=" + perMetre + ", fluid=" + fluid() + "]";
    }

    Description describe() {
        return Description.of("Damping")
                .with("perWavelength", perWavelength)
                .with("perMetre", perMetre)
                .with("fluid", fluid());
    }
}
