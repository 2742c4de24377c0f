package org.stratawave.internal.kernel.depth;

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
}
