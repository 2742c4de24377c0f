package org.stratawave.script.internal.table;

import groovy.lang.Closure;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.syntax.Spelling;

/** The results of a study: a list of rows, each a map from column to value. A missing value is null. */
public sealed class Table extends AbstractList<Map<String, @Nullable Object>> implements Serializable
        permits BandTable, PulseTable {
    /** Rows that are printed: about as many as a terminal holds. */
    private static final int SHOWN = 40;

    private final List<String> columns;
    private final List<String> parameters;
    private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();

    /** The parameters are the columns that were varied. */
    public Table(
            List<String> columns,
            List<String> parameters,
            List<? extends Map<String, ? extends @Nullable Object>> given) {
        this.columns = List.copyOf(columns);
        this.parameters = List.copyOf(parameters);
        for (Map<String, ? extends @Nullable Object> values : given) {
            Map<String, @Nullable Object> row = new Row();
            columns.forEach(column -> row.put(column, values.get(column)));
            rows.add(Collections.unmodifiableMap(row));
        }
    }

    /** A misspelt column is an error, where a plain map would give null and a filter would pass nothing. */
    static final class Row extends LinkedHashMap<String, @Nullable Object> {
        @Override
        public @Nullable Object get(Object column) {
            if (!containsKey(column)) {
                throw unknown(String.valueOf(column), List.copyOf(keySet()));
            }
            return super.get(column);
        }

        Description describe() {
            return Description.of("Row");
        }
    }

    private static IllegalArgumentException unknown(String column, List<String> known) {
        String hint = Spelling.hint(column, known);
        return new IllegalArgumentException("the table has no column '" + column + "'"
                + (hint.isEmpty() ? ". It has " + String.join(", ", known) : hint));
    }

    public List<String> columns() {
        return columns;
    }

    public List<String> parameters() {
        return parameters;
    }

    public List<@Nullable Object> column(String name) {
        if (!columns.contains(name)) {
            throw unknown(name, columns);
        }
        List<@Nullable Object> values = new ArrayList<>();
        rows.forEach(row -> values.add(row.get(name)));
        return values;
    }

    @Override
    public Map<String, @Nullable Object> get(int index) {
        return rows.get(index);
    }

    /** How Groovy reads table.name. */
    public Series get(String name) {
        return new Series(column(name));
    }

    public Table where(Closure<?> test) {
        return new Table(
                columns,
                parameters,
                rows.stream()
                        .filter(row -> DefaultTypeTransformation.castToBoolean(test.call(row)))
                        .toList());
    }

    /** Groovy's own would give a plain list, which could not be plotted. */
    public Table findAll(Closure<?> test) {
        return where(test);
    }

    @Override
    public int size() {
        return rows.size();
    }

    /** As a file shows it. */
    public Table written() {
        return this;
    }

    @Override
    public String toString() {
        return text("%.5g");
    }

    /** Aligned, with a format for real numbers, and cut short if long. */
    public final String text(String format) {
        List<StringBuilder> lines = new ArrayList<>();
        for (String column : columns) {
            List<String> cells = new ArrayList<>(List.of(column));
            rows.stream().limit(SHOWN).forEach(row -> cells.add(brief(row.get(column), format)));
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                if (lines.size() == i) {
                    lines.add(new StringBuilder());
                }
                lines.get(i)
                        .append(cells.get(i))
                        .append(" ".repeat(width + 2 - cells.get(i).length()));
            }
        }
        return String.join(
                        "\n",
                        lines.stream()
                                .map(line -> line.toString().stripTrailing())
                                .toList())
                + (size() > SHOWN ? "\nand " + (size() - SHOWN) + " more rows" : "");
    }

    private static String brief(@Nullable Object value, String format) {
        return value instanceof Double number
                ? String.format(Locale.ROOT, format, number)
                : value == null ? "" : value.toString();
    }

    Description describe() {
        return Description.of("Table");
    }
}
