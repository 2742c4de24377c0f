package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.value.Complex;

/** A table of the frequency, and the real and imaginary parts of a normalised impedance. */
public final class ImpedanceFile {
    private static final List<ColumnRole> ROLES =
            List.of(ColumnRole.FREQUENCY, ColumnRole.RESISTANCE, ColumnRole.REACTANCE);

    /** In a heading: an impedance that was not divided by that of the air. */
    private static final Pattern ABSOLUTE = Pattern.compile("(?i).*(\\bpa\\b|pas|rayl|kg|\\bn ?s\\b).*");

    private final SourceFile source;
    private final List<TakenColumn> columns = new ArrayList<>();
    private final List<MeasuredRows.Measured> rows;
    private final boolean kilohertz;

    public ImpedanceFile(byte[] bytes, SourceFile source, TableOptions options) {
        this.source = source;
        TextTable table = TextTable.read(bytes, source, options, ColumnRole.namesAny(ROLES));
        List<Integer> chosen = chosen(table, options);
        for (int k = 0; k < ROLES.size(); k++) {
            ColumnHeading heading = table.heading(chosen.get(k));
            if (k > 0 && ABSOLUTE.matcher(heading.key() + " " + heading.unit()).matches()) {
                throw source.error(
                        heading.line(),
                        "Z must be divided by that of the air, which is about 413 Pa·s/m, and so have no unit");
            }
            columns.add(new TakenColumn(chosen.get(k), ROLES.get(k), heading, Optional.empty(), true));
        }
        kilohertz = (columns.get(0).heading().name() + columns.get(0).heading().unit())
                .toLowerCase(Locale.ROOT)
                .contains("khz");
        rows = MeasuredRows.of(table, columns);
    }

    /** Those that the script names, or that the headings do; or with no headings, the three that there are. */
    private List<Integer> chosen(TextTable table, TableOptions options) {
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.FREQUENCY, ColumnRole.RESISTANCE);
        List<Integer> chosen = !options.columns().isEmpty()
                ? choice.given(options, ROLES.size())
                : table.headings().isEmpty() ? table.numeric() : choice.named(ROLES);
        if (chosen.size() != ROLES.size() || Set.copyOf(chosen).size() < chosen.size()) {
            throw source.error(
                    0,
                    "it is unclear which columns are the frequency, and the real and imaginary parts of Z: name them, as in columns: [1, 2, 3]");
        }
        return chosen;
    }

    /** What was taken, in one line. */
    public String report() {
        return source.name() + ": " + rows.size() + " rows, "
                + IntStream.range(0, columns.size())
                        .mapToObj(k -> columns.get(k).described(rows, k) + (k > 0 ? "" : kilohertz ? " kHz" : " Hz"))
                        .collect(Collectors.joining(", "));
    }

    /** By the frequency in hertz. */
    public Map<Double, Complex> impedances() {
        Map<Double, Complex> table = new TreeMap<>();
        for (MeasuredRows.Measured row : rows) {
            if (table.put(row.get(0) * (kilohertz ? 1000 : 1), new Complex(row.get(1), row.get(2))) != null) {
                throw source.error(row.line(), "this frequency has come before");
            }
        }
        return table;
    }
}
