package org.stratawave;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.pulse.Times;
import org.stratawave.internal.pulse.TraceSum;
import org.stratawave.internal.run.Require;

/** The time series of a pulse, at receivers in their order or on a grid row by row. Values are in the unit of the field, and times in seconds. */
public final class Traces {
    private final TraceSum sum;
    private final Places places;
    private final Times times;
    private final int frequencies;
    private final double error;
    private final List<String> warnings;
    private transient @Nullable List<TraceSum.Loudness> loudness;

    Traces(TraceSum sum, Places places, Times times, int frequencies, double error, List<String> warnings) {
        this.sum = sum;
        this.places = places;
        this.times = times;
        this.frequencies = frequencies;
        this.error = error;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the times} Each is the decimal number that the first and the step make. */
    public double[] getTimes() {
        BigDecimal first = BigDecimal.valueOf(times.first()), step = BigDecimal.valueOf(times.step());
        return IntStream.range(0, times.count())
                .mapToDouble(
                        n -> step.multiply(BigDecimal.valueOf(n)).add(first).doubleValue())
                .toArray();
    }

    /** {@return the values at those times, at one place} Places count from 0. */
    public double[] at(int place) {
        return sum.trace(Objects.checkIndex(place, places.count()), times.first(), times.step(), times.count());
    }

    /** {@return the values at every place, at any time from the first to the last} */
    public double[] snapshot(double time) {
        Require.that(
                time >= times.first() && time <= times.last() + 1e-9 * times.step(),
                "the pulse is known from t = " + times.first() + " to " + times.last() + ", but not at " + time);
        return Arrays.copyOf(sum.snapshot(time), places.count());
    }

    /** {@return the greatest modulus at each place} At a receiver it is found between the times too; on a grid, to about a decibel. */
    public double[] getPeaks() {
        return loudness().stream().mapToDouble(TraceSum.Loudness::peak).toArray();
    }

    /** {@return the integral of the square at each place, from the first time to the last} */
    public double[] getExposures() {
        return loudness().stream().mapToDouble(TraceSum.Loudness::exposure).toArray();
    }

    private synchronized List<TraceSum.Loudness> loudness() {
        if (loudness == null) {
            loudness = sum.loudness(
                    IntStream.range(0, places.count()).toArray(), times.first(), times.last(), !places.isMap());
        }
        return loudness;
    }

    /** {@return how many frequencies were solved} */
    public int getFrequencies() {
        return frequencies;
    }

    /** {@return an estimate of the largest error, relative to the peak at its receiver} A peak counts as a thousandth of the greatest at least, and on a grid as the greatest. */
    public double getError() {
        return error;
    }

    /** {@return what the caller should know: a signal that was cut, or a tolerance that was not reached} */
    public List<String> getWarnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d frequencies, estimated error %.1e", frequencies, error);
    }

    Description describe() {
        return Description.of("Traces")
                .with("peaks", getPeaks())
                .with("exposures", getExposures())
                .with("times", getTimes());
    }
}
