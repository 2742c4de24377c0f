package org.stratawave.internal.pulse;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.stratawave.internal.run.Require;

/** A signal as it was given. Times are in seconds. */
public sealed interface SignalSource {
    /** What is later than the last time cannot be heard, and is faded out over some of these shares of the whole. */
    double FADE = 0.02;

    /** The middle of the fade is so many of those later, and its end twice as many. */
    int FADES = 6;

    /**
     * What may be heard of a signal.
     *
     * @param ceiling in hertz. Above it the samples have only images of the spectrum. It is infinite for a formula.
     * @param cutAtZero whether a formula that has no beginning was taken to start at t = 0
     */
    record HeardPart(SignalSamples samples, double ceiling, boolean cutAtZero) {}

    /** Finely enough for a tolerance, unless it is not smooth. */
    HeardPart heard(Times times, double tolerance);

    private static double fade(double t, double last, double width) {
        return t < last ? 1 : Erf.erfc((t - last) / width - FADES) / 2;
    }

    /** A formula that is zero outside two times, which may be infinite. */
    record ByFormula(DoubleUnaryOperator formula, double from, double to) implements SignalSource {
        private static final int FIRST_STEPS = 1 << 16;
        private static final int MOST_STEPS = 1 << 21;

        /** With so many a jump is placed far better than the filter that it then needs can show. */
        private static final int ROUGH_STEPS = 1 << 17;

        @Override
        public HeardPart heard(Times times, double tolerance) {
            double zero = Math.min(0, times.first()), reach = times.last() - (Double.isFinite(from) ? from : zero);
            Require.that(reach > 0, "the signal starts after the last time");
            double end = Math.min(to, times.last() + 2 * FADES * FADE * reach);
            DoubleUnaryOperator faded = t -> formula.applyAsDouble(t) * fade(t, times.last(), FADE * reach);
            int steps = Double.isFinite(from)
                    ? 1 << 12
                    : (int) Math.min(MOST_STEPS, Math.max(FIRST_STEPS, 8.0 * times.count()));
            SignalSamples rough = SignalSamples.of(faded, Double.isFinite(from) ? from : zero - reach, end, steps);
            boolean cut = !Double.isFinite(from) && !begins(rough, tolerance);
            rough = checked(cut ? SignalSamples.of(faded, 0, end, steps) : rough)
                    .trimmed();
            double finest = Math.max((rough.end() - rough.start()) / ROUGH_STEPS, reach / MOST_STEPS);
            for (int count = Math.max(256, rough.values().length / 8); ; count *= 2) {
                SignalSamples own = checked(SignalSamples.of(faded, rough.start(), rough.end(), count));
                // A coarser sampling than the first may have missed what that saw.
                boolean resolved = own.step() <= 1.001 * rough.step() && isResolved(own, tolerance);
                if (resolved || own.step() < 2 * finest) {
                    double[] values = own.values();
                    // The trapezoidal rule, for a jump at either end.
                    values[0] /= 2;
                    values[count] /= 2;
                    return new HeardPart(own, Double.POSITIVE_INFINITY, cut);
                }
            }
        }

        private static boolean isResolved(SignalSamples own, double tolerance) {
            return new SignalSpectrum(own, 0)
                            .highest(0.01 * Math.max(tolerance, 1e-11) * own.peak(), Double.POSITIVE_INFINITY)
                    < 0.25 / own.step();
        }

        /** Whether it has died out at the earliest times. */
        private static boolean begins(SignalSamples rough, double tolerance) {
            double[] values = rough.values();
            double early = DoubleStream.of(values)
                    .limit(values.length / 10)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            return Double.isFinite(rough.peak()) && early <= 0.01 * tolerance * rough.peak();
        }

        private static SignalSamples checked(SignalSamples samples) {
            for (int n = 0; n < samples.values().length; n++) {
                if (!Double.isFinite(samples.values()[n])) {
                    throw new IllegalArgumentException(
                            "the signal is " + samples.values()[n] + " at t = " + (float) samples.time(n));
                }
            }
            Require.that(
                    samples.peak() > 0,
                    "the signal is zero up to the last time, or too short to be found in so long a one");
            return samples;
        }
    }

    /** The band-limited signal through some samples. */
    record BySamples(SignalSamples given) implements SignalSource {
        @Override
        public HeardPart heard(Times times, double tolerance) {
            double reach = times.last() - given.start(), width = Math.max(FADE * reach, 2 * given.step());
            int count = (int) Math.min(given.values().length, (reach + 2 * FADES * width) / given.step());
            Require.that(reach > 0, "the signal starts after the last time");
            // Zeros between the samples leave room for a filter that reaches past half their rate.
            double[] values = new double[2 * count];
            IntStream.range(0, count)
                    .forEach(n -> values[2 * n] = 2 * given.values()[n] * fade(given.time(n), times.last(), width));
            SignalSamples doubled = new SignalSamples(given.start(), given.step() / 2, values);
            Require.that(doubled.peak() > 0, "the signal is zero up to the last time");
            return new HeardPart(doubled.trimmed(), 0.5 / given.step(), false);
        }
    }
}
