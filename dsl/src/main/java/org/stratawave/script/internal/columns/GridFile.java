package org.stratawave.script.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.script.internal.file.SourceFile;

/** Three columns of a table: x or the range, the height or depth, and the sound speed, the refractive index or k². Its rows may be in any order. */
public final class GridFile {
    private static final Map<String, ColumnRole> QUANTITIES =
            Map.of("speed", ColumnRole.SPEED, "index", ColumnRole.INDEX, "k2", ColumnRole.SQUARE);

    /** From this rank on, a heading such as 'station' may number the profiles, and not place them. */
    private static final int NUMBERED = 4;

    private final SourceFile source;
    private final List<TakenColumn> columns;
    private final List<MeasuredRows.Measured> rows;

    /** The name of the option that takes its values. */
    public final String quantity;

    private GridFile(TextTable table, List<Integer> chosen, String quantity, TableOptions options) {
        source = table.source();
        this.quantity = quantity;
        options.requireUnits(3);
        List<ColumnRole> roles = roles(quantity);
        columns = IntStream.range(0, 3)
                .mapToObj(k -> TakenColumn.of(table, chosen.get(k), roles.get(k), options.unit(k)))
                .toList();
        rows = MeasuredRows.of(table, columns);
        ColumnHeading level = columns.get(1).heading();
        if (level.key().contains("pres") || !(ColumnRole.isDepth(level) || ColumnRole.isHeight(level))) {
            throw source.error(
                    level.line(),
                    "it is unclear whether " + table.name(chosen.get(1))
                            + " is a depth or a height: head it depth, height or y");
        }
    }

    private static List<ColumnRole> roles(String quantity) {
        return List.of(ColumnRole.DISTANCE, ColumnRole.LEVEL, Objects.requireNonNull(QUANTITIES.get(quantity)));
    }

    /** So that an empty column is named, where otherwise only the choice of columns would be called unclear. */
    private static void requireNoEmptyColumn(TextTable table, String quantity) {
        roles(quantity).forEach(new ColumnChoice(table, ColumnRole.DISTANCE, ColumnRole.LEVEL)::requireNoEmptyColumn);
    }

    private static TextTable table(byte[] bytes, SourceFile source, TableOptions options) {
        return TextTable.read(
                bytes,
                source,
                options,
                ColumnRole.namesAny(List.of(ColumnRole.LEVEL, ColumnRole.SPEED, ColumnRole.INDEX, ColumnRole.SQUARE)));
    }

    /** Those that the script names, or else that their headings do. It is empty if one is missing. */
    private static List<Integer> chosen(TextTable table, String quantity, TableOptions options) {
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.DISTANCE, ColumnRole.LEVEL);
        if (!options.columns().isEmpty()) {
            return options.columns().size() == 3 ? choice.given(options, 3) : List.of();
        }
        List<Integer> found = choice.named(roles(quantity)).stream().distinct().toList();
        return found.size() == 3 ? found : List.of();
    }

    /** That of a body, whose quantity its heading tells. */
    public static GridFile ofBody(byte[] bytes, SourceFile source, TableOptions options) {
        TextTable table = table(bytes, source, options);
        List<String> possible = QUANTITIES.keySet().stream()
                .sorted()
                .filter(key -> {
                    List<Integer> own = chosen(table, key, options);
                    return !own.isEmpty()
                            && roles(key).get(2).rank(table.heading(own.get(2))).isPresent();
                })
                .toList();
        if (possible.isEmpty()) {
            QUANTITIES.keySet().stream().sorted().forEach(key -> requireNoEmptyColumn(table, key));
        }
        if (possible.size() != 1) {
            throw source.error(
                    0,
                    possible.isEmpty()
                            ? "a table of a body has a row for each point, with columns headed x; y, height or depth; and speed, index or k2"
                            : "there are columns for " + String.join(" and ", possible)
                                    + ": name the three that are meant, as in columns: ['x', 'y', '" + possible.get(0)
                                    + "']");
        }
        return new GridFile(table, chosen(table, possible.get(0), options), possible.get(0), options);
    }

    /**
     * Sound speeds at several ranges. It is empty for one profile, as a cast from a drifting ship is: there the depths never start again at a new range.
     *
     * @param said whether the script says that there are several. Otherwise any columns that it names are those of a cast.
     */
    public static Optional<GridFile> ofRanges(byte[] bytes, SourceFile source, TableOptions options, boolean said) {
        if (!said && !(options.columns().isEmpty() && hasSeveralProfiles(bytes, source.name(), options))) {
            return Optional.empty();
        }
        TextTable table = table(bytes, source, options);
        List<Integer> chosen = chosen(table, "speed", options);
        if (chosen.isEmpty()) {
            requireNoEmptyColumn(table, "speed");
            throw source.error(
                    0,
                    "it is unclear which columns are the range, the depth and the speed: name them, as in columns: [1, 2, 3]");
        }
        return Optional.of(new GridFile(table, chosen, "speed", options));
    }

    /** False unless it plainly has. Whatever is unclear in any other table is for the reader of one profile to say. */
    private static boolean hasSeveralProfiles(byte[] bytes, String name, TableOptions options) {
        try {
            TextTable table = table(bytes, new SourceFile(name, warning -> {}), options);
            List<Integer> chosen = chosen(table, "speed", options);
            return !chosen.isEmpty()
                    && ColumnRole.DISTANCE.rank(table.heading(chosen.get(0))).orElseThrow() < NUMBERED
                    && overlap(table.values(chosen.get(0)), table.values(chosen.get(1)));
        } catch (IllegalArgumentException unclear) {
            return false;
        }
    }

    /** Whether the first depths are at more than one range. */
    private static boolean overlap(double[] ranges, double[] levels) {
        Map<Double, DoubleSummaryStatistics> spans = IntStream.range(0, Math.min(ranges.length, levels.length))
                .boxed()
                .collect(Collectors.groupingBy(k -> ranges[k], Collectors.summarizingDouble(k -> levels[k])));
        double from = spans.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getMin)
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(Double.NaN);
        return spans.values().stream()
                        .filter(span -> span.getMin() <= from && span.getMax() > from)
                        .count()
                > 1;
    }

    public boolean inDepths() {
        return ColumnRole.isDepth(columns.get(1).heading());
    }

    /** By x and then by y, in a unit of so many metres, which is zero if the script has none. */
    public NavigableMap<Double, NavigableMap<Double, Double>> values(double unit) {
        double[] factors = TakenColumn.toLengths(
                columns.subList(0, 2), unit, source, rows.get(0).line());
        double across = factors[0],
                up = (inDepths() ? -1 : 1) * factors[1],
                size = columns.get(2).unitSize();
        NavigableMap<Double, NavigableMap<Double, Double>> all = new TreeMap<>();
        for (MeasuredRows.Measured row : rows) {
            double value = size * row.get(2);
            Double before = all.computeIfAbsent(across * row.get(0) + 0.0, key -> new TreeMap<>())
                    .put(up * row.get(1) + 0.0, value);
            if (before != null && before != value) {
                throw source.error(row.line(), "this place has come before, with another value");
            } else if (!quantity.equals("k2") && !(value > 0)) {
                throw source.error(row.line(), "the " + columns.get(2).role().label() + " must be positive");
            }
        }
        return all;
    }

    /** A complaint about the whole of it. */
    public IllegalArgumentException error(String cause) {
        return source.error(0, cause);
    }

    /** What was taken, in one line. */
    public String report() {
        return TakenColumn.report(source, columns, rows);
    }
}
