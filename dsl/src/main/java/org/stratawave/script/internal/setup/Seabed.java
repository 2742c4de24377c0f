package org.stratawave.script.internal.setup;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.value.Complex;

/**
 * A fluid half-space under the water. Its wavenumber follows the frequency at the time of solving.
 *
 * @param depth null if it starts where the profile ends
 */
public record Seabed(@Nullable Double depth, double speed, double density, Damping damping) {
    public static Seabed of(Options options) {
        return new Seabed(
                options.has("depth") ? options.number("depth") : null,
                ProfileStatements.positive(options.number("speed"), "the speed in the seabed"),
                ProfileStatements.positive(options.number("density", 1), "the density of the seabed"),
                Damping.of(options));
    }

    Medium under(Medium water, Units units, @Nullable Interval heights) {
        if (units.kind() != Units.Physics.ACOUSTICS) {
            throw new IllegalArgumentException("seabed needs a medium given by acoustics");
        } else if (depth == null && heights == null) {
            throw new IllegalArgumentException(
                    "seabed needs the option depth:, since the water has no profile that ends");
        }
        Complex wavenumber = damping.wavenumber(speed, units);
        return water.seabed(
                depth != null ? -depth : Objects.requireNonNull(heights).low(), wavenumber.times(wavenumber), density);
    }

    Description describe() {
        return Description.of("Seabed")
                .with("depth", depth)
                .with("speed", speed)
                .with("density", density)
                .with("damping", damping);
    }
}
