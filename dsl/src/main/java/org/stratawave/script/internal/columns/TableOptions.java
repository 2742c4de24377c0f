package org.stratawave.script.internal.columns;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/**
 * What a script says of a table, which settles whatever the file leaves open.
 *
 * @param columns names, or numbers from 1; or none
 * @param units one for each column that is taken, or none. An empty one is left to the file.
 * @param salinity that of a cast which has none
 */
public record TableOptions(List<Object> columns, List<String> units, OptionalDouble salinity) {
    public static final TableOptions NONE = new TableOptions(List.of(), List.of());

    public TableOptions(List<Object> columns, List<String> units) {
        this(columns, units, OptionalDouble.empty());
    }

    public static TableOptions of(Options options) {
        return new TableOptions(
                list(options, "columns"),
                list(options, "units").stream().map(String::valueOf).toList(),
                options.has("salinity") ? OptionalDouble.of(options.number("salinity")) : OptionalDouble.empty());
    }

    private static List<Object> list(Options options, String key) {
        return options.has(key)
                ? Values.list(options.get(key), key).stream()
                        .map(item -> Objects.requireNonNullElse(item, ""))
                        .toList()
                : List.of();
    }

    boolean names(ColumnHeading heading) {
        return columns.stream().anyMatch(column -> heading.isCalled(column.toString()));
    }

    String unit(int place) {
        return place < units.size() ? units.get(place) : "";
    }

    /** For so many columns that are taken. */
    void requireUnits(int count) {
        if (!units.isEmpty() && units.size() != count) {
            throw Values.mistake(
                    "units",
                    "a list of " + count + ", one for each column that is taken, with '' for the file's own",
                    units);
        }
    }
}
