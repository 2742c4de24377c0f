package org.stratawave;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/**
 * An octave or third-octave band of IEC 61260, in base ten, with sharp edges. Its losses are those of noise whose energy
 * in free field, at the reference distance, is the same in every hertz of the band.
 */
public final class Band {
    /** The nominal frequencies of a decade's thirds, in hundredths. */
    private static final List<Integer> NOMINAL = List.of(100, 125, 160, 200, 250, 315, 400, 500, 630, 800);

    /** Its midband frequency is 10^(number/10) Hz. */
    private final int number;

    /** In thirds. */
    private final int width;

    /**
     * What a band loses on its way to some receivers, in decibels.
     *
     * @param transmission the transmission loss at each receiver
     * @param insertion the insertion loss at each, or none if it was not asked for
     * @param error an estimate of the largest error, from the choice of frequencies and from the solves
     * @param frequencies how many were used, with and without the obstacles together
     * @param warnings why the error may be more than 0.1 dB, if it may
     */
    public record Losses(
            List<Double> transmission, List<Double> insertion, double error, int frequencies, List<String> warnings) {}

    private Band(int number, int width) {
        this.number = number;
        this.width = width;
    }

    /** {@return the third-octave bands whose nominal or exact midband frequencies lie between two, in hertz, ascending} */
    public static List<Band> thirds(double from, double to) {
        return between(from, to, 1);
    }

    /** {@return the same for octave bands} */
    public static List<Band> octaves(double from, double to) {
        return between(from, to, 3);
    }

    private static List<Band> between(double from, double to, int width) {
        double low = Math.min(Require.positive(from, "each frequency"), Require.positive(to, "each frequency")),
                high = Math.max(from, to);
        List<Band> bands = IntStream.rangeClosed((int) (10 * Math.log10(low)) - 1, (int) (10 * Math.log10(high)) + 1)
                .filter(number -> number % width == 0)
                .mapToObj(number -> new Band(number, width))
                .filter(band -> Math.max(band.getNominal(), band.getMidband()) >= low
                        && Math.min(band.getNominal(), band.getMidband()) <= high)
                .toList();
        Band nearest = new Band(width * (int) Math.round(10 * Math.log10(low) / width), width);
        Require.that(
                !bands.isEmpty(),
                "no band has its middle " + (low == high ? "at " : "between " + low + " and ") + high
                        + " Hz: the nearest is the " + nearest);
        return bands;
    }

    /** {@return the frequency by which it is known, such as 31.5 or 1250} */
    public double getNominal() {
        return nominal().doubleValue();
    }

    private BigDecimal nominal() {
        return BigDecimal.valueOf(NOMINAL.get(Math.floorMod(number, 10)), 2 - Math.floorDiv(number, 10));
    }

    /** {@return the exact midband frequency, in hertz} */
    public double getMidband() {
        return Math.pow(10, number / 10.0);
    }

    /** {@return its lowest frequency} */
    public double getLower() {
        return Math.pow(10, (number - width / 2.0) / 10);
    }

    /** {@return its highest frequency} */
    public double getUpper() {
        return Math.pow(10, (number + width / 2.0) / 10);
    }

    /** {@return the decibels that the A-weighting of IEC 61672 adds at the midband frequency} */
    public double getAWeighting() {
        return 20 * Math.log10(responseA(getMidband()) / responseA(1000));
    }

    private static double responseA(double f) {
        double low = f / Math.hypot(f, 20.598997), high = 1 / Math.hypot(f, 12_194.217);
        return low * low * high * high * f / Math.hypot(f, 107.65265) * f / Math.hypot(f, 737.86223);
    }

    /**
     * {@return the transmission losses of this band's energy, to 0.1 dB} A {@link BandAnalysis} has more choices.
     *
     * @param problems gives the problem at a frequency in hertz, with line or point sources. Only the caller's thread calls it.
     * @param reference the distance at which a source of amplitude 1 has no loss, as in {@link Problem#referenceAmplitude}
     * @param receivers the x and y of each, and with point sources perhaps its z, which is otherwise 0
     */
    public Losses transmissionLoss(DoubleFunction<Problem> problems, double reference, double[]... receivers) {
        return losses(
                BandAnalysis.of(List.of(this), problems).reference(reference).at(receivers));
    }

    /** {@return the same with the insertion losses} Each compares the band's energy with its energy in the {@linkplain Problem#unobstructed unobstructed problem}. */
    public Losses insertionLoss(DoubleFunction<Problem> problems, double reference, double[]... receivers) {
        return losses(BandAnalysis.of(List.of(this), problems)
                .reference(reference)
                .at(receivers)
                .insertionLoss());
    }

    private Losses losses(BandAnalysis analysis) {
        BandLevels found = analysis.solve(this);
        return new Losses(
                DoubleStream.of(found.getTransmissionLoss()).boxed().toList(),
                DoubleStream.of(found.getInsertionLoss()).boxed().toList(),
                found.getError(),
                found.getFrequencies(),
                found.getWarnings());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Band band && number == band.number && width == band.width;
    }

    @Override
    public int hashCode() {
        return 4 * number + width;
    }

    @Override
    public String toString() {
        return nominal().stripTrailingZeros().toPlainString() + " Hz " + (width == 1 ? "third octave" : "octave");
    }

    Description describe() {
        return Description.of("Band").with("number", number).with("width", width);
    }
}
