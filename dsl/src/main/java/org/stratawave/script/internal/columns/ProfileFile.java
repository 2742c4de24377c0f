package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.columns.NumberColumns.Pair;
import org.stratawave.script.internal.columns.NumberColumns.RowBlock;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/** Two columns of a file: height or depth, and the sound speed, the refractive index or k². */
public final class ProfileFile {
    private static final NumberColumns.ColumnNames NAMES = new NumberColumns.ColumnNames(
            List.of("depth|dep", "height|alt(itude)?|elev(ation)?", "y", "z"),
            List.of(
                    "(sound|effective)[ _]?(speed|vel(ocity)?)|speed.of.sound",
                    "(sound_?)?(speed|vel(ocity)?)|celerity|ssp?|svp?|svel",
                    "index",
                    "k2",
                    "c|cp|v|n"));
    private static final Pattern OTHER_SPEED = Pattern.compile("(?i)\\b(km|ft|feet) ?(/|per )s(ec(ond)?)?\\b");

    private static final Pattern OTHER_QUANTITY = Pattern.compile("t|.*(wind|current|temp|salin|press|humid|densi).*");

    private final SourceFile source;
    private final List<Pair> rows;
    private final String heading;
    private final LengthUnit lengthUnit;
    private final double speedFactor;

    public ProfileFile(byte[] bytes, String name, Consumer<String> warnings) {
        source = new SourceFile(name, warnings);
        String text = TextFile.decode(bytes, name);
        List<RowBlock> blocks = NumberColumns.read(text, source, NAMES);
        List<Pair> given = CountLine.without(PointRun.joined(blocks, source), false, source);
        heading = blocks.get(0).headings().get(0);
        lengthUnit = blocks.get(0).units().get(0);
        String values = blocks.get(0).headings().get(1);
        if (OTHER_QUANTITY.matcher(values).matches()) {
            throw source.error(
                    given.get(0).line(),
                    "the column '" + values + "' is no sound speed or index: give one that is."
                            + " In air it is 331.3*sqrt(1 + T/273.15) at T °C, plus the wind along x");
        }
        if (given.size() < 2) {
            throw source.error(given.get(0).line(), "this is the only row, and a profile needs two or more");
        }
        rows = heading.isEmpty() && blocks.get(0).headings().get(1).isEmpty() && isTurned(given)
                ? given.stream()
                        .map(row ->
                                new Pair(row.line(), /* first= */ row.second(), /* second= */ row.first(), row.whole()))
                        .toList()
                : given;
        Matcher unit =
                OTHER_SPEED.matcher(text.lines().limit(given.get(0).line() - 1L).collect(Collectors.joining("\n")));
        speedFactor = !unit.find() ? 1 : unit.group(1).equalsIgnoreCase("km") ? 1000 : 0.3048;
        Pair wrong = outOfOrder(rows, Pair::first);
        if (wrong != null) {
            throw source.error(wrong.line(), "the heights are out of order here");
        }
    }

    /** With no header: the values are the column that keeps to a narrow positive range, while the other is in order. */
    private static boolean isTurned(List<Pair> rows) {
        return outOfOrder(rows, Pair::second) == null && isNarrow(rows, Pair::first) && !isNarrow(rows, Pair::second);
    }

    private static boolean isNarrow(List<Pair> rows, ToDoubleFunction<Pair> column) {
        DoubleSummaryStatistics range = rows.stream().mapToDouble(column).summaryStatistics();
        return range.getMin() > 0.6 * range.getMax();
    }

    private static @Nullable Pair outOfOrder(List<Pair> rows, ToDoubleFunction<Pair> column) {
        double way = column.applyAsDouble(rows.get(rows.size() - 1)) - column.applyAsDouble(rows.get(0));
        return IntStream.range(1, rows.size())
                .filter(k -> way * (column.applyAsDouble(rows.get(k)) - column.applyAsDouble(rows.get(k - 1))) < 0)
                .mapToObj(rows::get)
                .findFirst()
                .orElse(null);
    }

    /** By its heading, or else by what the script says, if that is not null. */
    public boolean inDepths(@Nullable Boolean said) {
        Boolean headed = heading.contains("dep")
                ? Boolean.TRUE
                : heading.matches(".*(height|alt|elev).*|y") ? Boolean.FALSE : null;
        if (headed == null && said == null) {
            throw source.error(
                    rows.get(0).line(),
                    "nothing says whether these are depths or heights: head the column so, or add depth: true or height: true");
        } else if (headed != null && said != null && !headed.equals(said)) {
            throw source.error(
                    rows.get(0).line(),
                    "the column is headed '" + heading + "', but the script takes it for "
                            + (said ? "depth" : "height"));
        }
        boolean depths = headed != null ? headed : Objects.requireNonNull(said);
        if (depths && rows.stream().allMatch(row -> row.first() <= 0)) {
            throw source.error(
                    rows.get(0).line(), "no depth is positive: if these are heights, head the column 'height'");
        }
        return depths;
    }

    /** As y, in a unit of so many metres; or as they stand if the file names no unit, or that is zero. */
    public double[] heights(boolean depths, double unit) {
        double factor = (depths ? -1 : 1)
                * lengthUnit.factorTo(unit, source, rows.get(0).line());
        return rows.stream().mapToDouble(row -> factor * row.first() + 0.0).toArray();
    }

    /** What a function makes of each value. Its complaint is placed at the line. */
    public <T> List<T> values(DoubleFunction<T> meaning) {
        List<T> values = new ArrayList<>();
        for (Pair row : rows) {
            try {
                values.add(meaning.apply(speedFactor * row.second()));
            } catch (IllegalArgumentException wrong) {
                throw (IllegalArgumentException) source.error(row.line(), String.valueOf(wrong.getMessage()))
                        .initCause(wrong);
            }
        }
        return values;
    }
}
