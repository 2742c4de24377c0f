package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/**
 * A table of measurements as a text holds it, before any column is chosen.
 *
 * @param notes the lines above it
 * @param rows from its first on, with whatever text is among and after them
 * @param usual a row of the commonest form
 * @param units by line and then by column, those that are written in the cells
 */
record TextTable(
        SourceFile source,
        List<TextRow> notes,
        List<ColumnHeading> headings,
        List<TextRow> rows,
        TextRow usual,
        Map<Integer, Map<Integer, String>> units) {
    private static final Pattern AFTER_NUMBER = Pattern.compile("(?<=[\\d.]) ?(\\p{L}[\\p{L}/]*)(?=[\\s,;|\"]|$)");
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)[-+−.,#\\d]\\S*|nan|n/?a|null|");

    /** The test tells the headings of quantities that are sought. So do the columns that the options name. */
    static TextTable read(byte[] bytes, SourceFile source, TableOptions options, Predicate<ColumnHeading> wanted) {
        return of(TextFile.decode(bytes, source.name()), source, wanted.or(options::names));
    }

    private static TextTable of(String text, SourceFile source, Predicate<ColumnHeading> wanted) {
        Map<Integer, Map<Integer, String>> byOffset = new HashMap<>();
        List<String> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(withoutUnits(line, lines.size() + 1, byOffset)));
        List<TextRow> all = TextRow.all(String.join("\n", lines), source.name(), NumberColumns.MOST_ROWS).stream()
                .map(row -> row.withEmptyCells(lines.get(row.line() - 1)))
                .toList();
        TextRow usual = usual(all, source);
        int firstIntact = first(all, usual, wanted);
        List<ColumnHeading> headings = new Headings(all.subList(0, firstIntact), usual, wanted).find();
        int first = firstUnder(headings, all.subList(0, firstIntact), usual);
        Map<Integer, Map<Integer, String>> units = new HashMap<>();
        all.stream()
                .filter(row -> byOffset.containsKey(row.line()))
                .forEach(row -> units.put(
                        row.line(),
                        byColumn(row, lines.get(row.line() - 1), byOffset.getOrDefault(row.line(), Map.of()))));
        return new TextTable(
                source,
                all.subList(0, first),
                headings.isEmpty() ? ofFormat(text, usual) : headings,
                all.subList(first, all.size()).stream()
                        .filter(row -> !row.cells().isEmpty())
                        .toList(),
                usual,
                units);
    }

    /** Each unit is noted by where its number ends. */
    private static String withoutUnits(String line, int number, Map<Integer, Map<Integer, String>> units) {
        if (!line.matches("[\\s\"]*[-+−.\\d].{0,2000}")) {
            return line;
        }
        StringBuilder bare = new StringBuilder();
        Matcher word = AFTER_NUMBER.matcher(line);
        while (word.find()) {
            if (ColumnUnit.isNamedBy(word.group(1))) {
                word.appendReplacement(bare, "");
                units.computeIfAbsent(number, key -> new HashMap<>()).put(bare.length(), word.group(1));
            }
        }
        return word.appendTail(bare).toString();
    }

    private static Map<Integer, String> byColumn(TextRow row, String line, Map<Integer, String> byOffset) {
        Map<Integer, String> units = new HashMap<>();
        for (int column = 0, end = 0; column < row.cells().size(); column++) {
            end = Math.max(end, line.indexOf(row.cell(column), end))
                    + row.cell(column).length();
            if (byOffset.containsKey(end)) {
                units.put(column, byOffset.get(end));
            }
        }
        return units;
    }

    private static TextRow usual(List<TextRow> all, SourceFile source) {
        Map<BitSet, List<TextRow>> forms = all.stream()
                .filter(row -> row.numbers().cardinality() >= 2)
                .collect(Collectors.groupingBy(TextRow::numbers, LinkedHashMap::new, Collectors.toList()));
        List<TextRow> alike = forms.values().stream()
                .max(Comparator.<List<TextRow>>comparingInt(List::size)
                        .thenComparingInt(rows -> rows.get(rows.size() - 1).line()))
                .orElseThrow(() -> all.stream()
                        .filter(row -> row.text().matches("[-+.\\d].*"))
                        .reduce((before, last) -> last)
                        .map(row -> source.error(
                                row.line(),
                                "expected two numbers or more, with any units that are known, but found '" + row.text()
                                        + "'"))
                        .orElseGet(() -> source.error(0, "there are no rows of numbers")));
        return alike.stream()
                .min(Comparator.comparingInt(row -> row.cells().size()))
                .orElseThrow();
    }

    /** Before the header, a row or two of numbers are facts about the file. */
    private static int first(List<TextRow> all, TextRow usual, Predicate<ColumnHeading> wanted) {
        int[] places = IntStream.range(0, all.size())
                .filter(k -> all.get(k).numbers().equals(usual.numbers()))
                .toArray();
        Headings headings = new Headings(List.of(), usual, wanted);
        int first = places[0];
        for (int k = 1; k <= 2 && 2 * k < places.length; k++) {
            boolean headed = all.subList(places[k - 1] + 1, places[k]).stream()
                    .anyMatch(row -> headings.names(row, false).isPresent());
            first = headed ? places[k] : first;
        }
        while (first > 0 && isDamaged(all.get(first - 1), usual)) {
            first--;
        }
        return first;
    }

    /** Under the header, what has the table's width and a number is one of its rows, however spoilt. */
    private static int firstUnder(List<ColumnHeading> headings, List<TextRow> above, TextRow usual) {
        int header = headings.stream().mapToInt(ColumnHeading::line).max().orElse(Integer.MAX_VALUE);
        return IntStream.range(0, above.size())
                .filter(k -> above.get(k).line() > header
                        && above.get(k).cells().size() == usual.cells().size()
                        && above.get(k).cells().stream().anyMatch(cell -> cell.matches("[-+−.]*\\p{Nd}.*")))
                .findFirst()
                .orElse(above.size());
    }

    /** Whether a row is one of the table's, though some of its numbers are missing or spoilt. */
    static boolean isDamaged(TextRow row, TextRow usual) {
        boolean delimited = usual.separator() != ' ' && row.text().indexOf(usual.separator()) >= 0;
        return !row.numbers().isEmpty()
                && (row.cells().size() == usual.cells().size()
                        || (delimited && row.cells().size() < usual.cells().size()))
                && usual.numbers().stream()
                        .allMatch(
                                column -> NUMBER_LIKE.matcher(row.cell(column)).matches());
    }

    /** Kongsberg's profile fixes its columns. */
    private static List<ColumnHeading> ofFormat(String text, TextRow usual) {
        boolean kongsberg =
                text.stripLeading().lines().limit(1).anyMatch(line -> line.matches("\\(\\s*SoundVelocity.*"));
        List<String> names = List.of("depth (m)", "sound speed (m/s)");
        return IntStream.range(0, kongsberg ? usual.cells().size() : 0)
                .mapToObj(k -> k < names.size() ? ColumnHeading.of(1, names.get(k)) : ColumnHeading.NONE)
                .toList();
    }

    ColumnHeading heading(int column) {
        return column < headings.size() ? headings.get(column) : ColumnHeading.NONE;
    }

    /** For a message. */
    String name(int column) {
        return heading(column).name().isEmpty()
                ? "column " + (column + 1)
                : "'" + heading(column).name() + "'";
    }

    /** The columns in which most rows have a number. */
    List<Integer> numeric() {
        int width = rows.stream().mapToInt(row -> row.numbers().length()).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> usual.numbers().get(column)
                        || (column < headings.size()
                                && rows.stream()
                                                .filter(row -> row.numbers().get(column))
                                                .count()
                                        > 1))
                .boxed()
                .toList();
    }

    /** Roughly: enough to tell columns apart. */
    double[] values(int column) {
        return rows.stream()
                .filter(row -> row.numbers().equals(usual.numbers()))
                .map(row -> TextFile.number(row.cell(column), true))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    boolean varies(int column) {
        return DoubleStream.of(values(column))
                        .map(value -> value + 0.0)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Whether no row has anything in a column but a blank or a mark such as NaN. */
    boolean isEmpty(int column) {
        return rows.stream().filter(row -> !row.numbers().isEmpty()).allMatch(row -> row.isMissing(column));
    }

    /** Whether it numbers the rows. */
    boolean counts(int column) {
        double[] values = values(column);
        return values.length > 1
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(k -> values[k] == values[0] + k);
    }
}
