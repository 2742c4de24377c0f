package org.stratawave.internal.field;

import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.stratified.StackWaves;

/** The directions of a far field. By reciprocity its value in each is what the layers take of the plane wave that comes from there. */
public final class FarDirections {
    private FarDirections() {}

    /** The places of those angles that lead upwards (1) or downwards (−1). A level one counts as upwards. */
    public static int[] towards(int side, double[] angles) {
        return IntStream.range(0, angles.length)
                .filter(j -> (Math.sin(angles[j]) >= -1e-15 ? 1 : -1) == side)
                .toArray();
    }

    /** The plane waves that come from some of those. */
    public static StackWaves reversed(Background medium, int side, double[] angles, int[] chosen) {
        return new StackWaves(
                medium,
                side,
                IntStream.of(chosen).mapToDouble(j -> angles[j] + Math.PI).toArray());
    }
}
