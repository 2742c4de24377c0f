package org.stratawave.internal.pulse;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.value.Complex;

/** A real signal at equal steps of time. It is zero before and after them. */
public record SignalSamples(double start, double step, double[] values) {
    /** Samples below this share of the peak are rounding. */
    private static final double SILENT = 1e-15;

    static SignalSamples of(DoubleUnaryOperator formula, double from, double to, int steps) {
        double step = (to - from) / steps;
        return new SignalSamples(
                from,
                step,
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(n -> formula.applyAsDouble(from + n * step))
                        .toArray());
    }

    public double time(int index) {
        return start + index * step;
    }

    public double end() {
        return time(values.length - 1);
    }

    public double peak() {
        return DoubleStream.of(values).map(Math::abs).max().orElse(0);
    }

    /** When it first reaches a share of its peak. */
    public double onset(double share) {
        double least = share * peak();
        return time(IntStream.range(0, values.length)
                .filter(n -> Math.abs(values[n]) >= least)
                .findFirst()
                .orElse(0));
    }

    /** With only one silent sample at each end. */
    SignalSamples trimmed() {
        double least = SILENT * peak();
        IntSummaryStatistics loud = IntStream.range(0, values.length)
                .filter(n -> Math.abs(values[n]) >= least)
                .summaryStatistics();
        int first = Math.max(0, loud.getMin() - 1);
        return new SignalSamples(
                time(first), step, Arrays.copyOfRange(values, first, Math.min(values.length, loud.getMax() + 2)));
    }

    SignalSamples everyNth(int stride) {
        return new SignalSamples(
                start,
                stride * step,
                IntStream.iterate(0, n -> n < values.length, n -> n + stride)
                        .mapToDouble(n -> values[n])
                        .toArray());
    }

    /** ∫ s(t)·exp(iω(t − origin)) dt, which is exact for a signal whose band the samples hold. */
    public Complex spectrum(Complex omega, double origin) {
        double re = 0, im = 0;
        Complex turn = Complex.I.times(omega).times(step).exp();
        for (int first = 0; first < values.length; first += TraceSum.RECURRENCE) {
            Complex phase =
                    Complex.I.times(omega).times(start - origin + first * step).exp();
            double x = phase.re(), y = phase.im();
            for (int n = first; n < Math.min(values.length, first + TraceSum.RECURRENCE); n++) {
                re += values[n] * x;
                im += values[n] * y;
                double next = x * turn.re() - y * turn.im();
                y = x * turn.im() + y * turn.re();
                x = next;
            }
        }
        return new Complex(re * step, im * step);
    }
}
