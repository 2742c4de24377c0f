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
import java.util.stream.Stream;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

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
        List<ColumnRole> roles =
                List.of(ColumnRole.DISTANCE, ColumnRole.LEVEL, Objects.requireNonNull(QUANTITIES.get(quantity)));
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

    private static TextTable table(byte[] bytes, SourceFile source, TableOptions options) {
        return TextTable.of(
                TextFile.decode(bytes, source.name()),
                source,
                heading -> Stream.concat(Stream.of(ColumnRole.LEVEL), QUANTITIES.values().stream())
                                .anyMatch(role -> role.rank(heading).isPresent())
                        || options.names(heading));
    }

    /** Those that the script names, or else that their headings do. It is empty if one is missing. */
    private static List<Integer> chosen(TextTable table, String quantity, TableOptions options) {
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.DISTANCE, ColumnRole.LEVEL);
        if (!options.columns().isEmpty()) {
            return options.columns().size() == 3 ? choice.given(options, 3) : List.of();
        }
        List<Integer> found = Stream.of(
                        ColumnRole.DISTANCE, ColumnRole.LEVEL, Objects.requireNonNull(QUANTITIES.get(quantity)))
                .flatMap(role -> choice.named(role, -1).stream().boxed())
                .distinct()
                .toList();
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
                            && Objects.requireNonNull(QUANTITIES.get(key))
                                    .rank(table.heading(own.get(2)))
                                    .isPresent();
                })
                .toList();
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

    /** Sound speeds at several ranges. It is empty for one profile, as a cast from a drifting ship is: there the depths never start again at a new range. */
    public static Optional<GridFile> ofRanges(byte[] bytes, SourceFile source, TableOptions options, boolean said) {
        // Unless the script says so, three columns that it names are those of a cast: its level, temperature and
        // salinity.
        List<Integer> chosen = said
                ? chosen(table(bytes, new SourceFile(source.name(), warning -> {}), options), "speed", options)
                : options.columns().isEmpty() ? ofSection(bytes, source, options) : List.of();
        if (said && chosen.isEmpty()) {
            throw source.error(
                    0,
                    "it is unclear which columns are the range, the depth and the speed: name them, as in columns: [1, 2, 3]");
        }
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(new GridFile(table(bytes, source, options), chosen, "speed", options));
    }

    /** Empty unless it is plainly one. Whatever is unclear in any other is for the reader of one profile to say. */
    private static List<Integer> ofSection(byte[] bytes, SourceFile source, TableOptions options) {
        try {
            TextTable table = table(bytes, new SourceFile(source.name(), warning -> {}), options);
            List<Integer> chosen = chosen(table, "speed", options);
            return !chosen.isEmpty()
                            && ColumnRole.DISTANCE
                                            .rank(table.heading(chosen.get(0)))
                                            .orElseThrow()
                                    < NUMBERED
                            && overlap(table.values(chosen.get(0)), table.values(chosen.get(1)))
                    ? chosen
                    : List.of();
        } catch (IllegalArgumentException unclear) {
            return List.of();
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

    /** By x and then by y, in a unit of so many metres; or as they stand if the file names no unit, or that is zero. */
    public NavigableMap<Double, NavigableMap<Double, Double>> values(double unit) {
        double across = columns.get(0).toLength(unit, source),
                up = (inDepths() ? -1 : 1) * columns.get(1).toLength(unit, source),
                size = columns.get(2).unit().map(ColumnUnit::size).orElse(1.0);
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
        return source.name() + ": " + rows.size() + " rows, "
                + IntStream.range(0, 3)
                        .mapToObj(k -> columns.get(k).described(rows, k))
                        .collect(Collectors.joining(", "));
    }
}
