package org.stratawave;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.pulse.SignalSamples;
import org.stratawave.internal.pulse.SignalSource;
import org.stratawave.internal.run.Require;

/** What a source sends, as a function of the time in seconds. A point source alone in free space gives s(t − r/c)/4πr. */
public final class Signal {
    /** A Ricker wavelet is below rounding where π·f·|t| is above this. */
    private static final double RICKER_REACH = 6.5;

    final SignalSource source;

    /** The peak that it is scaled to, or zero if it stays as it was given. */
    final double peak;

    /** In hertz, or infinity. */
    final double limit;

    private final String name;

    /** What it was made from. */
    private final Object given;

    private Signal(SignalSource source, double limit, double peak, String name, Object given) {
        this.source = source;
        this.peak = peak;
        this.limit = limit;
        this.name = name;
        this.given = given;
    }

    private static Signal of(SignalSource source, String name, Object given) {
        return new Signal(source, Double.POSITIVE_INFINITY, 0, name, given);
    }

    /** {@return Ricker's wavelet (1 − 2π²f²t²)·exp(−π²f²t²)} It peaks at t = 0, and its spectrum at f hertz. */
    public static Signal ricker(double frequency) {
        double rate = Math.PI * Require.positive(frequency, "the wavelet's frequency");
        DoubleUnaryOperator wavelet = t -> (1 - 2 * rate * t * rate * t) * Math.exp(-rate * t * rate * t);
        return of(
                new SignalSource.ByFormula(wavelet, -RICKER_REACH / rate, RICKER_REACH / rate),
                "ricker(" + frequency + ")",
                frequency);
    }

    /** {@return the signal of a formula} If it does not die out towards earlier times, it is taken to start at t = 0. Only the caller's thread calls it. */
    public static Signal formula(DoubleUnaryOperator value) {
        return of(
                new SignalSource.ByFormula(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                "signal of a formula",
                value);
    }

    /** {@return the band-limited signal through some samples, such as a recording} There are so many in a second, from a first time on. */
    public static Signal samples(double[] values, double rate, double start) {
        SignalSamples samples = new SignalSamples(
                Require.finite(start, "the first time"),
                1 / Require.positive(rate, "the sampling rate"),
                checked(values));
        return of(
                new SignalSource.BySamples(samples),
                "signal of " + values.length + " samples",
                List.of(samples.values(), rate, start));
    }

    /** {@return the signal that is linear between some rows, and zero before and after them} */
    public static Signal table(double[] times, double[] values) {
        Require.that(
                times.length == values.length && times.length > 1,
                "a signal's table needs two rows or more, each with a time and a value");
        for (int n = 1; n < times.length; n++) {
            Require.that(
                    times[n] > times[n - 1] && Double.isFinite(times[n] - times[0]),
                    "a signal's times must increase, but " + times[n] + " follows " + times[n - 1]);
        }
        double first = times[0], last = times[times.length - 1];
        UnivariateFunction line = new LinearInterpolator().interpolate(times, checked(values));
        return of(
                new SignalSource.ByFormula(t -> line.value(Math.max(first, Math.min(last, t))), first, last),
                "signal of " + times.length + " rows",
                List.of(times.clone(), values.clone()));
    }

    private static double[] checked(double[] values) {
        Require.that(DoubleStream.of(values).allMatch(Double::isFinite), "a signal's values must be finite");
        Require.that(DoubleStream.of(values).anyMatch(value -> value != 0), "the signal is zero throughout");
        return values.clone();
    }

    /** {@return this signal without what is above some frequency in hertz} The filter has no phase, and is over by half as much again. */
    public Signal upTo(double frequency) {
        return new Signal(source, Require.positive(frequency, "the highest frequency"), peak, name, given);
    }

    /** {@return this signal scaled to have some peak} A point source then gives that over 4π at a distance of 1. */
    public Signal withPeak(double value) {
        return new Signal(source, limit, Require.positive(value, "the peak"), name, given);
    }

    @Override
    public String toString() {
        return name + (Double.isFinite(limit) ? " up to " + limit + " Hz" : "");
    }

    Description describe() {
        return Description.of("Signal")
                .with("given", given)
                .with("limit", limit)
                .with("peak", peak);
    }
}
