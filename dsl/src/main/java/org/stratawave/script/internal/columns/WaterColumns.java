package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stratawave.material.Seawater;
import org.stratawave.script.internal.columns.MeasuredRows.Measured;

/** The temperature and the salinity of a cast, from which its sound speeds are found. */
record WaterColumns(
        TakenColumn level, TakenColumn temperature, Optional<TakenColumn> salinity, OptionalDouble givenSalinity) {
    /** As people and instruments head them. A potential temperature is not that of the water. */
    private static final Pattern TEMPERATURE =
            Pattern.compile("(?!.*(pot|theta|air))((\\S+ )?temp(eratur|erature)?( .*)?|t|tv?\\d+c?|ctdtmp)");

    private static final Pattern SALINITY =
            Pattern.compile("(\\S+ )?(p?sal|salinity|salzgehalt)\\d*( .*)?|s|sp|ctdsal");
    /** A column about another, and another scale in a name that has no brackets. */
    private static final Pattern FLAG = Pattern.compile(".*\\b(qc|flags?|error|std)\\b.*");

    private static final Pattern OTHER_SCALE = Pattern.compile("(?i).*[ _°](deg_?)?(f|k|fahrenheit|kelvin)|tv?\\d+f");

    private static final Pattern CELSIUS =
            Pattern.compile("(?i)|(i[pt]+s-?\\d+[, ]*)?(°|deg(rees?)?[ _.]*)?(c|celsius)?([, ]*i[pt]+s-?\\d+)?");

    private static List<Integer> headed(TextTable table, Pattern names) {
        return table.numeric().stream()
                .filter(column -> names.matcher(table.heading(column).key()).matches()
                        && !FLAG.matcher(table.heading(column).key()).matches())
                .toList();
    }

    /** Whether a table that was given for its sound speeds has none, but has what they follow from. */
    static boolean standInForSpeed(TextTable table, TableOptions options) {
        return options.columns().size() == 3
                || (options.columns().size() == 2 && options.salinity().isPresent())
                || (options.columns().isEmpty()
                        && table.numeric().stream()
                                .allMatch(column -> ColumnRole.SPEED
                                        .rank(table.heading(column))
                                        .isEmpty())
                        && !headed(table, TEMPERATURE).isEmpty()
                        && (options.salinity().isPresent()
                                || !headed(table, SALINITY).isEmpty()));
    }

    static WaterColumns of(TextTable table, TableOptions options) {
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.LEVEL, ColumnRole.TEMPERATURE);
        int count = options.salinity().isPresent() ? 2 : 3;
        List<Integer> chosen = new ArrayList<>(options.columns().isEmpty() ? List.of() : choice.given(options, 3));
        if (chosen.isEmpty()) {
            chosen.add(choice.named(ColumnRole.LEVEL, -1)
                    .orElseThrow(() -> choice.unclear("no column is headed as the depth or the pressure")));
            chosen.add(only(table, TEMPERATURE, "temperature"));
        }
        if (chosen.size() < count) {
            chosen.add(only(table, SALINITY, "salinity"));
        } else if (chosen.size() > count) {
            throw new IllegalArgumentException("give salinity: or a column for it, not both");
        }
        options.requireUnits(options.units().size() == 2 ? 2 : count);
        ColumnHeading heading = table.heading(chosen.get(1));
        String unit = !options.unit(1).isEmpty()
                ? options.unit(1)
                : OTHER_SCALE.matcher(heading.name()).matches() ? heading.name() : heading.unit();
        if (!CELSIUS.matcher(unit.strip()).matches()) {
            throw table.source()
                    .error(
                            heading.line(),
                            "the temperature must be in degrees Celsius, but its unit is '" + unit + "'");
        }
        return new WaterColumns(
                TakenColumn.of(table, chosen.get(0), ColumnRole.LEVEL, options.unit(0)),
                plain(table, chosen.get(1), ColumnRole.TEMPERATURE),
                chosen.stream().skip(2).findFirst().map(column -> plain(table, column, ColumnRole.SALINITY)),
                options.salinity());
    }

    private static int only(TextTable table, Pattern names, String quantity) {
        List<Integer> found = headed(table, names);
        if (found.size() != 1) {
            throw table.source()
                    .error(
                            table.usual().line(),
                            (found.isEmpty() ? "no column is" : "several columns are") + " headed as the " + quantity
                                    + ": name the depth, the temperature and the salinity, as in columns: [1, 2, 3], or give salinity: 35");
        }
        return found.get(0);
    }

    private static TakenColumn plain(TextTable table, int number, ColumnRole role) {
        return new TakenColumn(number, role, table.heading(number), Optional.empty(), false);
    }

    /** Those of the level, the temperature and any salinity. */
    List<Measured> rows(TextTable table) {
        return MeasuredRows.of(
                table,
                Stream.concat(Stream.of(level, temperature), salinity.stream()).toList());
    }

    /** For one of those, at a depth in metres. */
    double speed(Measured row, double depth) {
        return Seawater.of(row.get(1), salinity.isPresent() ? row.get(2) : givenSalinity.orElseThrow())
                .soundSpeed(depth);
    }

    String described(List<Measured> rows) {
        return temperature.described(rows, 1)
                + salinity.map(column -> ", " + column.described(rows, 2)).orElse("");
    }
}
