package org.stratawave.script.internal.setup;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;

/**
 * How the heights of a medium were given.
 *
 * @param range empty if there were none
 * @param extrapolated whether the medium goes on linearly from two values, without the script's having said so
 * @param wind that of a logarithmic profile, which starts at the lower height. It is no part of a study's hash.
 */
public record GivenHeights(boolean inDepths, Optional<Interval> range, boolean extrapolated, OptionalDouble wind) {
    static final GivenHeights NONE = new GivenHeights(false, Optional.empty(), false);

    GivenHeights(boolean inDepths, Optional<Interval> range, boolean extrapolated) {
        this(inDepths, range, extrapolated, OptionalDouble.empty());
    }

    /** For a medium that replaces this one and names no heights: pictures keep their axis. */
    GivenHeights withoutRange() {
        return new GivenHeights(inDepths, Optional.empty(), false);
    }

    Description describe() {
        return Description.of("Survey")
                .with("inDepths", inDepths)
                .with("heights", range.orElse(null))
                .with("extrapolated", extrapolated);
    }
}
