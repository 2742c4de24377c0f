package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.SourceFile;

/** The numbers in some columns of a table, without totals, empty cells and fill values. Whatever is left out is named. */
final class MeasuredRows {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(grand )?(totals?|sum(me)?|mean|average|avg|median|min(imum)?|max(imum)?|std\\w*|count|mittel\\w*)\\W*");

    /** Nines; and the values that Sea-Bird, netCDF and 16-bit grids use. */
    private static final Pattern FILL =
            Pattern.compile("-?9{3,}(\\.9*)?|-?99\\.9+|-99|-?3276[78]|-9\\.99e-29|-?[\\d.]+e\\+?(2\\d|3\\d)");

    /** So many lines are named in a warning. */
    private static final int NAMED = 5;

    /** A row's values, in the units of their columns. */
    record Measured(int line, double[] values, boolean whole) {
        double get(int column) {
            return values[column];
        }
    }

    private final TextTable table;
    private final List<TakenColumn> columns;
    private final List<Integer> empty = new ArrayList<>();

    private MeasuredRows(TextTable table, List<TakenColumn> columns) {
        this.table = table;
        this.columns = columns;
    }

    /** There are two or more. The first column is the one that the others depend on. */
    static List<Measured> of(TextTable table, List<TakenColumn> columns) {
        MeasuredRows reader = new MeasuredRows(table, columns);
        List<Measured> rows = reader.withoutTotal(reader.withoutCount(reader.numbers(reader.complete())));
        rows = reader.withoutFills(rows);
        warnOf(table.source(), reader.empty, "an empty cell");
        if (rows.size() < 2) {
            throw table.source()
                    .error(
                            rows.isEmpty() ? 0 : rows.get(0).line,
                            "two or more rows with values are needed, but there "
                                    + (rows.isEmpty() ? "is none" : "is only this one"));
        }
        return rows;
    }

    static void warnOf(SourceFile source, List<Integer> lines, String cause) {
        if (!lines.isEmpty()) {
            String others =
                    lines.stream().skip(1).limit(NAMED).map(String::valueOf).collect(Collectors.joining(", "));
            source.warn(
                    lines.get(0),
                    "this row was left out, for " + cause
                            + (others.isEmpty()
                                    ? ""
                                    : "; so " + (lines.size() == 2 ? "was line " : "were lines ") + others)
                            + (lines.size() > NAMED + 1 ? " and " + (lines.size() - NAMED - 1) + " more" : ""));
        }
    }

    private List<TextRow> complete() {
        List<TextRow> complete = new ArrayList<>();
        TextRow text = null, usual = table.usual();
        for (TextRow row : table.rows()) {
            boolean whole = columns.stream().allMatch(column -> row.numbers().get(column.number()));
            boolean spaced = row.separator() == ' ' && !row.text().contains("\t");
            if (row.cells().stream().anyMatch(SUMMARY.asMatchPredicate()) && (!whole || isNearEnd(row))) {
                table.source().warn(row.line(), "this row was left out, as a summary of the others");
            } else if (whole && !(spaced && row.cells().size() > usual.cells().size() + 2 && row.isLabelled())) {
                requireNoText(text, row);
                requireNoMore(row);
                if (spaced && row.cells().size() < usual.numbers().length()) {
                    // Between blanks a missing cell moves the others.
                    empty.add(row.line());
                } else {
                    complete.add(row);
                }
            } else if (isIncomplete(row)) {
                if (!isCount(row)) {
                    empty.add(row.line());
                }
            } else if (TextTable.isDamaged(row, usual)
                    || (row.numbers().get(0)
                            && row.cells().size() == usual.cells().size()
                            && !spaced)) {
                throw table.source()
                        .error(
                                row.line(),
                                "'" + row.text()
                                        + "' looks like a damaged row, or has a unit that is not known; start it with # if it is a note");
            } else if (!row.isRule()) {
                text = text == null ? row : text;
            }
        }
        return complete;
    }

    private boolean isCount(TextRow row) {
        return row.equals(table.rows().get(0))
                && row.cell(0).equals(String.valueOf(table.rows().size() - 1));
    }

    private boolean isNearEnd(TextRow row) {
        return table.rows().indexOf(row) >= Math.max(2, table.rows().size() - 8);
    }

    private void requireNoText(@Nullable TextRow text, TextRow next) {
        if (text != null) {
            throw table.source()
                    .error(
                            text.line(),
                            "expected numbers, since they go on at line " + next.line()
                                    + ": start a note with #, and keep one table in the file");
        }
    }

    private void requireNoMore(TextRow row) {
        if (row.run() > table.usual().run()
                && row.cells().size()
                        > Math.max(
                                table.usual().cells().size(), table.headings().size())) {
            throw table.source()
                    .error(row.line(), "this row has more numbers than the others, so it is unclear which are meant");
        }
    }

    private boolean isIncomplete(TextRow row) {
        return row.cells().size()
                        <= Math.max(
                                table.usual().cells().size(), table.headings().size())
                && (!row.numbers().isEmpty() || row.cells().size() > 1)
                && columns.stream()
                        .allMatch(column -> row.numbers().get(column.number()) || row.isMissing(column.number()));
    }

    private List<Measured> numbers(List<TextRow> rows) {
        Numerals numerals = new Numerals(rows.stream()
                .flatMap(row -> columns.stream().map(column -> row.cell(column.number())))
                .toList());
        numerals.judge(rows, columns.stream().map(TakenColumn::number).toList(), table.source());
        List<Measured> all = new ArrayList<>();
        for (TextRow row : rows) {
            double[] values = columns.stream()
                    .mapToDouble(column -> numerals.value(
                                    row.cell(column.number()), table.source().place(row.line()))
                            * column.factor(table, row.line()))
                    .toArray();
            if (!Double.isFinite(DoubleStream.of(values).sum())) {
                throw table.source().error(row.line(), "a number is too large");
            }
            all.add(new Measured(
                    row.line(),
                    values,
                    columns.stream()
                            .allMatch(column -> row.cell(column.number()).matches("[-+−]?\\d+"))));
        }
        return all;
    }

    private List<Measured> withoutCount(List<Measured> rows) {
        List<NumberColumns.Pair> pairs = rows.stream()
                .map(row -> new NumberColumns.Pair(row.line, row.get(0), row.get(1), row.whole))
                .toList();
        return table.headings().isEmpty() && rows.size() >= 3 && CountLine.isCount(pairs, false, table.source())
                ? rows.subList(1, rows.size())
                : rows;
    }

    /** A spreadsheet's last row may be the sums of the others, with no word to say so. */
    private List<Measured> withoutTotal(List<Measured> rows) {
        if (rows.size() < 4) {
            return rows;
        }
        List<Measured> others = rows.subList(0, rows.size() - 1);
        Measured last = rows.get(rows.size() - 1);
        IntPredicate sums = column -> last.get(column) != 0
                && Math.abs(others.stream().mapToDouble(row -> row.get(column)).sum() / last.get(column) - 1) < 1e-3;
        boolean total = IntStream.range(0, columns.size()).allMatch(sums)
                || (columns.get(1).role().equals(ColumnRole.SPEED) && sums.test(1));
        if (total) {
            table.source().warn(last.line, "this row was left out, since it is the total of the others");
        }
        return total ? others : rows;
    }

    private List<Measured> withoutFills(List<Measured> rows) {
        List<Measured> kept = rows;
        for (int column = columns.size() - 1; column >= 0; column--) {
            Map<Boolean, List<Measured>> split = kept.stream().collect(Collectors.partitioningBy(isFill(kept, column)));
            List<Measured> fills = split.getOrDefault(true, List.of());
            warnOf(
                    table.source(),
                    fills.stream().map(Measured::line).toList(),
                    fills.isEmpty() ? "" : "the fill value " + text(fills.get(0).get(column)));
            kept = split.getOrDefault(false, List.of());
        }
        return kept;
    }

    private static String text(double value) {
        return value != 0 && Math.abs(Math.log10(Math.abs(value))) > 9
                ? String.valueOf(value).toLowerCase(Locale.ROOT)
                : TakenColumn.brief(value);
    }

    /** One that looks like a fill value, and is far from all that do not. A length of 999 is as likely a real one. */
    private Predicate<Measured> isFill(List<Measured> rows, int column) {
        boolean length = columns.get(column).role().measures().contains(ColumnUnit.Measure.LENGTH),
                speed = columns.get(column).role().equals(ColumnRole.SPEED);
        Predicate<Measured> looks = row -> {
            double value = row.get(column);
            boolean real = length
                    && value > 0
                    && (value < 9999 || (column == 0 && value < 1e20 && row.equals(rows.get(rows.size() - 1))));
            return (speed && value == 0) || (!real && FILL.matcher(text(value)).matches());
        };
        DoubleSummaryStatistics rest = rows.stream()
                .filter(looks.negate())
                .mapToDouble(row -> row.get(column))
                .summaryStatistics();
        double margin = rest.getMax() - rest.getMin() + 0.1 * Math.abs(rest.getAverage());
        return looks.and(row -> (speed && row.get(column) <= 0)
                || text(row.get(column)).contains("e")
                || (rest.getCount() > 0
                        && Math.max(rest.getMin() - row.get(column), row.get(column) - rest.getMax()) > margin));
    }
}
