package org.stratawave.internal.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Means to about a decibel. A polynomial is quickest where there are few ripples. If it has not soon converged, random samples join its own. */
public final class RoughMean implements IntervalMean {
    /** So many standard deviations, with the allowance for unseen peaks, are passed about once in a hundred. */
    public static final double SURE = 2.2;

    /** Random samples of a rippled function need about so many anyway. */
    private static final int MOST_FOR_POLYNOMIAL = 30;

    private final Map<Double, Sample> taken = new HashMap<>();
    private final Supplier<IntervalMean> random;
    private IntervalMean current;

    /**
     * @param deviations the errors of random samples are so many standard deviations
     * @param wavesOf the waves whose energies a function is the sum of, if it is such a sum
     */
    public RoughMean(
            Function<double[], List<Sample>> functions,
            double from,
            double to,
            double deviations,
            IntFunction<IntStream> wavesOf) {
        random = () -> new MonteCarloMean(functions, from, to, taken, deviations, wavesOf);
        current = new AdaptiveMean(
                places -> {
                    List<Sample> found = functions.apply(places);
                    IntStream.range(0, places.length).forEach(j -> taken.put(places[j], found.get(j)));
                    return found;
                },
                from,
                to);
    }

    @Override
    public void refine(int function) {
        if (current instanceof AdaptiveMean && current.evaluations() >= MOST_FOR_POLYNOMIAL) {
            current = random.get();
        } else {
            current.refine(function);
        }
    }

    @Override
    public boolean sharpen(int wave) {
        return current.sharpen(wave);
    }

    @Override
    public double[] means() {
        return current.means();
    }

    @Override
    public double[] errors() {
        return current.errors();
    }

    @Override
    public double[] mapMeans() {
        return current.mapMeans();
    }

    @Override
    public int evaluations() {
        return current.evaluations();
    }
}
