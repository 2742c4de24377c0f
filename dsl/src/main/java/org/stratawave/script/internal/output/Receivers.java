package org.stratawave.script.internal.output;

import groovy.lang.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.BandAnalysis;
import org.stratawave.Grid;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Point;

/**
 * Where the statements bands and pulse evaluate the field.
 *
 * @param named receivers by the names of their columns, in order; or none, for a map
 */
public record Receivers(Map<String, double[]> named, Optional<MapPlaces> map) {
    private static final int USUAL_COUNT = 200;

    /** Some names are taken by other columns. */
    public static Receivers of(Options options, List<String> taken) {
        if (!options.has("at") && (options.has("from") || options.has("to"))) {
            return of(new MapPlaces.OnLine(
                    options.point("from"), options.point("to"), options.whole("count", 2, 1_000_000, USUAL_COUNT)));
        }
        return options.get("at") instanceof Grid grid
                ? of(new MapPlaces.OnGrid(grid))
                : new Receivers(receivers(options.get("at"), taken), Optional.empty());
    }

    private static Receivers of(MapPlaces map) {
        return new Receivers(Map.of(), Optional.of(map));
    }

    /** From a place, a list of them, or a map of them by name. */
    private static Map<String, double[]> receivers(@Nullable Object given, List<String> taken) {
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
            if (named.put(each.getKey(), each.getValue()) != null || taken.contains(each.getKey())) {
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

    public double[][] places() {
        return named.values().toArray(double[][]::new);
    }

    /** The same with a name for each point of a line. */
    public Receivers listed() {
        return map.orElse(null) instanceof MapPlaces.OnLine line
                ? new Receivers(receivers(line.points(), List.of()), Optional.empty())
                : this;
    }

    /** Refuses a z that means nothing, and a place in a solid. */
    public void requireFit(Problem problem) {
        for (double[] place : named.values()) {
            if (place.length == 3 && !problem.isInSpace()) {
                throw new IllegalArgumentException(
                        "a receiver has a z, but only the field of a pointSource depends on z");
            }
            ReceiverPlaces.requireFluid(problem.getMedium(), place[0], place[1]);
        }
    }

    public DoubleStream xs() {
        return map.map(MapPlaces::xs).orElseGet(() -> named.values().stream().mapToDouble(place -> place[0]));
    }

    /** What the results depend on. */
    public Object hashed() {
        return map.isPresent() ? map.get() : places();
    }

    public BandAnalysis addTo(BandAnalysis analysis) {
        MapPlaces points = map.orElse(null);
        if (points instanceof MapPlaces.OnGrid on) {
            return analysis.on(on.grid());
        }
        return points instanceof MapPlaces.OnLine line
                ? analysis.along(line.from(), line.to(), line.size())
                : analysis.at(places());
    }
}
