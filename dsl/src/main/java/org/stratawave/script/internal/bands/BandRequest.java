package org.stratawave.script.internal.bands;

import groovy.lang.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Band;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.value.Point;

/**
 * What the options of the statement bands ask for.
 *
 * @param receivers by the names of their columns, in order
 * @param spectrum the source's level in each band, with any weighting; or none
 */
public record BandRequest(List<Band> bands, Map<String, double[]> receivers, List<Double> spectrum, boolean weighted) {
    public static BandRequest of(Options options) {
        List<Band> bands = bands(options);
        boolean weighted = options.choice("weighting", "Z", List.of("A", "Z")).equals("A");
        if (options.has("weighting") && !options.has("spectrum")) {
            throw new IllegalArgumentException(
                    "a weighting applies to the source's levels, and no band's loss depends on it: give spectrum: too");
        }
        double[] levels = options.has("spectrum") ? levels(options.get("spectrum"), bands) : new double[0];
        if (!Arrays.stream(levels).allMatch(Double::isFinite)) {
            throw Values.mistake("spectrum", "finite numbers of decibels", Arrays.toString(levels));
        }
        return new BandRequest(
                bands,
                receivers(options.get("at")),
                IntStream.range(0, levels.length)
                        .mapToObj(k -> levels[k] + (weighted ? bands.get(k).getAWeighting() : 0))
                        .toList(),
                weighted);
    }

    private static List<Band> bands(Options options) {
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

    /** From one for all bands, a list of one for each, or a map by nominal frequency. */
    private static double[] levels(@Nullable Object given, List<Band> bands) {
        if (given instanceof Number level) {
            return bands.stream().mapToDouble(band -> level.doubleValue()).toArray();
        } else if (given instanceof Map<?, ?> map) {
            Map<Double, @Nullable Object> byBand = new HashMap<>();
            map.forEach((band, level) -> byBand.put(Values.number(band, "each band of the spectrum"), level));
            double first = bands.get(0).getLower(),
                    last = bands.get(bands.size() - 1).getUpper();
            for (double key : byBand.keySet()) {
                // Thirds taken for octaves would lose two thirds of their energy.
                if (key > first && key < last && bands.stream().noneMatch(band -> band.getNominal() == key)) {
                    throw new IllegalArgumentException("the spectrum has a level at " + plain(key)
                            + " Hz, which is none of these bands: " + listed(bands));
                }
            }
            return bands.stream()
                    .mapToDouble(band -> {
                        if (!byBand.containsKey(band.getNominal())) {
                            throw new IllegalArgumentException("the spectrum has no level for the " + band);
                        }
                        return Values.number(byBand.get(band.getNominal()), "the level of the " + band);
                    })
                    .toArray();
        } else if (!Values.isList(given)) {
            throw Values.mistake("spectrum", "a level in decibels, a list of them, or a map by band", given);
        }
        double[] levels = Values.numbers(given, "the spectrum's levels");
        if (levels.length != bands.size()) {
            throw new IllegalArgumentException("the spectrum has " + levels.length + " levels, but the bands are "
                    + bands.size() + ": " + listed(bands));
        }
        return levels;
    }

    private static String listed(List<Band> bands) {
        return String.join(
                ", ", bands.stream().map(band -> plain(band.getNominal())).toList());
    }

    /** From a place, a list of them, or a map of them by name. */
    private static Map<String, double[]> receivers(@Nullable Object given) {
        Map<String, double[]> named = new LinkedHashMap<>();
        List<Map.Entry<String, double[]>> all = new ArrayList<>();
        if (given instanceof Map<?, ?> map) {
            map.forEach((name, place) -> all.add(Map.entry(String.valueOf(name), place(place))));
        } else {
            boolean several =
                    Values.isList(given) && Values.list(given, "at").stream().noneMatch(Number.class::isInstance);
            for (Object item : several ? Values.list(given, "at") : Collections.singletonList(given)) {
                double[] place = place(item);
                all.add(Map.entry(name(place), place));
            }
        }
        for (Map.Entry<String, double[]> each : all) {
            if (named.put(each.getKey(), each.getValue()) != null || BandTable.TAKEN.contains(each.getKey())) {
                throw new IllegalArgumentException(
                        "the table already has '" + each.getKey() + "', so no further receiver can be called that");
            }
        }
        if (named.isEmpty()) {
            throw new IllegalArgumentException("at: has no receiver");
        }
        return named;
    }

    private static double[] place(@Nullable Object given) {
        double[] place = given instanceof Point point
                ? new double[] {point.x(), point.y()}
                : Values.isList(given) && !(given instanceof Range<?>)
                        ? Values.numbers(given, "a receiver's coordinates").clone()
                        : new double[0];
        if (place.length < 2 || place.length > 3 || !Arrays.stream(place).allMatch(Double::isFinite)) {
            throw Values.mistake("each receiver", "a point such as [20, 1.5], or [20, 1.5, 0] in space", given);
        }
        return place;
    }

    private static String name(double[] place) {
        return String.join(
                " ",
                IntStream.range(0, place.length)
                        .mapToObj(axis -> "xyz".charAt(axis) + "=" + plain(place[axis]))
                        .toList());
    }

    private static String plain(double value) {
        return new BigDecimal(Float.toString((float) value))
                .stripTrailingZeros()
                .toPlainString();
    }

    double[][] places() {
        return receivers.values().toArray(double[][]::new);
    }
}
