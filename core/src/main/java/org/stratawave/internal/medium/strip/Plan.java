package org.stratawave.internal.medium.strip;

import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Emitter;

/**
 * The parameters of a sweep.
 *
 * @param emitters from the bottom up
 * @param gap strips that come within this height of each other are level, and are summed pair by pair
 * @param centre the x from which phases are counted
 */
record Plan(
        Emitter[] emitters,
        Strips sources,
        Strips targets,
        double gap,
        double centre,
        Route route,
        Rule rule) {
    /** A wave that has decayed by e to this power is left out. */
    static final double DECAY = 32;

    private static final double ROUNDING = 1e-16;

    Expanse medium() {
        return route.medium();
    }

    double offset(Anchor point) {
        return (point.x() - centre) + point.xRest();
    }

    /** The first strip of sources that is not clear below a strip of targets. */
    int firstLevel(int strip) {
        return sources.endingBelow(targets.bottom(strip) - gap);
    }

    /** The first that is clear above it. */
    int endLevel(int strip) {
        return sources.beginningBelow(targets.top(strip) + gap);
    }

    /** The height over which waves of a wavenumber, or a greater one, die away. */
    double reach(double xi) {
        return DECAY / Math.sqrt(Math.max(0, xi * xi - medium().greatest(route.heights())));
    }

    /** Its error may be as much larger as the leg's waves decay across the gap. */
    Basis basis(Rule.Leg leg) {
        double decay = DECAY * gap / reach(leg.xi().get(0).re());
        return new Basis(medium(), leg.xi(), ROUNDING * Math.exp(Math.min(0.7 * decay, 20)));
    }
}
