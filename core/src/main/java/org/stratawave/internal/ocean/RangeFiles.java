package org.stratawave.internal.ocean;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The toolbox's files for a sea that changes with range. They give ranges in kilometres, which become metres. */
final class RangeFiles {
    /** The options of a further environment in the same file, after its frequency and its number of media. */
    private static final Pattern FURTHER =
            Pattern.compile("(?m)^\\s*([\\d.]+)\\b.*\\n\\s*\\d+\\b.*\\n\\s*['\"][CNSPAQH][VARF][NFMmWQL]");

    private static final int MOST = 100_000;

    private RangeFiles() {}

    /** Given the records of an environment that has been read: the text from the next one on, if there is one. */
    static Optional<String> furtherText(ListDirectedInput records) {
        Matcher next = FURTHER.matcher(String.join("\n", records.rest()));
        return next.find() ? Optional.of(from(records, next.start(1))) : Optional.empty();
    }

    /** The text from the title before some offset in the rest, with blank lines in place of all before, so that lines keep their numbers. */
    private static String from(ListDirectedInput records, int offset) {
        List<String> rest = records.rest();
        int title = (int) String.join("\n", rest)
                        .chars()
                        .limit(offset)
                        .filter(letter -> letter == '\n')
                        .count()
                - 1;
        while (title > 0 && rest.get(title).isBlank()) {
            title--;
        }
        records.require(title >= 0, "a further environment follows, with no title");
        return "\n".repeat(records.line() + title) + String.join("\n", rest.subList(title, rest.size()));
    }

    /** The seas of one file's environments, at some ranges in metres; or if none are given, at those of the .flp file. */
    static NavigableMap<Double, Sea> ofEnvironments(CompanionFiles files, List<Sea> seas, double[] given) {
        String file = files.named(".flp");
        double[] ranges = given.length > 0 ? given : ofField(files);
        NavigableMap<Double, Sea> all = new TreeMap<>();
        IntStream.range(0, Math.min(ranges.length, seas.size())).forEach(k -> all.put(ranges[k] + 0.0, seas.get(k)));
        if (ranges.length != seas.size() || all.size() != seas.size()) {
            throw new IllegalArgumentException(
                    files.name + " has " + seas.size() + " environments, so as many different ranges are needed, but "
                            + (given.length > 0 ? "range:" : file) + " has "
                            + DoubleStream.of(ranges).distinct().count());
        }
        files.report(report(given.length > 0 ? files.name : file, "environments", all));
        return all;
    }

    private static String report(String file, String noun, NavigableMap<Double, Sea> seas) {
        return file + ": " + seas.size() + " " + noun + " from "
                + seas.firstKey().floatValue() + " to " + seas.lastKey().floatValue()
                + " m, with 1/c² linear in range between them";
    }

    /** BELLHOP's .ssp file: the ranges, and then a row of speeds for each depth of a sea's first layer. */
    static NavigableMap<Double, Sea> ofSpeeds(CompanionFiles files, Sea sea) {
        String name = files.named(".ssp");
        String text = files.text(".ssp")
                .orElseThrow(() -> new IllegalArgumentException(
                        files.name + ": 'Q' asks for speeds at several ranges, but there is no file " + name));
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
        files.report(report(name, "profiles", seas));
        return seas;
    }

    /** Those of the profiles in FIELD's .flp file. */
    private static double[] ofField(CompanionFiles files) {
        String name = files.named(".flp");
        String text = files.text(".flp")
                .orElseThrow(() -> new IllegalArgumentException(
                        files.name + ": further environments follow the first, but there is no " + name
                                + " for their ranges: give those in metres, as in range: [0, 5000]"));
        ListDirectedInput records = new ListDirectedInput(text, name);
        Stream.of("the title", "the options", "the number of modes").forEach(what -> records.items(1, what));
        return ranges(records, true);
    }

    /** A count, and then so many; or perhaps just the first and the last. */
    private static double[] ranges(ListDirectedInput records, boolean mayBeEnds) {
        int count = records.count("profiles", MOST);
        double[] given = records.list(count, 3, "the ranges of the profiles", "a range");
        double[] all = mayBeEnds && given.length == 2 ? ListDirectedInput.evenly(given, count) : given;
        if (all.length != count || !IntStream.range(1, all.length).allMatch(k -> all[k] > all[k - 1])) {
            throw records.error("there must be " + count + " ranges, ascending");
        }
        return all;
    }
}
