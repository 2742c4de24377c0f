package org.stratawave.script.internal.setup;

import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;

/**
 * What a script has said of the medium, which may not yet be enough to make one.
 *
 * @param energy null until it is given
 */
public record MediumDescription(@Nullable Double energy, double gradient, Units units) {
    static final MediumDescription NONE = new MediumDescription(null, 1, Units.SCALED);

    public MediumDescription withEnergy(double value) {
        return new MediumDescription(value, gradient, units);
    }

    public MediumDescription withGradient(double value) {
        return new MediumDescription(energy, value, units);
    }

    /** With a linear medium that was given in physical terms. */
    MediumDescription with(Medium linear, Units physical) {
        return new MediumDescription(linear.getEnergy(), linear.getGradient(), physical);
    }

    public boolean isComplete() {
        return energy != null;
    }

    public Medium build() {
        if (energy == null) {
            throw new IllegalArgumentException("no energy was given: add a line such as 'energy 20'");
        }
        return Medium.of(energy, gradient);
    }

    /** For work that needs no energy, such as a search for modes. */
    Medium buildWithAnyEnergy() {
        return (isComplete() ? this : withEnergy(gradient == 0 ? 1 : 0)).build();
    }
}
