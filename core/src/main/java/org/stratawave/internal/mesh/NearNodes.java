package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/** The local corrections to a quadrature rule, for a few targets. */
public final class NearNodes {
    /** The worst that a kernel does at a target on the panel itself. */
    public enum Singularity {
        LOGARITHM,
        /** 1/r, as a principal value. */
        CAUCHY
    }

    /** Consecutive nodes that a target must not use. Past either end of its piece's nodes they wrap round. */
    public record DroppedNodes(int target, int piece, int first, int count) {}

    /**
     * An auxiliary node, whose layers are interpolated on the stencil that starts at the first node.
     *
     * @param dx the target less this node, to full relative precision
     * @param length its weight in arc length
     * @param share its weight in node spacings
     */
    public record AuxiliaryNode(
            int target,
            int piece,
            int first,
            double place,
            double dx,
            double dy,
            double nx,
            double ny,
            double length,
            double share) {}

    public final List<DroppedNodes> dropped = new ArrayList<>();
    public final List<AuxiliaryNode> extras = new ArrayList<>();

    /** The ends of each dropped panel, for integration by parts. The share is −1 where travel starts, and else 1.
     * In place of the normal is the way up or down into the panel. */
    public final List<AuxiliaryNode> ends = new ArrayList<>();

    final Singularity singularity;
    /** How far from a target on a panel the kernel has no other singularity. */
    final ToDoubleFunction<DoubleDoublePoint> plainWithin;

    /** For targets off the panels. */
    public NearNodes() {
        this(Singularity.LOGARITHM, point -> Double.POSITIVE_INFINITY);
    }

    public NearNodes(Singularity singularity, ToDoubleFunction<DoubleDoublePoint> plainWithin) {
        this.singularity = singularity;
        this.plainWithin = plainWithin;
    }
}
