package org.stratawave.script.internal.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Point;

/** Finds the block of coordinates in a text, between any titles and notes. What could be a damaged row is an error. */
final class PointColumns {
    /** A spreadsheet's error, such as #VALUE!, starts no comment. */
    private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]+[!?]|N/A)|%|(?<![A-Z0])!|//");

    private static final Pattern DAMAGED = Pattern.compile("(?iU)[-+.,#\\d]\\S*|nan|n/?a|null|inf(inity)?");

    /** The points, and the line of the first. */
    record Result(List<Point> points, int firstLine) {}

    /** The numbers are null for cells that are none. */
    private record Row(int line, boolean delimited, List<String> cells, List<@Nullable Double> numbers) {
        boolean numeric() {
            return cells.size() >= 2 && numbers.stream().allMatch(Objects::nonNull);
        }

        double get(int column) {
            return Objects.requireNonNull(numbers.get(column));
        }
    }

    private final String name;
    private final List<Row> rows = new ArrayList<>();

    PointColumns(String text, String name) {
        this.name = name;
        int line = 0;
        for (String whole : (Iterable<String>) text.lines()::iterator) {
            line++;
            String content = COMMENT.split(whole, 2)[0]
                    .replace('\u00a0', ' ')
                    .replace('\u202f', ' ')
                    .strip();
            Row row = content.length() > 2000 ? split("…", line) : split(content, line);
            if (!row.cells.isEmpty()) {
                rows.add(row);
            }
            if (rows.size() > OutlineReader.MOST_POINTS + 1000) {
                throw OutlineReader.tooMany(name);
            }
        }
    }

    /** A comma is decimal where something else separates the cells, and no blank is next to it. */
    private static Row split(String content, int line) {
        // Quoted cells may hold decimal commas, and a heading may have a unit in brackets.
        String text = content.replace("\",\"", ";")
                .replaceAll(" ?[(\\[]\\p{L}+[)\\]]", "")
                .replace("\"", "")
                .replaceAll("^[(\\[]|[)\\]],?$", "")
                .strip();
        boolean decimalComma = text.contains(";")
                || (text.matches("[-+−,eE\\d]+\\s[-+−,eE\\d\\s]+") && !text.matches(".*(,\\s|\\s,).*"));
        String separator =
                text.contains(";") ? "\\s*;\\s*" : !decimalComma && text.contains(",") ? "\\s*,\\s*" : "\\s+";
        List<String> cells = Arrays.stream(text.split(separator))
                .filter(cell -> !text.isEmpty())
                .toList();
        List<@Nullable Double> numbers = new ArrayList<>();
        cells.forEach(cell -> numbers.add(TextFile.number(cell, decimalComma)));
        return new Row(line, !separator.equals("\\s+"), cells, numbers);
    }

    /** Under a header that names x and y, only those two columns count. */
    private void keepNamedColumns() {
        List<String> header = List.of();
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            int x = header.indexOf("x"), y = header.indexOf("y");
            if (x < 0 || y < 0) {
                header = row.cells.stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[/_].*", ""))
                        .toList();
            } else if (row.cells.size() == header.size()
                    || (row.delimited && row.cells.size() > Math.max(x, y) && row.cells.size() < header.size())) {
                List<@Nullable Double> numbers =
                        Arrays.<@Nullable Double>asList(row.numbers.get(x), row.numbers.get(y));
                rows.set(k, new Row(row.line, row.delimited, List.of(row.cells.get(x), row.cells.get(y)), numbers));
            }
        }
    }

    Result read() {
        keepNamedColumns();
        int first = 0;
        // A lone numeric line of another width, such as a plotting window, belongs to the title.
        while (first < rows.size()
                && !(rows.get(first).numeric()
                        && (sameWidth(first, first + 1) || rows.get(first).cells.size() == 2))) {
            first++;
        }
        if (first == rows.size()) {
            throw new IllegalArgumentException(
                    name + " has no rows of coordinates: expected two numbers a line, or a WKT polygon");
        }
        int end = first + 1;
        while (sameWidth(first, end)) {
            end++;
        }
        for (int k = 0; k < rows.size(); k++) {
            boolean beside = (k == first - 1
                            && rows.get(k).cells.size() == rows.get(first).cells.size())
                    || k == end;
            if (k > end && sameWidth(first, k)) {
                throw error(
                        rows.get(end),
                        "expected " + rows.get(first).cells.size() + " numbers, since coordinates go on at line "
                                + rows.get(k).line);
            } else if ((beside || k < first - 1) && looksDamaged(rows.get(k), beside, first)) {
                throw error(
                        rows.get(k), "this looks like a damaged row of coordinates; start it with # if it is a note");
            }
        }
        requireTwoColumns(first, end);
        List<Point> points = new ArrayList<>();
        for (Row row : rows.subList(first, end)) {
            if (!Double.isFinite(row.get(0) + row.get(1))) {
                throw error(row, "a coordinate is too large");
            }
            points.add(new Point(row.get(0), row.get(1)));
        }
        return new Result(points, rows.get(first).line);
    }

    private boolean sameWidth(int first, int other) {
        return other < rows.size()
                && rows.get(other).numeric()
                && rows.get(other).cells.size() == rows.get(first).cells.size();
    }

    private boolean looksDamaged(Row row, boolean beside, int first) {
        if (!beside) {
            return row.numeric() && row.cells.size() == rows.get(first).cells.size();
        }
        boolean someNumber = row.numbers.stream().anyMatch(Objects::nonNull);
        boolean sameForm = row.delimited
                && rows.get(first).delimited
                && row.cells.size() == rows.get(first).cells.size();
        return someNumber
                && (sameForm
                        || row.cells.stream()
                                .allMatch(cell ->
                                        cell.isEmpty() || DAMAGED.matcher(cell).matches()));
    }

    /** Further columns are harmless only if they never change. */
    private void requireTwoColumns(int first, int end) {
        int width = rows.get(first).cells.size();
        for (Row row : rows.subList(first, end)) {
            if (!row.numbers.subList(2, width).equals(rows.get(first).numbers.subList(2, width))) {
                throw error(
                        row,
                        "there are " + width + " columns, so it is unclear which are x and y: name them in a header."
                                + " With decimal commas, separate the columns by semicolons");
            }
        }
    }

    private IllegalArgumentException error(Row row, String cause) {
        return new IllegalArgumentException(name + ", line " + row.line + ": " + cause);
    }
}
