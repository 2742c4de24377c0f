package org.stratawave;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.synthesis.AdaptiveMean;
import org.stratawave.internal.synthesis.IntervalMean;
import org.stratawave.internal.synthesis.MidpointMean;
import org.stratawave.internal.synthesis.RoughMean;

/**
 * How well a mean energy is to be found.
 *
 * @param frequencies a fixed number of them, or zero
 * @param statistical whether the samples may be random. That reaches a decibel long before a polynomial converges.
 */
record BandAccuracy(double decibels, int frequencies, boolean statistical) {
    static final BandAccuracy USUAL = within(0.1);

    /** In decibels. Below this, random samples would have to resolve the ripples too. */
    private static final double LEAST_FOR_STATISTICS = 0.3;

    /** The error of a map is so many standard deviations at the point that decides. Most others are far within it. */
    private static final double DEVIATIONS_ON_MAP = 1.7;

    static BandAccuracy within(double decibels) {
        return new BandAccuracy(decibels, 0, decibels >= LEAST_FOR_STATISTICS);
    }

    /** By the same method. */
    BandAccuracy part(double share) {
        return new BandAccuracy(decibels * share, frequencies, statistical);
    }

    /** The relative error that the energy may have. */
    double allowed() {
        return 1 - Math.pow(10, -decibels / 10);
    }

    IntervalMean start(
            Function<double[], List<IntervalMean.Sample>> functions,
            double from,
            double to,
            Places places,
            IntFunction<IntStream> wavesOf) {
        if (frequencies > 0) {
            return new MidpointMean(functions, from, to, frequencies);
        }

        return statistical
                ? new RoughMean(functions, from, to, places.isMap() ? DEVIATIONS_ON_MAP : RoughMean.SURE, wavesOf)
                : new AdaptiveMean(functions, from, to);
    }
}
