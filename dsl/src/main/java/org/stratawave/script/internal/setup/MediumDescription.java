package org.stratawave.script.internal.setup;

import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.value.Complex;

/**
 * What a script has said of the medium, which may not yet be enough to make one.
 *
 * @param energy null until it is given
 * @param loss the imaginary part of the energy
 * @param profile it takes the place of the energy and the gradient
 * @param tuning null unless the medium is one of sound, which can follow the frequency
 */
public record MediumDescription(
        @Nullable Double energy,
        double gradient,
        Units units,
        double loss,
        @Nullable Medium profile,
        @Nullable Seabed seabed,
        Survey survey,
        @Nullable Tuning tuning) {
    static final MediumDescription NONE =
            new MediumDescription(null, 1, Units.SCALED, 0, null, null, Survey.NONE, null);

    /**
     * How the heights were given.
     *
     * @param heights from the lowest to the highest
     * @param extrapolated whether the medium goes on linearly from two values, without the script's having said so
     */
    public record Survey(boolean inDepths, @Nullable Interval heights, boolean extrapolated) {
        static final Survey NONE = new Survey(false, null, false);

        Description describe() {
            return Description.of("Survey")
                    .with("inDepths", inDepths)
                    .with("heights", heights)
                    .with("extrapolated", extrapolated);
        }
    }

    public MediumDescription withEnergy(Complex value) {
        return new MediumDescription(
                value.re(), gradient, units, value.im(), null, seabed, new Survey(survey.inDepths, null, false), null);
    }

    public MediumDescription withGradient(double value) {
        if (profile != null) {
            throw new IllegalArgumentException(
                    "a profile has no one gradient: to go back to a linear medium, give an energy first");
        }
        return new MediumDescription(
                energy, value, units, loss, null, seabed, new Survey(survey.inDepths, null, false), null);
    }

    /** With a whole medium, which was given in some terms. */
    MediumDescription with(Medium given, Units terms, Survey heights) {
        return given.isLinear()
                ? new MediumDescription(given.getEnergy(), given.getGradient(), terms, 0, null, seabed, heights, null)
                : new MediumDescription(null, gradient, terms, 0, given, seabed, heights, null);
    }

    public MediumDescription withSeabed(@Nullable Seabed bed) {
        return new MediumDescription(energy, gradient, units, loss, profile, bed, survey, tuning);
    }

    MediumDescription withTuning(Tuning given) {
        return new MediumDescription(energy, gradient, units, loss, profile, seabed, survey, given);
    }

    /** The same air or sea at another frequency. */
    MediumDescription at(double frequency) {
        if (tuning == null) {
            throw new IllegalArgumentException(
                    units.kind() == Units.Physics.ACOUSTICS
                            ? "energy and gradient fix k², which bands must change with the frequency: give the medium by acoustics alone"
                            : "bands need a medium given by acoustics or environment, since no other has a frequency in hertz");
        }
        return tuning.at(frequency).withSeabed(seabed);
    }

    public boolean isComplete() {
        return energy != null || profile != null;
    }

    /** Whether pictures should show depth in place of y. */
    public boolean inDepths() {
        return survey.inDepths || (seabed != null && seabed.depth() != null);
    }

    public Medium build() {
        Medium open = profile;
        if (open == null) {
            if (energy == null) {
                throw new IllegalArgumentException("no energy was given: add a line such as 'energy 20'");
            }
            open = Medium.of(new Complex(energy, loss), gradient);
        }
        return seabed == null ? open : seabed.under(open, units, survey.heights);
    }

    /** For work that needs no energy, such as a search for modes. */
    Medium buildWithAnyEnergy() {
        return (isComplete() ? this : withEnergy(Complex.of(gradient == 0 ? 1 : 0))).build();
    }

    Description describe() {
        return Description.of("MediumDescription")
                .with("energy", energy)
                .with("gradient", gradient)
                .with("units", units)
                .with("loss", loss)
                .with("profile", profile)
                .with("seabed", seabed)
                .with("survey", survey);
    }
}
