package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;

/**
 * Means from samples that are spread evenly, but at random. Their error falls as the root of their number while ripples are not resolved, and much
 * faster once they are. See "The mean over a band" in docs/method/errors.md.
 */
final class MonteCarloMean implements IntervalMean {
    /** A new sample keeps this share of a gap from each of its ends. */
    private static final double CLEARANCE = 0.2;

    /**
     * Ripples that are not resolved may have peaks that every sample has missed, as a flutter echo does. Their share of the mean is allowed to be this
     * over the number of samples; and less in proportion, if the ripples are below the second share of the mean.
     */
    private static final double UNSEEN = 8;

    private static final double RIPPLED = 0.2;

    /** The samples grow by one part in so many. */
    private static final int GROWTH = 8;

    /** A fit of arrivals costs the cube of its samples, and takes seconds with so many. */
    private static final int MOST_FITTED = 160;

    /** One that was of no use is tried again once the samples have grown by this factor. */
    private static final double AFTER_FAILURE = 1.4;

    private final Function<double[], List<Sample>> functions;
    private final double from;
    private final double to;
    private final double deviations;
    private final Random random;

    private final IntFunction<IntStream> wavesOf;

    /** By their places, from 0 to 1. */
    private final TreeMap<Double, Sample> samples = new TreeMap<>();

    /** Those places in the order in which they were taken. */
    private final List<Double> taken = new ArrayList<>();

    /** By wave. */
    private final Map<Integer, ControlVariate> controls = new HashMap<>();

    /** It starts from some samples, by their places in the interval. Its errors are so many standard deviations. */
    MonteCarloMean(
            Function<double[], List<Sample>> functions,
            double from,
            double to,
            Map<Double, Sample> known,
            double deviations,
            IntFunction<IntStream> wavesOf) {
        this.wavesOf = wavesOf;
        this.functions = functions;
        this.from = from;
        this.to = to;
        this.deviations = deviations;
        // Each interval has other chances, so that the errors of several do not add up.
        random = new Random(Float.floatToIntBits((float) to));
        known.forEach((place, sample) -> samples.put((place - from) / (to - from), sample));
        taken.addAll(samples.keySet());
    }

    private double within(double low, double high) {
        return low + (high - low) * (CLEARANCE + (1 - 2 * CLEARANCE) * random.nextDouble());
    }

    private void add(double[] places) {
        List<Sample> found = functions.apply(
                DoubleStream.of(places).map(place -> from + (to - from) * place).toArray());
        IntStream.range(0, places.length).forEach(j -> samples.put(places[j], found.get(j)));
        DoubleStream.of(places).forEach(taken::add);
    }

    private double[] sampledPlaces() {
        return samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** With the mirror images of the first and the last beyond the ends. */
    private double[] places() {
        return Stream.of(List.of(-samples.firstKey()), samples.keySet(), List.of(2 - samples.lastKey()))
                .flatMap(Collection::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** The widest gaps are filled. To choose them by the values would bias the means. */
    @Override
    public void refine(int function) {
        double[] x = places();
        add(IntStream.range(1, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> x[j - 1] - x[j]))
                .limit(2L * Math.max(1, samples.size() / (2 * GROWTH)))
                .mapToDouble(j -> within(Math.max(0, x[j - 1]), Math.min(1, x[j])))
                .toArray());
    }

    /** Each sample stands for the places that are nearest to it. */
    private double[] weights() {
        double[] x = places();
        return IntStream.range(0, samples.size())
                .mapToDouble(j -> (x[j + 2] - x[j]) / 2)
                .toArray();
    }

    @Override
    public boolean sharpen(int wave) {
        ControlVariate known = controls.get(wave);
        if (wave >= samples.firstEntry().getValue().waves().size()
                || (known != null && !isWorthFittingAgain(wave, known))) {
            return false;
        }
        List<Double> places = taken.subList(0, Math.min(taken.size(), MOST_FITTED + 1));
        Column values = new Column(places.size());
        IntStream.range(0, places.size())
                .forEach(j -> values.set(
                        j,
                        Objects.requireNonNull(samples.get(places.get(j)))
                                .waves()
                                .get(wave)));
        controls.put(wave, new ControlVariate(List.copyOf(places), values));
        return true;
    }

    private boolean isWorthFittingAgain(int wave, ControlVariate known) {
        return known.fitted <= MOST_FITTED
                && taken.size() > known.fitted * (usefulControl(wave, known).isPresent() ? 1 : AFTER_FAILURE);
    }

    /** By ascending place. */
    private double[] values(int function) {
        return samples.values().stream()
                .mapToDouble(sample -> sample.values()[function])
                .toArray();
    }

    /** What a control adds to each sample, by ascending place, if that lessens its wave's error. */
    private Optional<double[]> usefulControl(int wave, ControlVariate control) {
        double[] x = sampledPlaces(), weights = weights(), plain = values(wave);
        double[] added = IntStream.of(SortedIndices.byKey(taken.size(), taken::get))
                .mapToDouble(j -> control.at(taken, j))
                .toArray();
        double[] controlled = IntStream.range(0, plain.length)
                .mapToDouble(j -> plain[j] + added[j])
                .toArray();
        return error(x, weights, controlled) < error(x, weights, plain) && mean(weights, controlled) > 0
                ? Optional.of(added)
                : Optional.empty();
    }

    private double[] forEachFunction(ToDoubleFunction<double[]> ofValues) {
        Map<Integer, double[]> useful = new HashMap<>();
        controls.forEach((wave, control) -> usefulControl(wave, control).ifPresent(added -> useful.put(wave, added)));
        return IntStream.range(0, samples.firstEntry().getValue().values().length)
                .mapToDouble(i -> {
                    double[] values = values(i);
                    wavesOf.apply(i)
                            .mapToObj(useful::get)
                            .filter(Objects::nonNull)
                            .forEach(added -> Arrays.setAll(values, j -> values[j] + added[j]));
                    return ofValues.applyAsDouble(values);
                })
                .toArray();
    }

    private static double mean(double[] weights, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(j -> weights[j] * values[j])
                .sum();
    }

    @Override
    public double[] means() {
        double[] weights = weights();
        return forEachFunction(values -> mean(weights, values));
    }

    @Override
    public double[] errors() {
        double[] x = sampledPlaces(), weights = weights();
        return forEachFunction(values -> error(x, weights, values));
    }

    /** From how far each value is off the line through its neighbours, as Gasser, Sroka and Jennen-Steinmetz (1986) estimate a variance. */
    private double error(double[] x, double[] weights, double[] f) {
        int n = x.length;
        double variance = 0, curvature = 0, mean = 0;
        for (int j = 0; j < n; j++) {
            int m = Math.max(1, Math.min(n - 2, j));
            double a = (x[m + 1] - x[m]) / (x[m + 1] - x[m - 1]), miss = a * f[m - 1] + (1 - a) * f[m + 1] - f[m];
            variance += weights[j] * weights[j] * miss * miss / (1 + a * a + (1 - a) * (1 - a));
            curvature += weights[j] * miss / 6;
            mean += weights[j] * f[j];
        }
        double ends = (f[1] - f[0]) / (x[1] - x[0]) * x[0] * x[0] / 2
                - (f[n - 1] - f[n - 2]) / (x[n - 1] - x[n - 2]) * (1 - x[n - 1]) * (1 - x[n - 1]) / 2;
        double unseen = UNSEEN / n * Math.min(mean, Math.sqrt(n * variance) / RIPPLED);
        return Math.hypot(deviations * Math.sqrt(variance), unseen) + Math.abs(curvature + ends);
    }

    @Override
    public double[] mapMeans() {
        return IntervalMean.weightedMap(List.copyOf(samples.values()), weights());
    }

    @Override
    public int evaluations() {
        return samples.size();
    }
}
