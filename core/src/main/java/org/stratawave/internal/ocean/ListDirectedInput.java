package org.stratawave.internal.ocean;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Fortran's list-directed input. Each read starts on a new line, goes on until it has all its items or meets a slash,
 * and drops the rest of its last line. An item that is not given keeps the value that it had.
 */
final class ListDirectedInput {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdDqQ]([-+]?\\d+)|([-+]\\d+))?");
    private static final Pattern ITEM =
            Pattern.compile("\\G[ \\t]*(?:(\\d{1,4})\\*)?('(?:[^']|'')*'?|\"[^\"]*\"?|[^\\s,/]*)[ \\t]*([,/]?)");

    private final String name;
    private final List<String> lines;
    /** How many lines have been read. */
    private int line;

    ListDirectedInput(String text, String name) {
        this.name = name;
        lines = text.lines().toList();
    }

    /** At the line that was read last. */
    IllegalArgumentException error(String message) {
        return new IllegalArgumentException(place() + message);
    }

    /** Throws at the line that was read last. */
    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw error(otherwise);
        }
    }

    String place() {
        return name + ", line " + Math.max(1, line) + ": ";
    }

    List<String> rest() {
        return lines.subList(line, lines.size());
    }

    /** At most so many items, of which those not given are empty. */
    List<String> items(int count, String what) {
        List<String> items = new ArrayList<>();
        boolean separated = true;
        while (items.size() < count) {
            if (line == lines.size()) {
                throw error("the file ends before " + what);
            }
            // The end of a line is a blank, so with a comma after it that is one separator.
            String text = separated ? lines.get(line++) : lines.get(line++).replaceFirst("^\\s*,", "");
            separated = text.isBlank() ? separated : text.stripTrailing().endsWith(",");
            Matcher item = ITEM.matcher(text);
            while (items.size() < count && item.find() && item.end() > item.start()) {
                if (!item.group(2).isEmpty() || item.group(3).equals(",") || item.group(1) != null) {
                    items.addAll(Collections.nCopies(
                            item.group(1) == null ? 1 : Integer.parseInt(item.group(1)), item.group(2)));
                }
                if (item.group(3).equals("/")) {
                    items.addAll(Collections.nCopies(count, ""));
                }
            }
        }
        return items.subList(0, count);
    }

    static String unquoted(String item) {
        return item.replaceAll("^['\"]|['\"]$", "");
    }

    double number(String item, double otherwise, String what) {
        Matcher number = NUMBER.matcher(item);
        if (item.isEmpty()) {
            return otherwise;
        } else if (!number.matches()) {
            throw error("expected a number in " + what + ", but found " + item + ". A short line must end with /");
        }
        String exponent = number.group(2) != null ? number.group(2) : number.group(3);
        return Double.parseDouble(number.group(1) + (exponent == null ? "" : "e" + exponent));
    }

    /** As many numbers as there are values to keep. */
    double[] numbers(String what, double... kept) {
        List<String> items = items(kept.length, what);
        return IntStream.range(0, kept.length)
                .mapToDouble(k -> number(items.get(k), kept[k], what))
                .toArray();
    }

    /** The number of some things, of which there must be at least two. */
    int count(String things, int most) {
        double count = numbers("the number of " + things, 0)[0];
        require(
                count >= 2 && count <= most && count == Math.rint(count),
                "the number of " + things + " must be a whole number from 2");
        return (int) count;
    }

    /** At most so many numbers, up to the first that is not given. Each is multiplied by ten to some power. */
    double[] list(int count, int power, String what, String each) {
        return items(count, what).stream()
                .takeWhile(item -> !item.isEmpty())
                .mapToDouble(item -> scaled(number(item, 0, each), power))
                .toArray();
    }

    /** Times ten to some power. It is in decimal, so that 2.0001 km is 2000.1 m. */
    static double scaled(double value, int power) {
        return BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue();
    }

    /** The toolbox's shorthand for a list: so many at equal steps, given the first and the last. */
    static double[] evenly(double[] ends, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> ends[0] + (ends[1] - ends[0]) * k / (count - 1))
                .toArray();
    }

    /** The number of the last line that was read. */
    int line() {
        return line;
    }
}
