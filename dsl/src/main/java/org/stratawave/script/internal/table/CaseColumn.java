package org.stratawave.script.internal.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stratawave.script.internal.columns.Numerals;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.table.SeparatedRows.SplitLine;

/** A column of a table of cases, which holds numbers, truth values or text. A cell of another kind is named. */
final class CaseColumn {
    private static final Pattern LABEL_HEADING =
            Pattern.compile("(?i:(.*_)?(id|label|name|tag|code|version))|.*\\p{Ll}(Id|ID|Name)");

    /** As a number, it would lose its leading zeros or its last digits. */
    private static final Predicate<String> SERIAL =
            Pattern.compile("0\\d+|\\d{16,}").asMatchPredicate();

    private static final Predicate<String> TRUTH =
            Pattern.compile("(?i)true|false").asMatchPredicate();
    private static final Predicate<String> WHOLE =
            Pattern.compile("[-+−]?\\d{1,3}([,. '’]\\d{3}){0,2}|[-+−]?\\d{1,9}").asMatchPredicate();

    /** A number that is spoilt or missing, and no word that a script could mean. */
    private static final Predicate<String> SPOILT =
            Pattern.compile("(?is)[^\\p{L}].*|n/?a|nan|null|inf(inity)?").asMatchPredicate();

    private static final Predicate<String> WITH_UNIT = Pattern.compile(
                    "[-+−]?\\p{Sc} ?[\\d.,]+|[-+−]?[\\d.,]+( ?[%°\\p{Sc}]| \\p{L}{1,4}|[kM]?Hz|[kcmnµ]?m)|\\([\\d.,]+\\)|[\\d.,]+-")
            .asMatchPredicate();

    private enum CellKind {
        NUMBERS,
        TRUTHS,
        TEXT
    }

    final String heading;
    private final List<SplitLine> rows;
    private final List<String> cells;
    private final SourceFile source;
    private final CellKind kind;

    CaseColumn(String heading, List<SplitLine> rows, int column, SourceFile source) {
        this.heading = heading;
        this.rows = rows;
        this.source = source;
        cells = rows.stream().map(row -> row.cell(column)).toList();
        kind = kind();
    }

    boolean isNumeric() {
        return kind == CellKind.NUMBERS;
    }

    String cell(int row) {
        return cells.get(row);
    }

    private CellKind kind() {
        long numbers = count(Numerals::isNumber), truths = count(TRUTH), filled = count(cell -> !cell.isEmpty());
        if (find(TableCsv::isMarkedText) >= 0) {
            return CellKind.TEXT;
        } else if (numbers == 0) {
            return truths > 0 && 2 * truths >= filled ? CellKind.TRUTHS : CellKind.TEXT;
        } else if (LABEL_HEADING.matcher(heading).matches()) {
            return numbers == filled && find(cell -> !cell.isEmpty() && !isPlain(cell)) < 0
                    ? CellKind.NUMBERS
                    : CellKind.TEXT;
        } else if (areSerials() || areNumbering()) {
            return CellKind.TEXT;
        }
        return 2 * (numbers + count(WITH_UNIT)) >= filled ? CellKind.NUMBERS : CellKind.TEXT;
    }

    /** Whether a number would be written back as it stands. */
    private static boolean isPlain(String cell) {
        return cell.matches("-?(0|[1-9]\\d{0,8})(\\.0|\\.\\d{0,5}[1-9])?");
    }

    private boolean areSerials() {
        return find(SERIAL) >= 0 && find(cell -> cell.matches(".*[.,].*|-.*") && Numerals.isNumber(cell)) < 0;
    }

    /** The second of two cells like 1.1 and 1.10, which are one number; or −1. */
    private int merging() {
        Map<BigDecimal, String> seen = new HashMap<>();
        return find(cell -> cell.matches("\\d{1,9}\\.[1-9]\\d{0,8}")
                && !seen.computeIfAbsent(new BigDecimal(cell).stripTrailingZeros(), number -> cell)
                        .equals(cell));
    }

    /** Numbering that reaches 1.10 after 1.1, or a column in which nothing else is repeated. */
    private boolean areNumbering() {
        int merged = merging();
        return merged >= 0
                && (cells.get(merged).matches("[1-9]\\d*\\.10?")
                        || cells.stream().distinct().count() == cells.size())
                && !cells.get(merged).startsWith("0");
    }

    /** The numerals are those of the whole table. */
    List<Object> values(Numerals numerals, boolean semicolons) {
        return switch (kind) {
            case NUMBERS -> numbers(numerals, semicolons);
            case TRUTHS -> truths();
            case TEXT -> texts();
        };
    }

    private List<Object> numbers(Numerals numerals, boolean semicolons) {
        int doubtful = find(numerals::isDoubtful);
        int spoilt = find(cell -> !Numerals.isNumber(cell) && SPOILT.test(cell));
        if (doubtful >= 0 && !semicolons) {
            throw source.error(line(doubtful), Numerals.doubt(cells.get(doubtful)));
        } else if (spoilt >= 0) {
            throw source.error(
                    line(spoilt),
                    "'" + cells.get(spoilt) + "' is no number, but others under " + heading + " are. If they are all"
                            + " labels, head the column " + heading + "_id");
        }
        warn(
                semicolons ? find(numerals::mayGroupByPoint) : -1,
                "has a point that was taken to mark decimals, not thousands");
        warn(
                merging(),
                "is read as the same number as another cell. If they are labels, head the column " + heading + "_id");
        warn(doubtful, "has a comma that was taken to mark decimals, not thousands");
        warn(find(cell -> !cell.isEmpty() && !Numerals.isNumber(cell)), "is text among numbers");
        warn(find(String::isEmpty), "is empty, and gives empty text among numbers");
        return IntStream.range(0, cells.size())
                .mapToObj(k -> number(k, numerals))
                .toList();
    }

    private Object number(int row, Numerals numerals) {
        String cell = cells.get(row);
        if (!Numerals.isNumber(cell)) {
            return TRUTH.test(cell) ? Boolean.valueOf(cell) : cell;
        }
        double value = numerals.value(cell, source.place(line(row)));
        if (!Double.isFinite(value)) {
            throw source.error(line(row), "'" + cell + "' is too large");
        }
        // 1.000 is a decimal, but 1,000 may have been found to be a thousand.
        boolean whole = WHOLE.test(cell)
                && Math.abs(value) == Double.parseDouble(cell.replaceAll("\\D", ""))
                && !cell.matches("\\D?0+[.,].*");
        return whole ? (Object) (int) value : (Object) value;
    }

    private List<Object> truths() {
        warn(find(cell -> !cell.isEmpty() && !TRUTH.test(cell)), "is text among truth values, and counts as true");
        return cells.stream()
                .<Object>map(cell -> TRUTH.test(cell) ? Boolean.valueOf(cell) : cell)
                .toList();
    }

    private List<Object> texts() {
        if (!LABEL_HEADING.matcher(heading).matches() && find(TableCsv::isMarkedText) < 0) {
            if (areNumbering()) {
                warn(merging(), "is the same number as another cell, so the column is read as labels");
            } else if (count(Numerals::isNumber) > count(SERIAL)) {
                warn(
                        find(cell -> Numerals.isNumber(cell) && !SERIAL.test(cell)),
                        "is read as text, like the rest of its column");
            } else {
                warn(find(WITH_UNIT), "is read as text, since a number has no unit or sign after it");
            }
            warn(
                    find(cell -> cell.matches("(?i)false|falsch|faux|falso|onwaar")),
                    "is read as text, which counts as true");
        }
        return cells.stream()
                .<Object>map(cell -> TableCsv.isMarkedText(cell) ? cell.substring(1) : cell)
                .toList();
    }

    private long count(Predicate<String> test) {
        return cells.stream().filter(test).count();
    }

    /** The first such row, or −1. */
    private int find(Predicate<String> test) {
        return IntStream.range(0, cells.size())
                .filter(k -> test.test(cells.get(k)))
                .findFirst()
                .orElse(-1);
    }

    private int line(int row) {
        return rows.get(row).number();
    }

    private void warn(int row, String fault) {
        if (row >= 0) {
            source.warn(
                    line(row),
                    (cells.get(row).isEmpty() ? "the cell" : "'" + cells.get(row) + "'") + " under " + heading + " "
                            + fault);
        }
    }
}
