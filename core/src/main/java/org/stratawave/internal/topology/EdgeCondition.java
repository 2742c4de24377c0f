package org.stratawave.internal.topology;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Condition;
import org.stratawave.value.Complex;

/** What holds on a piece of boundary, given what lies on its two sides. Waves are always in front of it. */
public sealed interface EdgeCondition {
    /** No waves are behind it. */
    record OneSided(Condition.Impenetrable front) implements EdgeCondition {}

    /** Waves are on both sides, and do not pass. */
    record Screen(Condition.Impenetrable front, Condition.Impenetrable back) implements EdgeCondition {}

    /** u and (∂u/∂n)/density are continuous, and the density behind is so many times that in front. */
    record Transmission(Complex densityRatio) implements EdgeCondition {}

    /** The boundary condition on one face, or null if waves pass. */
    default Condition.@Nullable Impenetrable on(boolean front) {
        if (this instanceof Screen screen) {
            return front ? screen.front : screen.back;
        }
        return this instanceof OneSided wall ? wall.front : null;
    }
}
