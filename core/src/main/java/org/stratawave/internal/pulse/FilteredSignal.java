package org.stratawave.internal.pulse;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.stratawave.internal.run.Require;

/**
 * A signal within the band that a tolerance needs. The filter's edges are error functions, so its response is short, and the spectrum is entire. See
 * "A pulse's signal" in docs/method/sums.md. Frequencies are in hertz.
 *
 * @param top above it there is only rounding
 * @param bandwidth 99% of the energy is below it
 * @param cut what is above it was left out, although it matters; or infinity
 * @param change the most that the filter changed the signal, over its peak
 * @param peak that before the filter
 */
public record FilteredSignal(
        SignalSamples samples,
        double top,
        double bandwidth,
        double cut,
        double change,
        boolean cutAtZero,
        double peak) {
    /** The share of the tolerance that each edge of the band may take. */
    private static final double FOR_EDGE = 0.05;

    /** The filter's response lasts this share of the whole time each way, which the period has to spare. */
    private static final double RESPONSE = 0.35;

    /** An edge is over after so many of its widths. */
    private static final double WIDTHS = 6;

    /** A signal that is not smooth is cut at what the step shows, or with no step at so many times its bandwidth. */
    private static final double ROUGH = 8;

    /** But not if so many times as much would meet the tolerance. */
    private static final double AFFORDABLE = 2.5;

    /** The width of an edge that cuts what matters, over its frequency. A sharper one would ring for long. */
    private static final double GENTLE = 0.05;

    /** The limit is a frequency above which the signal is to be left out, or infinity. */
    public static FilteredSignal of(SignalSource source, Times times, double tolerance, double limit) {
        SignalSource.HeardPart heard = source.heard(times, tolerance);
        SignalSamples raw = heard.samples();
        double peak = raw.peak() / (Double.isFinite(heard.ceiling()) ? 2 : 1);
        double silence = Math.max(RESPONSE * (times.last() - raw.onset(0.01)), 100 * raw.step());
        // So that no transform is far longer than the signal needs.
        silence = Math.min(silence, Math.max(raw.end() - raw.start(), (1 << 18) * raw.step()));
        SignalSpectrum spectrum = new SignalSpectrum(raw, silence);
        double bandwidth = spectrum.bandwidth(heard.ceiling()),
                needed = spectrum.highest(FOR_EDGE * tolerance * peak, heard.ceiling());
        double shown = times.step() > 0 ? 0.5 / times.step() : ROUGH * bandwidth;
        double cut = Double.isFinite(limit) || needed > AFFORDABLE * Math.max(shown, ROUGH * bandwidth)
                ? Double.isFinite(limit) ? limit : Math.max(shown, 2 * bandwidth)
                : needed;
        double sharp = WIDTHS / (Math.PI * silence), width = cut < needed ? Math.max(sharp, GENTLE * cut) : sharp;
        double margin = Math.sqrt(-Math.log(tolerance)), ceiling = Math.min(heard.ceiling(), 0.25 / raw.step());
        double high = Math.min(ceiling, cut < needed ? cut + 2 * width : needed + margin * width);
        double low = spectrum.lowest(FOR_EDGE * tolerance * peak) - margin * sharp;
        DoubleUnaryOperator gain = f -> lowPass(f, high, width) - (low > WIDTHS * sharp ? lowPass(f, low, sharp) : 0);
        double change = spectrum.filtered(f -> (Double.isFinite(heard.ceiling())
                                        ? lowPass(f, ceiling, high < ceiling ? sharp : width)
                                        : 1)
                                - gain.applyAsDouble(f))
                        .peak()
                / peak;
        double top = high + WIDTHS * width;
        SignalSamples kept = spectrum.filtered(gain);
        Require.that(kept.peak() > tolerance * peak, "the signal has nothing below " + (float) cut + " Hz");
        return new FilteredSignal(
                kept.everyNth(Math.max(1, (int) (0.45 / (top * raw.step())))).trimmed(),
                top,
                Math.min(bandwidth, high),
                cut < needed && change > tolerance ? cut : Double.POSITIVE_INFINITY,
                change,
                heard.cutAtZero(),
                peak);
    }

    private static double lowPass(double frequency, double edge, double width) {
        return (step((frequency - edge) / width) - step((frequency + edge) / width)) / 2;
    }

    private static double step(double x) {
        return Math.abs(x) > WIDTHS ? 1 - Math.signum(x) : Erf.erfc(x);
    }
}
