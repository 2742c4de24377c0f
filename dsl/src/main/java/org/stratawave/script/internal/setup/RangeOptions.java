package org.stratawave.script.internal.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.GridFile;

/** The statement acoustics with profiles at several ranges. Each is read as a statement of its own would be. */
public final class RangeOptions {
    /** These may have a list for each range, and the next one number for each. */
    private static final List<String> LISTS = List.of("depth", "height", "temperature", "salinity", "pressure");

    private static final List<String> NUMBERS = List.of("wind", "warming");

    private RangeOptions() {}

    public static MediumDescription listed(MediumDescription before, Map<?, ?> given, ProfileSource files) {
        double[] ranges = Values.numbers(given.get("range"), "range");
        if (ranges.length < 2 || !IntStream.range(1, ranges.length).allMatch(k -> ranges[k] > ranges[k - 1])) {
            throw Values.mistake("range", "a list of two or more values of x, ascending", given.get("range"));
        }
        NavigableMap<Double, Map<Object, @Nullable Object>> all = new TreeMap<>();
        DoubleStream.of(ranges).forEach(x -> all.put(x, new LinkedHashMap<>(given)));
        List<String> varying = given.keySet().stream()
                .map(String::valueOf)
                .filter(key -> isByRange(key, given))
                .toList();
        if (varying.stream().allMatch(key -> key.equals("depth") || key.equals("height"))) {
            throw Values.mistake("with range:, speed", "a list of one profile for each range", given.get("speed"));
        }
        for (String key : varying) {
            List<?> each = Values.list(given.get(key), key);
            if (each.size() != ranges.length) {
                throw new IllegalArgumentException("there are " + ranges.length + " ranges, but " + key + ": has "
                        + each.size() + " entries: give one for each range");
            }
            IntStream.range(0, ranges.length)
                    .forEach(k -> Objects.requireNonNull(all.get(ranges[k])).put(key, each.get(k)));
        }
        all.values().forEach(own -> own.remove("range"));
        return along(before, all, files);
    }

    private static boolean isByRange(String key, Map<?, ?> given) {
        Object value = given.get(key);
        return Values.isList(value)
                && (key.equals("speed")
                        || NUMBERS.contains(key)
                        || (LISTS.contains(key)
                                && Values.list(value, key).stream()
                                        .anyMatch(each -> Values.isList(each) || Values.isFileName(each))));
    }

    public static MediumDescription ofFile(
            MediumDescription before, Map<?, ?> given, GridFile file, ProfileSource files) {
        Stream.of("range", "depth", "height")
                .filter(key -> given.containsKey(key) && !(key.equals("range") && Objects.equals(given.get(key), true)))
                .findFirst()
                .ifPresent(key -> {
                    throw file.error("this has its own ranges and " + (file.inDepths() ? "depths" : "heights") + ", so "
                            + key + ": does not apply");
                });
        NavigableMap<Double, Map<Object, @Nullable Object>> all = new TreeMap<>();
        file.values(Units.of(Units.Physics.ACOUSTICS, new Options("acoustics", given), "m", 1)
                        .metres())
                .forEach((x, rows) -> {
                    if (rows.size() < 2) {
                        throw file.error("the profile at the range " + x + " has only one row");
                    }
                    Map<Object, @Nullable Object> own = new LinkedHashMap<>(given);
                    own.keySet().removeAll(List.of("columns", "units", "range"));
                    own.putIfAbsent("beyond", "constant");
                    own.put(
                            file.inDepths() ? "depth" : "height",
                            rows.keySet().stream()
                                    .map(y -> file.inDepths() ? 0 - y : y)
                                    .toList());
                    own.put("speed", List.copyOf(rows.values()));
                    all.put(x, own);
                });
        return along(before, all, files);
    }

    /** The first is the scene's own medium. */
    private static MediumDescription along(
            MediumDescription before, NavigableMap<Double, Map<Object, @Nullable Object>> all, ProfileSource files) {
        NavigableMap<Double, MediumDescription> each = new TreeMap<>();
        all.forEach((x, own) -> each.put(x, AcousticsStatement.of(before, new Options("acoustics", own), files)));
        MediumDescription first = each.firstEntry().getValue();
        return first.withSound(first.requireSound()
                .alongRange(each.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, own -> own.getValue().requireSound()))));
    }
}
