package org.stratawave.script.internal.columns;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/** How some cells write their numbers. 1,200 may be a thousand or about one, and only the others can tell which. */
public final class Numerals {
    private static final Pattern GROUPED_BY_COMMAS = grouped(",", "\\.");
    private static final Pattern GROUPED_BY_POINTS = grouped("\\.", ",");
    private static final Pattern GROUPED_PLAINLY = grouped("[ \u00a0\u2009\u202f'’]", "[.,]");

    private boolean decimalCommas;
    private boolean commasGroup;
    private boolean decimalPoints;

    public Numerals(Collection<String> cells) {
        for (String cell : cells) {
            if (cell.indexOf(',') >= 0) {
                boolean point = withPoint(cell) != null, comma = withComma(cell) != null;
                decimalCommas |= comma && !point;
                commasGroup |= point && !comma;
            } else if (!decimalPoints && cell.indexOf('.') >= 0) {
                decimalPoints = withPoint(cell) != null && withComma(cell) == null;
            }
        }
    }

    private static Pattern grouped(String separator, String mark) {
        return Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:" + separator + "\\d{3}){1,6}(?:" + mark + "\\d++)?");
    }

    /** Whether it is a number in any convention. */
    public static boolean isNumber(String cell) {
        return withPoint(cell) != null || withComma(cell) != null;
    }

    private static @Nullable Double withPoint(String cell) {
        Double plain = TextFile.number(cell, false);
        return plain != null ? plain : TextFile.number(ungrouped(cell, GROUPED_BY_COMMAS, ","), false);
    }

    private static @Nullable Double withComma(String cell) {
        String digits = ungrouped(cell, GROUPED_BY_POINTS, ".");
        return digits.contains(".") || digits.endsWith(",") ? null : TextFile.number(digits, true);
    }

    private static String ungrouped(String cell, Pattern grouped, String separator) {
        if (GROUPED_PLAINLY.matcher(cell).matches()) {
            return cell.replaceAll("[^-+−.,\\d]", "");
        }
        return grouped.matcher(cell).matches() ? cell.replace(separator, "") : cell;
    }

    /** Whether a number is like 1,200, and no other cell shows what its comma is. */
    public boolean isDoubtful(String cell) {
        return decimalCommas == commasGroup && cell.contains(",") && withPoint(cell) != null && withComma(cell) != null;
    }

    /** Whether a number is like 1.200, and no other cell shows that its point is decimal. */
    public boolean mayGroupByPoint(String cell) {
        return !decimalPoints
                && !decimalCommas
                && cell.contains(".")
                && withPoint(cell) != null
                && withComma(cell) != null;
    }

    /** What to say of a doubtful number. */
    public static String doubt(String cell) {
        return "the comma in '" + cell + "' could mark thousands or decimals: write " + cell.replace(",", "") + " or "
                + cell.replace(',', '.') + "0";
    }

    /** The value of a number. A doubtful comma is taken for decimal, so ask {@link #isDoubtful} first. */
    public double value(String cell, String place) {
        Double point = withPoint(cell);
        if (point != null && !decimalCommas && cell.indexOf(',') < 0) {
            return point;
        }
        Double comma = withComma(cell);
        if (point == null || comma == null || point.equals(comma)) {
            return point != null ? point : Objects.requireNonNull(comma);
        } else if (cell.contains(".")) {
            throw new IllegalArgumentException(place + ": among decimal commas, the point in '" + cell
                    + "' could mark thousands or decimals: remove it");
        }
        return commasGroup && !decimalCommas ? point : comma;
    }

    /** Stops at a comma that could mark thousands in some columns of some rows, or says how it or such a point was taken. */
    void judge(List<TextRow> rows, List<Integer> columns, SourceFile source) {
        Function<TextRow, Stream<String>> cells = row -> columns.stream().map(row::cell);
        rows.stream()
                .filter(row -> cells.apply(row).anyMatch(this::isDoubtful))
                .findFirst()
                .ifPresent(row -> {
                    String cell = cells.apply(row)
                            .filter(this::isDoubtful)
                            .findFirst()
                            .orElseThrow();
                    // Semicolons go with decimal commas, and so do three places in every cell.
                    if (row.separator() != ';' && !rows.stream().flatMap(cells).allMatch(this::isDoubtful)) {
                        throw source.error(row.line(), doubt(cell));
                    }
                    source.warn(row.line(), "the comma in '" + cell + "' was taken to mark decimals, not thousands");
                });
        rows.stream()
                .filter(row -> row.separator() == ';' && cells.apply(row).anyMatch(this::mayGroupByPoint))
                .findFirst()
                .ifPresent(row -> source.warn(
                        row.line(),
                        "the point in '"
                                + cells.apply(row)
                                        .filter(this::mayGroupByPoint)
                                        .findFirst()
                                        .orElseThrow() + "' was taken to mark decimals, not thousands"));
    }
}
