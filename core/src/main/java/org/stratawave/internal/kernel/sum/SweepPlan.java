package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.Comparator;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;

/**
 * The parameters of a sweep.
 *
 * @param emitters strip by strip from the bottom up, and in each from left to right
 * @param gap strips that come within this height of each other are level, and are summed pair by pair
 * @param centre the x from which phases are counted
 * @param decay a wave that has decayed by e to this power is left out
 */
record SweepPlan(
        Emitter[] emitters,
        Strips sources,
        Strips targets,
        double gap,
        double centre,
        SweepPath path,
        SweepRule rule,
        double decay) {
    /** That for full accuracy. */
    static final double FULL_DECAY = 32;

    LinearProfile medium() {
        return path.medium();
    }

    /** The same, with each strip's emitters put in order. */
    SweepPlan sortedAcross() {
        Emitter[] sorted = emitters.clone();
        for (int strip = 0; strip < sources.count; strip++) {
            Arrays.sort(
                    sorted,
                    sources.start(strip),
                    sources.start(strip + 1),
                    Comparator.comparingDouble(source -> offset(source.position())));
        }
        return new SweepPlan(sorted, sources, targets, gap, centre, path, rule, decay);
    }

    double offset(DoubleDoublePoint point) {
        return (point.x() - centre) + point.xRest();
    }

    /** The memory that an {@link UpDownPass} needs for each panel of its segment: two marches, and a {@link CauchyData} for each strip. */
    double panelBytes() {
        return 128.0 * SweepRule.ORDER * (sources.count + targets.count);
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
        return decay / Math.sqrt(Math.max(0, xi * xi - medium().greatest(path.heights())));
    }

    /** Its error may be as much larger as the segment's waves decay across the gap. */
    StripBasis basis(PathSegment segment) {
        double across = decay * gap / reach(segment.xi.get(0).re());
        return new StripBasis(medium(), segment, Math.min(0.7 * across + (FULL_DECAY - decay), 20));
    }
}
