package org.stratawave.script.internal.setup;

import java.util.Optional;
import org.stratawave.Medium;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/**
 * A fluid half-space under the water. Its wavenumber follows the frequency at the time of solving.
 *
 * @param depth empty if it starts where the profile ends
 */
public record Seabed(Optional<Double> depth, double speed, double density, AttenuationLaw attenuation) {
    /** Relative to water. No rock comes near it. */
    static final double GREATEST_DENSITY = 100;

    public static Seabed of(Options options) {
        return new Seabed(
                options.has("depth") ? Optional.of(options.number("depth")) : Optional.empty(),
                Values.positive(options.number("speed"), "the speed in the seabed"),
                Values.positive(options.number("density", 1), "the density of the seabed"),
                MaterialOptions.attenuation(options));
    }

    Seabed at(double height) {
        return new Seabed(Optional.of(0 - height), speed, density, attenuation);
    }

    /** With its density in the unit of the water's. One that no rock has is taken to be in that unit already. */
    Seabed inUnitsOf(double water) {
        return density > GREATEST_DENSITY && water > GREATEST_DENSITY
                ? this
                : new Seabed(depth, speed, density * water, attenuation);
    }

    /** Under water at one frequency, whose k² the script may have given itself. */
    Medium under(Medium water, Units units, GivenHeights heights) {
        if (units.kind() != Units.Physics.ACOUSTICS) {
            throw new IllegalArgumentException("seabed needs a medium given by acoustics");
        }
        Complex squared = attenuation.squaredWavenumber(Complex.of(units.tone()), speed, units.metres());
        return water.seabed(height(heights), squared, density);
    }

    AcousticModel under(AcousticModel water, GivenHeights heights) {
        return water.seabed(height(heights), MaterialLaw.fluid(speed, density, attenuation));
    }

    double height(GivenHeights heights) {
        return depth.map(given -> -given)
                .or(() -> heights.range().map(Interval::low))
                .orElseThrow(() -> new IllegalArgumentException(
                        "seabed needs the option depth:, since the water has no profile that ends"));
    }

    Description describe() {
        return Description.of("Seabed")
                .with("depth", depth.orElse(null))
                .with("speed", speed)
                .with("density", density)
                .with("damping", attenuation);
    }
}
