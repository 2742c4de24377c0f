package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawave.script.internal.argument.Values;

/** Chooses a table's columns for two quantities. Where two choices are plausible it stops, and says how to make one. */
record ColumnChoice(TextTable table, ColumnRole first, ColumnRole second) {
    /** Those that the script names in columns:, of which there must be from two to so many. */
    List<Integer> given(TableOptions options, int most) {
        if (options.columns().size() < 2 || options.columns().size() > most) {
            throw Values.mistake(
                    "columns",
                    "a list of that for the " + first.label() + " and that for the " + second.label(),
                    options.columns());
        }
        List<Integer> chosen = options.columns().stream().map(this::called).toList();
        if (Set.copyOf(chosen).size() < chosen.size()) {
            throw Values.mistake("columns", "a list of different columns", options.columns());
        }
        return chosen;
    }

    private int called(Object name) {
        List<Integer> found = table.numeric().stream()
                .filter(column -> name instanceof Number number
                        ? number.doubleValue() == column + 1
                        : table.heading(column).isCalled(name.toString()))
                .toList();
        if (found.size() != 1) {
            throw table.source()
                    .error(
                            0,
                            (found.isEmpty() ? "no column of numbers is " : "several columns are ")
                                    + (name instanceof Number ? "number " + name : "called '" + name + "'")
                                    + ". There are " + listed(table.numeric()) + ", and their numbers count from 1");
        }
        return found.get(0);
    }

    /** By their names; or else the two that there are, in the order of the file. */
    List<Integer> usual() {
        OptionalInt one = named(first, -1), other = named(second, one.orElse(-1));
        if (one.isEmpty()) {
            requireNoEmptyColumn(first);
        }
        if (other.isEmpty()) {
            requireNoEmptyColumn(second);
        }
        List<Integer> free = free();
        if (one.isEmpty() && other.isEmpty()) {
            if (free.size() != 2) {
                throw unclear("there are " + free.size() + " columns of numbers, and none is headed as the "
                        + first.label() + " or the " + second.label());
            } else if (table.numeric().size() > 2
                    && !free.equals(table.numeric().subList(0, 2))) {
                table.source()
                        .warn(
                                table.usual().line(),
                                listed(free)
                                        + " were read, since the others only count or never change. columns: can say so");
            }
            return List.of(unlessOther(free.get(0), first), unlessOther(free.get(1), second));
        }
        int known = one.isPresent() ? one.getAsInt() : other.getAsInt();
        return List.of(one.orElseGet(() -> remaining(known, first)), other.orElseGet(() -> remaining(known, second)));
    }

    /** Beyond two, those that only count or never change are set aside. */
    private List<Integer> free() {
        List<Integer> all = table.numeric(),
                varying = all.stream().filter(table::varies).toList();
        if (all.size() <= 2 || all.subList(0, 2).containsAll(varying)) {
            return all.subList(0, 2);
        }
        boolean decimalCommas =
                all.size() > 3 && table.headings().isEmpty() && table.usual().separator() == ',';
        return decimalCommas
                ? all
                : varying.size() == 3 && table.counts(varying.get(0)) ? varying.subList(1, 3) : varying;
    }

    private int remaining(int taken, ColumnRole role) {
        List<Integer> rest = free().stream().filter(column -> column != taken).toList();
        if (rest.size() != 1) {
            throw unclear("no column is headed as the " + role.label());
        }
        return unlessOther(rest.get(0), role);
    }

    private int unlessOther(int column, ColumnRole role) {
        if (role.excludes(table.heading(column))) {
            throw unclear("the column " + table.name(column) + " is no " + role.label());
        }
        return column;
    }

    /** The column, other than one that is taken, whose heading names a quantity best. */
    OptionalInt named(ColumnRole role, int taken) {
        Map<Integer, List<Integer>> byRank = new TreeMap<>();
        for (int column : table.numeric()) {
            if (column != taken
                    && !(role.isVague(table.heading(column))
                            && table.counts(column)
                            && table.numeric().size() > 2)) {
                // A column that never changes, such as a station's depth, comes after all that do.
                role.rank(table.heading(column))
                        .ifPresent(rank -> byRank.computeIfAbsent(
                                        rank + (table.varies(column) ? 0 : 100), key -> new ArrayList<>())
                                .add(column));
            }
        }
        List<Integer> best = byRank.values().stream().findFirst().orElse(List.of());
        if (best.size() > 1) {
            throw unclear("it is unclear which of " + listed(best) + " is the " + role.label());
        }
        return best.stream().mapToInt(Integer::intValue).findFirst();
    }

    /** Those whose headings name some quantities, in that order. A quantity that none names is left out. */
    List<Integer> named(List<ColumnRole> roles) {
        return roles.stream().flatMap(role -> named(role, -1).stream().boxed()).toList();
    }

    /** For a quantity that no column of numbers is headed as: if an empty one is, no other may be taken in its place. */
    void requireNoEmptyColumn(ColumnRole role) {
        for (int column = 0; column < table.headings().size(); column++) {
            if (role.rank(table.heading(column)).isPresent() && table.isEmpty(column)) {
                throw table.source()
                        .error(
                                table.heading(column).line(),
                                "the column " + table.name(column) + " is empty, so there is no " + role.label()
                                        + ": fill it in, or name others with columns:");
            }
        }
    }

    private String listed(List<Integer> columns) {
        return columns.stream()
                .map(table::name)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?!.*, )", " and ");
    }

    IllegalArgumentException unclear(String cause) {
        List<Integer> all = table.numeric();
        String example = Stream.of(all.get(0), all.get(all.size() - 1))
                .map(column -> table.heading(column).name().isEmpty() ? String.valueOf(column + 1) : table.name(column))
                .collect(Collectors.joining(", "));
        boolean commas =
                table.headings().isEmpty() && all.size() > 3 && table.usual().separator() == ',';
        return table.source()
                .error(
                        table.headings().stream()
                                .mapToInt(ColumnHeading::line)
                                .filter(line -> line > 0)
                                .findFirst()
                                .orElse(table.usual().line()),
                        cause + ": name the " + first.label() + " and the " + second.label() + ", as in columns: ["
                                + example + "]"
                                + (commas ? ". With decimal commas, separate the columns by semicolons" : "")
                                + (second.equals(ColumnRole.SPEED)
                                                && table.headings().stream()
                                                        .anyMatch(each ->
                                                                each.key().matches("t|.*(temp|wind).*"))
                                        ? ". In air the speed is 331.3*sqrt(1 + T/273.15) at T °C, plus the wind along x"
                                        : ""));
    }
}
