package org.stratawave.internal.medium.strip;

import java.util.Arrays;
import java.util.Comparator;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Emitter;

/**
 * The parameters of a sweep.
 *
 * @param emitters strip by strip from the bottom up, and in each from left to right
 * @param gap strips that come within this height of each other are level, and are summed pair by pair
 * @param centre the x from which phases are counted
 */
record Plan(Emitter[] emitters, Strips sources, Strips targets, double gap, double centre, Route route, Rule rule) {
    /** A wave that has decayed by e to this power is left out. */
    static final double DECAY = 32;

    Expanse medium() {
        return route.medium();
    }

    /** The same, with each strip's emitters put in order. */
    Plan sortedAcross() {
        Emitter[] sorted = emitters.clone();
        for (int strip = 0; strip < sources.count; strip++) {
            Arrays.sort(
                    sorted,
                    sources.start(strip),
                    sources.start(strip + 1),
                    Comparator.comparingDouble(source -> offset(source.position())));
        }
        return new Plan(sorted, sources, targets, gap, centre, route, rule);
    }

    double offset(Anchor point) {
        return (point.x() - centre) + point.xRest();
    }

    /** The memory that a {@link Passage} needs for each panel of its leg: two ladders, and a {@link Cauchy} for each strip. */
    double panelBytes() {
        return 128.0 * Rule.ORDER * (sources.count + targets.count);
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
    Basis basis(Leg leg) {
        double decay = DECAY * gap / reach(leg.xi.get(0).re());
        return new Basis(medium(), leg, Math.min(0.7 * decay, 20));
    }
}
