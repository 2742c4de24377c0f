package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/**
 * Which rows of a table hold a pair of numbers, and in which cells.
 *
 * @param shift how many unnamed columns come before those of the header
 * @param width how many cells most rows have
 */
record ColumnLayout(
        int first, int second, @Nullable Header header, int shift, int width, Predicate<TextRow> holdsPair) {
    /** From the last of the headers that fits the rows, or else from the rows alone. Each has two numbers or more. */
    static ColumnLayout of(
            List<TextRow> rows, List<Header> headers, NumberColumns.ColumnNames names, SourceFile source) {
        for (int k = headers.size() - 1; k >= 0; k--) {
            ColumnLayout named = named(rows, headers.get(k), names, source);
            if (named != null) {
                return named;
            }
        }
        return unnamed(rows, source);
    }

    private static @Nullable ColumnLayout named(
            List<TextRow> all, Header header, NumberColumns.ColumnNames names, SourceFile source) {
        int width = usual(all, row -> row.cells().size()).cells().size(),
                named = header.names().size();
        List<TextRow> rows =
                all.stream().filter(row -> row.cells().size() == width).toList();
        List<Integer> firsts = header.columns(names.first()), seconds = header.columns(names.second());
        // Of two columns, one name is enough.
        int x = firsts.isEmpty() ? 1 - seconds.get(0) : firsts.get(0);
        int y = seconds.isEmpty() ? 1 - x : seconds.get(0);
        TextRow sample = rows.get(rows.size() / 2);
        int last = Math.max(x, y);
        boolean indexed = width == named + 1
                && isIndex(rows)
                && IntStream.of(x, y).allMatch(k -> sample.numbers().get(k + 1) && varies(rows, k + 1));
        int shift = indexed ? 1 : 0, end = named + shift;
        boolean fits = width > end
                ? !sample.numbers().get(end) || IntStream.range(end, width).noneMatch(k -> varies(rows, k))
                : last < width && (sample.separator() != ' ' || named <= width + 1);
        if (x == y
                || !fits
                || !sample.numbers().get(x + shift)
                || !sample.numbers().get(y + shift)) {
            return null;
        }
        for (List<Integer> columns : List.of(firsts, seconds)) {
            if (columns.size() > 1) {
                throw source.error(
                        header.line(),
                        "it is unclear which of the columns '" + header.names().get(columns.get(0)) + "' and '"
                                + header.names().get(columns.get(1)) + "' is meant: keep one, or rename the other");
            }
        }
        int second = inPlane(rows, header, y, shift);
        return new ColumnLayout(
                x + shift,
                second,
                header,
                shift,
                width,
                row -> row.numbers().get(x + shift)
                        && row.numbers().get(second)
                        && (row.cells().size() == width || !row.numbers().get(end))
                        && (row.separator() != ' ' || row.cells().size() >= Math.min(width, end)));
    }

    /** A section in the plane of x and z has a y that never changes. */
    private static int inPlane(List<TextRow> rows, Header header, int y, int shift) {
        List<Integer> others = header.columns(List.of(header.names().get(y).equals("z") ? "y" : "z"));
        int other = others.isEmpty() ? y + shift : others.get(0) + shift;
        boolean numeric = rows.stream().allMatch(row -> row.numbers().get(other));
        return numeric && !varies(rows, y + shift) && varies(rows, other) ? other : y + shift;
    }

    private static ColumnLayout unnamed(List<TextRow> all, SourceFile source) {
        TextRow usual = usual(all, row -> List.of(row.offset(), row.run()));
        int offset = usual.offset(), run = usual.run();
        Predicate<TextRow> alike = row -> row.offset() == offset && row.run() == run && run >= 2;
        List<TextRow> rows = all.stream().filter(alike).toList();
        int width = rows.isEmpty()
                ? 0
                : usual(rows, row -> row.cells().size()).cells().size();
        List<Integer> varying = new ArrayList<>(IntStream.range(offset, offset + run)
                .filter(k -> varies(rows, k))
                .boxed()
                .toList());
        if (varying.stream().allMatch(k -> k < offset + 2)) {
            return new ColumnLayout(offset, offset + 1, null, 0, width, alike);
        } else if (varying.size() == 3 && counts(rows, offset)) {
            varying.remove(0);
        }
        if (varying.size() != 2 || (run > 3 && usual.separator() == ',')) {
            throw source.error(
                    rows.get(0).line(),
                    "there are " + run + " columns of numbers, so it is unclear which two are meant: name them in a"
                            + " header. With decimal commas, separate the columns by semicolons");
        }
        source.warn(
                rows.get(0).line(),
                "columns " + (varying.get(0) + 1) + " and " + (varying.get(1) + 1)
                        + " were read, since the others only count or never change. A header can name the columns");
        return new ColumnLayout(varying.get(0), varying.get(1), null, 0, width, alike);
    }

    /** A row of the commonest kind. Of kinds that are as common, one with two numbers wins. */
    private static TextRow usual(List<TextRow> rows, Function<TextRow, Object> kind) {
        Map<Object, List<TextRow>> kinds = new LinkedHashMap<>();
        rows.forEach(row ->
                kinds.computeIfAbsent(kind.apply(row), key -> new ArrayList<>()).add(row));
        return kinds.values().stream()
                .max(Comparator.comparingInt(
                        alike -> 2 * alike.size() + (alike.get(0).run() == 2 ? 1 : 0)))
                .orElseThrow()
                .get(0);
    }

    private static boolean varies(List<TextRow> rows, int column) {
        return rows.stream()
                        .map(row -> plain(row.cell(column)))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private static String plain(String cell) {
        Double number = TextFile.number(cell, true);
        return number == null ? cell : String.valueOf(number + 0.0);
    }

    private static boolean counts(List<TextRow> rows, int column) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, rows.size())
                        .allMatch(k -> plain(rows.get(k).cell(column)).equals(String.valueOf(start + k + 0.0))));
    }

    /** Whether the first column names the rows, as R, pandas and ImageJ do under no heading. */
    private static boolean isIndex(List<TextRow> rows) {
        Set<String> seen = new HashSet<>();
        return rows.stream()
                .allMatch(row -> (!row.numbers().get(0) || row.cell(0).matches("\\d+")) && seen.add(row.cell(0)));
    }

    /** The rows at which another column, such as the number of a part, takes a new value for three rows or more. */
    Set<TextRow> groupStarts(List<TextRow> rows) {
        for (int column = 0; column < width; column++) {
            Set<TextRow> starts = new HashSet<>();
            Set<String> seen = new HashSet<>();
            boolean grouped = column != first && column != second;
            for (int from = 0, to = 0; grouped && from < rows.size(); from = to) {
                String value = rows.get(from).cell(column);
                while (to < rows.size() && rows.get(to).cell(column).equals(value)) {
                    to++;
                }
                grouped = to - from >= 3 && seen.add(value);
                starts.add(rows.get(from));
            }
            if (grouped && starts.size() > 1) {
                return starts;
            }
        }
        return Set.of();
    }
}
