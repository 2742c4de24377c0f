package org.stratawave.internal.synthesis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** Means by the midpoint rule on so many parts of equal ratio. Its error is only guessed, since equal steps can miss a ripple wholly. */
public final class MidpointMean implements IntervalMean {
    private static final int FEWEST_FOR_ERROR = 3;

    private final List<Sample> samples;
    private final double[] weights;

    public MidpointMean(Function<double[], List<Sample>> functions, double from, double to, int parts) {
        DoubleUnaryOperator place = part -> from * Math.pow(to / from, part / parts);
        samples = functions.apply(IntStream.range(0, parts)
                .mapToDouble(j -> place.applyAsDouble(j + 0.5))
                .toArray());
        weights = IntStream.range(0, parts)
                .mapToDouble(j -> (place.applyAsDouble(j + 1) - place.applyAsDouble(j)) / (to - from))
                .toArray();
    }

    @Override
    public void refine(int function) {
        throw new IllegalStateException("its samples are fixed");
    }

    private double mean(ToDoubleFunction<Sample> value) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j] * value.applyAsDouble(samples.get(j)))
                .sum();
    }

    @Override
    public double[] means() {
        return IntStream.range(0, samples.get(0).values().length)
                .mapToDouble(i -> mean(sample -> sample.values()[i]))
                .toArray();
    }

    /** Half the 95% interval that independent samples would have. It is NaN if they are too few. */
    @Override
    public double[] errors() {
        int n = weights.length;
        double[] means = means();
        double factor =
                n < FEWEST_FOR_ERROR ? Double.NaN : new TDistribution(n - 1.0).inverseCumulativeProbability(0.975);
        return IntStream.range(0, means.length)
                .mapToDouble(i ->
                        factor * Math.sqrt(mean(sample -> Math.pow(sample.values()[i] - means[i], 2)) / (n - 1)))
                .toArray();
    }

    @Override
    public double[] mapMeans() {
        return IntervalMean.weightedMap(samples, weights);
    }

    @Override
    public int evaluations() {
        return weights.length;
    }
}
