package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;

/** The local corrections to a quadrature rule, for a few targets. */
public final class NearNodes {
    /** Consecutive nodes that a target must not use. Past either end of its body's nodes they wrap round. */
    public record Dropped(int target, int body, int first, int count) {}

    /**
     * An auxiliary node, whose density is interpolated on the stencil that starts at the first node.
     *
     * @param dx the target less this node, to full relative precision
     * @param length its weight in arc length
     * @param share its weight in node spacings
     */
    public record Extra(
            int target,
            int body,
            int first,
            double place,
            double dx,
            double dy,
            double nx,
            double ny,
            double length,
            double share) {}

    public final List<Dropped> dropped = new ArrayList<>();
    public final List<Extra> extras = new ArrayList<>();
}
