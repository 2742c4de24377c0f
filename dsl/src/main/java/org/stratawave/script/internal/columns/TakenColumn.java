package org.stratawave.script.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.file.SourceFile;

/**
 * A column that is taken for a quantity, with its unit.
 *
 * @param unit empty if nothing gives one
 * @param settled whether the script gave it
 */
record TakenColumn(int number, ColumnRole role, ColumnHeading heading, Optional<ColumnUnit> unit, boolean settled) {
    /** As in "depths are in feet", "speed: km/s" or "units: ft". */
    private static final Pattern IN_NOTE = Pattern.compile(
            "(?i)((?:sound )?\\p{L}+?)s?(?: units?)?(?: (?:is|are))?(?: in |\\s*[:=(\\[]\\s*)(\\p{L}+(?: ?/ ?\\p{L}+| per \\p{L}+)?)");

    /** The unit is the script's; or that of the heading, the cells, or a note that names the quantity. */
    static TakenColumn of(TextTable table, int number, ColumnRole role, String given) {
        ColumnHeading heading = table.heading(number);
        Optional<ColumnHeading> stated = Optional.of(heading.withUnit(0, given))
                .filter(own -> !given.isEmpty())
                .or(() -> Optional.of(heading).filter(own -> !own.unit().isEmpty()))
                .or(() -> inCells(table, number))
                .or(() -> inNotes(table, role));
        return new TakenColumn(
                number,
                role,
                heading,
                stated.map(own -> understood(own.unit(), role, table, own.line())),
                !given.isEmpty());
    }

    private static Optional<ColumnHeading> inCells(TextTable table, int number) {
        return table.rows().stream()
                .map(row -> ColumnHeading.NONE.withUnit(
                        row.line(),
                        table.units().getOrDefault(row.line(), Map.of()).getOrDefault(number, "")))
                .filter(own -> !own.unit().isEmpty())
                .findFirst();
    }

    private static Optional<ColumnHeading> inNotes(TextTable table, ColumnRole role) {
        for (TextRow note : table.notes()) {
            boolean header = table.headings().stream().anyMatch(heading -> heading.line() == note.line());
            for (Matcher found = IN_NOTE.matcher(header ? "" : Headings.text(note)); found.find(); ) {
                ColumnUnit unit = ColumnUnit.exactly(found.group(2))
                        .filter(own -> role.measures().contains(own.measure()))
                        .orElse(null);
                if (unit != null
                        && role.rank(ColumnHeading.of(0, found.group(1))).isPresent()) {
                    return Optional.of(ColumnHeading.NONE.withUnit(note.line(), found.group(2)));
                } else if (unit != null
                        && unit.size() != 1
                        && found.group(1).matches("(?i)unit|all|value|length|coordinate|data")) {
                    throw table.source()
                            .error(
                                    note.line(),
                                    "this names the unit " + unit.name() + ", but not its column: say which, as in "
                                            + example(role, unit.name()));
                }
            }
        }
        return Optional.empty();
    }

    private static ColumnUnit understood(String unit, ColumnRole role, TextTable table, int line) {
        return ColumnUnit.within(unit)
                .filter(own -> role.measures().contains(own.measure()))
                .orElseThrow(() -> table.source()
                        .error(
                                line,
                                "'" + unit + "' is no known unit of " + role.label() + ": give one that is, as in "
                                        + example(role, "")));
    }

    /** Of the option that settles the units. */
    private static String example(ColumnRole role, String unit) {
        boolean length = role.measures().contains(ColumnUnit.Measure.LENGTH);
        String own = "'" + (unit.isEmpty() ? length ? "m" : role.equals(ColumnRole.SPEED) ? "m/s" : "-" : unit) + "'";
        return "units: [" + (role.equals(ColumnRole.LEVEL) ? own + ", ''" : length ? own + ", " + own : "'', " + own)
                + "]";
    }

    /** What a cell's number is multiplied by, to be in this column's unit. */
    double factor(TextTable table, int line) {
        String own = table.units().getOrDefault(line, Map.of()).get(number);
        return own == null
                ? 1
                : understood(own, role, table, line).size() / unit.orElseThrow().size();
    }

    /** Of its unit, in metres, metres a second or decibars; 1 if it has none. */
    double unitSize() {
        return unit.map(ColumnUnit::size).orElse(1.0);
    }

    /** What turns its lengths into a unit of so many metres. It is 1 if the column has no unit, or that is zero. */
    double toLength(double metres, SourceFile source) {
        unit.ifPresent(own -> new LengthUnit(own.name()).requireUnambiguous(metres, source, heading.line()));
        return metres == 0 ? 1 : unit.map(own -> own.size() / metres).orElse(1.0);
    }

    /** The same for the coordinates of one table. With no unit to turn them into, different units become metres, and a warning names a line. */
    static double[] toLengths(List<TakenColumn> columns, double metres, SourceFile source, int line) {
        Set<Double> sizes = columns.stream()
                .flatMap(column -> column.unit.stream())
                .map(ColumnUnit::size)
                .collect(Collectors.toSet());
        if (metres == 0 && sizes.stream().anyMatch(size -> size != 1)) {
            source.warn(
                    line,
                    "the script has no unit of length yet, so the numbers were "
                            + (sizes.size() > 1 ? "turned into metres" : "taken as they stand")
                            + ": give acoustics or optics first");
        }
        return columns.stream()
                .mapToDouble(column -> column.toLength(metres == 0 && sizes.size() > 1 ? 1 : metres, source))
                .toArray();
    }

    /** The line that says what was read. */
    static String report(SourceFile source, List<TakenColumn> columns, List<MeasuredRows.Measured> rows) {
        return source.name() + ": " + rows.size() + " rows, "
                + IntStream.range(0, columns.size())
                        .mapToObj(k -> columns.get(k).described(rows, k))
                        .collect(Collectors.joining(", "));
    }

    /** Its name, its unit and the range of some values, for the line that says what was read. */
    String described(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return (heading.name().isEmpty() ? "column " + (number + 1) + " as " + role.label() : heading.name()) + " from "
                + brief(range.getMin()) + " to " + brief(range.getMax())
                + unit.map(own -> " " + own.name())
                        .orElse(role.measures().contains(ColumnUnit.Measure.NUMBER) ? "" : " (no unit)");
    }

    /** The same for the column at some place in each row. */
    String described(List<MeasuredRows.Measured> rows, int place) {
        return described(rows.stream().mapToDouble(row -> row.get(place)).toArray());
    }

    static String brief(double value) {
        return Values.rounded(value, 7);
    }
}
