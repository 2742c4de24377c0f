package org.stratawave.internal.kernel.depth;

import java.util.stream.Stream;
import org.stratawave.value.Complex;

/** A height, as the way to it from a numbered edge. It serves every ξ up to the bound that the edges were spaced for. */
public final class DepthPoint {
    public final long edge;
    public final Complex density;
    final TransferMatrix matrix;

    DepthPoint(long edge, TransferMatrix matrix, Complex density) {
        this.edge = edge;
        this.matrix = matrix;
        this.density = density;
    }

    /** The edges from which two sets of points are reached, ascending. */
    public static long[] edges(DepthPoint[] some, DepthPoint[] others) {
        return Stream.concat(Stream.of(some), Stream.of(others))
                .mapToLong(point -> point.edge)
                .sorted()
                .distinct()
                .toArray();
    }
}
