package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stratawave.script.internal.file.SourceFile;

/** A table of the time and a signal's value. */
public final class SignalFile {
    private static final Pattern TIME = Pattern.compile("t|times?|zeit|temps|secs?|seconds|(time|t)? ?[mµμu]?s");

    /** In seconds. */
    private static final Map<String, Double> UNITS = Map.of(
            "", 1d, "s", 1d, "sec", 1d, "secs", 1d, "seconds", 1d, "ms", 1e-3, "msec", 1e-3, "us", 1e-6, "µs", 1e-6,
            "μs", 1e-6);

    private final SourceFile source;
    private final List<TakenColumn> columns = new ArrayList<>();
    private final List<MeasuredRows.Measured> rows;
    private final String unit;

    public SignalFile(byte[] bytes, SourceFile source, TableOptions options) {
        this.source = source;
        TextTable table = TextTable.read(bytes, source, options, SignalFile::isTime);
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.TIME, ColumnRole.SIGNAL);
        List<Integer> chosen = options.columns().isEmpty()
                ? table.numeric().stream()
                        .sorted(Comparator.comparing(column -> !isTime(table.heading(column))))
                        .toList()
                : choice.given(options, 2);
        if (chosen.size() != 2) {
            throw choice.unclear("there must be two columns of numbers, but there are " + chosen.size());
        }
        for (ColumnRole role : List.of(ColumnRole.TIME, ColumnRole.SIGNAL)) {
            int number = chosen.get(columns.size());
            columns.add(new TakenColumn(number, role, table.heading(number), Optional.empty(), true));
        }
        ColumnHeading time = columns.get(0).heading();
        String named = time.name().toLowerCase(Locale.ROOT).replaceFirst(".*[_ /]", "");
        unit = !options.unit(0).isEmpty()
                ? options.unit(0)
                : !time.unit().isEmpty() ? time.unit().toLowerCase(Locale.ROOT) : UNITS.containsKey(named) ? named : "";
        if (!UNITS.containsKey(unit)) {
            throw source.error(
                    time.line(), "'" + unit + "' is no known unit of time: give s, ms or us, as in units: ['ms', '']");
        }
        rows = MeasuredRows.of(table, columns);
        for (int k = 1; k < rows.size(); k++) {
            if (!(rows.get(k).get(0) > rows.get(k - 1).get(0))) {
                throw source.error(rows.get(k).line(), "the times must increase");
            }
        }
    }

    private static boolean isTime(ColumnHeading heading) {
        return TIME.matcher(heading.key()).matches();
    }

    /** What was taken, as the subject of a sentence. */
    public String report() {
        return source.name() + ", with " + rows.size() + " rows, "
                + columns.get(0).described(rows, 0) + " " + (unit.isEmpty() ? "s" : unit) + " and "
                + columns.get(1).described(rows, 1) + ",";
    }

    /** In seconds. */
    public double[] times() {
        double seconds = Objects.requireNonNull(UNITS.get(unit));
        return rows.stream().mapToDouble(row -> row.get(0) * seconds).toArray();
    }

    public double[] values() {
        return rows.stream().mapToDouble(row -> row.get(1)).toArray();
    }
}
