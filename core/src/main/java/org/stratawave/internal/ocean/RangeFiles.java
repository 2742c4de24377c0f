package org.stratawave.internal.ocean;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The toolbox's files for a sea that changes with range. They give ranges in kilometres, which become metres. */
final class RangeFiles {
    private static final int MOST = 100_000;

    private RangeFiles() {}

    /** BELLHOP's .ssp file: the ranges, and then a row of speeds for each depth of a sea's first layer. */
    static NavigableMap<Double, Sea> ofSpeeds(String text, String name, Sea sea) {
        ListDirectedInput records = new ListDirectedInput(text, name);
        double[] ranges = ranges(records, false);
        double[][] speeds = new double[ranges.length][sea.rowsOfFirstLayer()];
        for (int row = 0; row < sea.rowsOfFirstLayer(); row++) {
            double[] own = records.numbers(
                    "the speeds at each of the " + sea.rowsOfFirstLayer() + " depths", new double[ranges.length]);
            for (int k = 0; k < own.length; k++) {
                if (!(own[k] > 0)) {
                    throw records.error(
                            "there must be a positive sound speed for each of the " + ranges.length + " ranges");
                }
                speeds[k][row] = own[k];
            }
        }
        if (records.rest().stream().anyMatch(line -> line.matches("\\s*[\\d.].*"))) {
            throw records.error(
                    "more rows follow, but the environment file has only " + sea.rowsOfFirstLayer() + " depths");
        }
        NavigableMap<Double, Sea> seas = new TreeMap<>();
        IntStream.range(0, ranges.length).forEach(k -> seas.put(ranges[k], sea.withSpeeds(speeds[k])));
        return seas;
    }

    /** Those of the profiles in FIELD's .flp file. */
    static double[] ofField(String text, String name) {
        ListDirectedInput records = new ListDirectedInput(text, name);
        Stream.of("the title", "the options", "the number of modes").forEach(what -> records.items(1, what));
        return ranges(records, true);
    }

    /** A count, and then so many; or perhaps just the first and the last. */
    private static double[] ranges(ListDirectedInput records, boolean mayBeEnds) {
        double count = records.numbers("the number of profiles", 0)[0];
        if (!(count >= 2 && count <= MOST && count == Math.rint(count))) {
            throw records.error("the number of profiles must be a whole number from 2");
        }
        double[] given = records.items((int) count, "the ranges of the profiles").stream()
                .takeWhile(item -> !item.isEmpty())
                .mapToDouble(item -> BigDecimal.valueOf(records.number(item, 0, "a range"))
                        .scaleByPowerOfTen(3)
                        .doubleValue())
                .toArray();
        double[] all = mayBeEnds && given.length == 2
                ? IntStream.range(0, (int) count)
                        .mapToDouble(k -> given[0] + (given[1] - given[0]) * k / (count - 1))
                        .toArray()
                : given;
        if (all.length != count || !IntStream.range(1, all.length).allMatch(k -> all[k] > all[k - 1])) {
            throw records.error("there must be " + (int) count + " ranges, ascending");
        }
        return all;
    }
}
