package org.stratawave;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/** A level in decibels for each {@link Band}. */
public final class Spectrum {
    /** EN 1793-3's normalised traffic noise, A-weighted, in the thirds from 100 Hz to 5 kHz. */
    private static final List<Integer> TRAFFIC =
            List.of(-20, -20, -18, -16, -15, -14, -13, -12, -11, -9, -8, -9, -10, -11, -13, -15, -16, -18);

    private final SpectrumForm form;

    /** The nominal frequencies, if the levels are by those. */
    private final List<Double> frequencies;

    private final List<Double> levels;

    private enum SpectrumForm {
        FLAT,
        LISTED,
        BY_FREQUENCY,
        TRAFFIC
    }

    private Spectrum(SpectrumForm form, List<Double> frequencies, List<Double> levels) {
        levels.forEach(level -> Require.finite(level, "each level of a spectrum"));
        this.form = form;
        this.frequencies = frequencies;
        this.levels = levels;
    }

    /** {@return the same level in every band} */
    public static Spectrum flat(double level) {
        return new Spectrum(SpectrumForm.FLAT, List.of(), List.of(level));
    }

    /** {@return a level for each of the bands that it will be used with, ascending} */
    public static Spectrum listed(double... levels) {
        return new Spectrum(
                SpectrumForm.LISTED, List.of(), DoubleStream.of(levels).boxed().toList());
    }

    /** {@return levels by the nominal frequencies of their bands} */
    public static Spectrum of(Map<? extends Number, ? extends Number> levels) {
        Map<Double, Double> sorted = new TreeMap<>();
        levels.forEach((band, level) -> sorted.put(band.doubleValue(), level.doubleValue()));
        return new Spectrum(SpectrumForm.BY_FREQUENCY, List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
    }

    /**
     * {@return the normalised traffic noise of EN 1793-3, raised to an A-weighted total} It has the thirds from 100 Hz to 5 kHz, and their
     * octaves. Its own levels are not weighted.
     */
    public static Spectrum traffic(double total) {
        return new Spectrum(SpectrumForm.TRAFFIC, List.of(), List.of(total));
    }

    /** {@return its level in each of some bands} It throws if one is missing, or if it has others between them. */
    public List<Double> levelsIn(List<Band> bands) {
        return switch (form) {
            case FLAT -> Collections.nCopies(bands.size(), levels.get(0));
            case LISTED -> {
                Require.that(
                        levels.size() == bands.size(),
                        "the spectrum has " + levels.size() + " levels, but the bands are " + bands.size() + ": "
                                + names(bands));
                yield levels;
            }
            case BY_FREQUENCY -> byFrequency(bands);
            case TRAFFIC ->
                bands.stream()
                        .map(band -> levels.get(0) + weightedTraffic(band) - band.getAWeighting())
                        .toList();
        };
    }

    private List<Double> byFrequency(List<Band> bands) {
        for (double frequency : frequencies) {
            // Thirds taken for octaves would lose two thirds of their energy.
            Require.that(
                    bands.stream()
                            .noneMatch(band -> frequency > band.getLower()
                                    && frequency < band.getUpper()
                                    && frequency != band.getNominal()),
                    "the spectrum has a level at " + plain(frequency) + " Hz, which is none of these bands: "
                            + names(bands) + ". Give it in the bands that are asked for");
        }
        return bands.stream()
                .map(band -> {
                    Require.that(frequencies.contains(band.getNominal()), "the spectrum has no level for the " + band);
                    return levels.get(frequencies.indexOf(band.getNominal()));
                })
                .toList();
    }

    private static double weightedTraffic(Band band) {
        List<Band> known = Band.thirds(100, 5000), parts = Band.thirds(band.getLower(), band.getUpper());
        Require.that(
                known.containsAll(parts),
                "the traffic spectrum has no level for the " + band + ": it runs from 100 Hz to 5000 Hz");
        ToDoubleFunction<Band> energy = third -> Math.pow(10, TRAFFIC.get(known.indexOf(third)) / 10.0);
        // The standard's whole decibels add up to 0.16 dB.
        return 10
                * Math.log10(parts.stream().mapToDouble(energy).sum()
                        / known.stream().mapToDouble(energy).sum());
    }

    private static String plain(double frequency) {
        return BigDecimal.valueOf(frequency).stripTrailingZeros().toPlainString();
    }

    private static String names(List<Band> bands) {
        return String.join(
                ", ", bands.stream().map(band -> plain(band.getNominal())).toList());
    }

    @Override
    public String toString() {
        return switch (form) {
            case FLAT -> levels.get(0) + " dB in each band";
            case LISTED -> levels + " dB";
            case BY_FREQUENCY -> levels + " dB at " + frequencies + " Hz";
            case TRAFFIC -> "traffic of " + levels.get(0) + " dB(A)";
        };
    }

    Description describe() {
        return Description.of("Spectrum")
                .with("form", form.name())
                .with("frequencies", frequencies)
                .with("levels", levels);
    }
}
