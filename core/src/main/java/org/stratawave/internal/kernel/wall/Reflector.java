package org.stratawave.internal.kernel.wall;

import java.util.List;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Complex;

/** What lies beyond one or both edges of a linear layer, and sends waves back into it. */
public interface Reflector {
    /** A node of the integral over ξ, and its weight. */
    record ReflectorNode(ReflectionCoefficients reflected, Complex weight) {}

    /** The edges, from the bottom up. Only their heights and sides matter. */
    List<Wall> edges();

    /** A typical one. */
    double wavenumber();

    /** The rule between some targets and some sources, which are at most a range apart in x. */
    List<ReflectorNode> nodes(double range, Heights targets, Heights sources);
}
