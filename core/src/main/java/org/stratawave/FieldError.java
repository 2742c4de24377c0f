package org.stratawave;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.value.Complex;

/**
 * What is known of a field's error.
 *
 * @param largest that anywhere, so far
 * @param sharper that at some targets, each with its z, if it may be less
 */
record FieldError(DoubleSupplier largest, Optional<BiFunction<Targets, IntToDoubleFunction, double[]>> sharper) {
    /** A value so many times its error is good to a decibel. */
    private static final double ABOVE_ERROR = 10;

    /** A warning names so many receivers. */
    private static final int NAMED = 4;

    /** The same everywhere. */
    static FieldError even(DoubleSupplier largest) {
        return new FieldError(largest, Optional.empty());
    }

    double[] at(Targets targets, IntToDoubleFunction z) {
        double[] own = sharper.map(errors -> errors.apply(targets, z)).orElse(null);
        double most = largest.getAsDouble();
        return IntStream.range(0, targets.size())
                .mapToDouble(i -> own != null && own[i] < most ? own[i] : most)
                .toArray();
    }

    /**
     * The places whose values are hardly above their errors, if there are more than so many. Only those under the largest error are looked at more closely.
     *
     * @param errors it gives those at some of the places
     */
    int[] noisy(List<Complex> values, int allowed, Function<int[], double[]> errors) {
        double least = ABOVE_ERROR * largest.getAsDouble();
        int[] weak = IntStream.range(0, values.size())
                .filter(i -> values.get(i).abs() < least)
                .toArray();
        double[] own = weak.length > allowed ? errors.apply(weak) : new double[0];
        int[] noisy = IntStream.range(0, own.length)
                .filter(k -> values.get(weak[k]).abs() < ABOVE_ERROR * own[k])
                .map(k -> weak[k])
                .toArray();
        return noisy.length > allowed ? noisy : new int[0];
    }

    /** Given the names of the places. */
    static String warning(int[] noisy, IntFunction<String> name) {
        String places = IntStream.of(noisy).limit(NAMED).mapToObj(name).collect(Collectors.joining(", "));
        return "the loss at " + places + (noisy.length > NAMED ? " and further points" : "")
                + " may be noise, for the field there is hardly above its error: a smaller tolerance reaches deeper into a shadow, to about 200 dB";
    }
}
