package org.stratawave.script.internal.bands;

import groovy.lang.Range;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Band;
import org.stratawave.BandAnalysis;
import org.stratawave.Problem;
import org.stratawave.Spectrum;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.output.Loss;
import org.stratawave.script.internal.output.Receivers;
import org.stratawave.script.internal.output.ReferenceDistance;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Units;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.value.Complex;

/**
 * What the options of the statement bands ask for.
 *
 * @param sourceLevels in each band, that of each lane, or else that of all the sources; or none. They are not weighted.
 * @param without the names of the bodies whose insertion loss is wanted, or none for all
 * @param sources the names of those whose own levels are shown
 */
public record BandRequest(
        List<Band> bands,
        Receivers receivers,
        List<List<Double>> sourceLevels,
        boolean weighted,
        boolean inserted,
        List<String> without,
        ReferenceDistance reference,
        BandMethod method,
        List<String> sources) {
    /** The problem is that at any one frequency. */
    static BandRequest of(Options options, List<Band> bands, boolean inserted, Problem problem, Units units) {
        boolean lanes = problem.hasLanes();
        if (lanes && (options.has("spectrum") || options.has("reference"))) {
            throw new IllegalArgumentException(
                    "each lane has its own power:, so spectrum: and reference: do not apply");
        } else if (!lanes && options.has("weighting") && !options.has("spectrum")) {
            throw new IllegalArgumentException(
                    "a weighting applies to the source's levels, and no band's loss depends on it: give spectrum: too");
        }
        Receivers receivers = Receivers.of(options, BandTable.TAKEN);
        receivers.requireFit(problem);
        BandMethod method = BandMethod.of(options, lanes);
        List<List<Double>> levels = lanes
                ? problem.getWaves().stream()
                        .map(lane -> CoreAccess.CORE.powers(lane, bands))
                        .toList()
                : options.has("spectrum")
                        ? List.of(spectrum(options.get("spectrum"), "spectrum").levelsIn(bands))
                        : List.of();
        boolean shares = options.flag("shares");
        if (shares
                && (levels.isEmpty()
                        || !(lanes || method.incoherent())
                        || receivers.map().isPresent())) {
            throw new IllegalArgumentException(
                    "shares: are the levels at receivers of sources that add in energy: of lanes, or with spectrum: and coherent: false");
        }
        BandRequest request = new BandRequest(
                bands,
                receivers,
                levels,
                options.choice("weighting", "Z", List.of("A", "Z")).equals("A"),
                inserted || options.has("without"),
                Loss.without(options, () -> problem),
                ReferenceDistance.of(options, units, problem),
                method,
                IntStream.rangeClosed(1, shares ? problem.getWaves().size() : 0)
                        .mapToObj(k -> (lanes ? "lane " : "source ") + k)
                        .toList());
        options.finish("these bands");
        return request;
    }

    static List<Band> bands(Options options) {
        if (options.has("thirds") == options.has("octaves")) {
            throw new IllegalArgumentException(
                    "bands needs exactly one of thirds: and octaves:, as in thirds: 100..2500");
        }
        String key = options.has("thirds") ? "thirds" : "octaves";
        Object given = options.get(key);
        if (!(given instanceof Number || given instanceof Range<?>)) {
            throw Values.mistake(key, "a frequency in hertz, or a range such as 125..2000", given);
        }
        Interval range = Values.interval(given instanceof Number ? List.of(given, given) : given, key);
        return key.equals("thirds") ? Band.thirds(range.low(), range.high()) : Band.octaves(range.low(), range.high());
    }

    /** From one level for all bands, a list of one for each, a map by nominal frequency, or a spectrum by name. */
    public static Spectrum spectrum(@Nullable Object given, String name) {
        if (given instanceof Spectrum known) {
            return known;
        } else if (given instanceof Number level) {
            return Spectrum.flat(level.doubleValue());
        } else if (given instanceof Map<?, ?> map) {
            return Spectrum.of(Values.byNumber(
                    map, "each band of the spectrum", level -> Values.number(level, "each level of the spectrum")));
        } else if (!Values.isList(given)) {
            throw Values.mistake(name, "a level in decibels, a list of them, a map by band, or traffic(…)", given);
        }
        return Spectrum.listed(Values.numbers(given, "the spectrum's levels"));
    }

    private double[] levelsIn(Band band) {
        return sourceLevels.stream()
                .mapToDouble(each -> each.get(bands.indexOf(band)))
                .toArray();
    }

    /** Of all the sources together, with any weighting; or null if there is no spectrum. */
    @Nullable
    Double sourceLevel(Band band) {
        double[] levels = levelsIn(band);
        if (levels.length == 0) {
            return null;
        }
        double together = levels.length == 1
                ? levels[0]
                : 10
                        * Math.log10(DoubleStream.of(levels)
                                .map(level -> Math.pow(10, level / 10))
                                .sum());
        return together + (weighted ? band.getAWeighting() : 0);
    }

    /** Journals store it. A band's losses depend on the lanes' powers only through their ratios. */
    String key(Band band) {
        double[] levels = levelsIn(band);
        return Hash.of((band.getUpper() > 1.5 * band.getLower() ? "octave " : "third ")
                + nominal(band)
                + method.sampling()
                + DoubleStream.of(levels)
                        .skip(1)
                        .mapToObj(level -> " " + Math.round(1e6 * (level - levels[0])))
                        .collect(Collectors.joining()));
    }

    static Number nominal(Band band) {
        double nominal = band.getNominal();
        if (nominal == (int) nominal) {
            return (int) nominal;
        }
        return nominal;
    }

    BandAnalysis analysis(Setup setup) {
        BandAnalysis analysis = receivers
                .addTo(method.addTo(BandAnalysis.of(bands, frequency -> setup.problemAt(Complex.of(frequency)))))
                .reference(reference.distance())
                .unit(setup.medium().units().metres());
        return inserted ? analysis.insertionLoss(without.toArray(String[]::new)) : analysis;
    }
}
