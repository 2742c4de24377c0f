package org.stratawave.internal.incident;

import java.util.Optional;
import java.util.function.Function;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What drives a problem, as the user gave it.
 *
 * @param waves as they would be in the scene's medium
 * @param data the scattered field's values on the boundaries, if those are given in place of waves
 * @param noun what messages call a source
 */
public record Forcing(Incident waves, Optional<Function<Point, Complex>> data, String noun) {
    public static Forcing of(Incident waves) {
        return new Forcing(waves, Optional.empty(), "source");
    }
}
