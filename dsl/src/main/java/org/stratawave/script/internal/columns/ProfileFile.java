package org.stratawave.script.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.material.Seawater;
import org.stratawave.script.internal.columns.MeasuredRows.Measured;
import org.stratawave.script.internal.file.SourceFile;

/** Two columns of a table: height or depth, and the sound speed, the refractive index or k². */
public final class ProfileFile {
    /** In metres a second: sound in any gas, liquid or solid. */
    private static final double SLOWEST = 30;

    private static final double FASTEST = 20_000;

    /** A speed that differs by this share from both its neighbours, which agree, is more likely a slip than a layer. */
    private static final double SPIKE = 0.25;

    /** What a profile gives by height. */
    public enum ProfileValue {
        SQUARED_WAVENUMBER,
        SPEED,
        INDEX,

        /** The sound speed, from the temperature and the salinity. */
        WATER
    }

    private final SourceFile source;
    private final TakenColumn level;
    private final TakenColumn value;

    /** What the sound speeds were found from, if they were. */
    private final String origin;

    private final List<Measured> rows;

    public ProfileFile(byte[] bytes, SourceFile source, ProfileValue quantity, TableOptions options) {
        this.source = source;
        ColumnRole role = switch (quantity) {
            case SQUARED_WAVENUMBER -> ColumnRole.SQUARE;
            case SPEED, WATER -> ColumnRole.SPEED;
            case INDEX -> ColumnRole.INDEX;
        };
        TextTable table = TextTable.read(bytes, source, options, ColumnRole.namesAny(List.of(ColumnRole.LEVEL, role)));
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.LEVEL, role);
        List<Measured> given;
        boolean derived = quantity == ProfileValue.WATER
                || (quantity == ProfileValue.SPEED && WaterColumns.standInForSpeed(table, options));
        if (derived) {
            WaterColumns water = WaterColumns.of(table, options);
            List<Measured> read = water.rows(table);
            level = water.level();
            value = new TakenColumn(-1, role, ColumnHeading.of(0, "sound speed"), ColumnUnit.exactly("m/s"), true);
            origin = water.described(read) + ", and by UNESCO's formula ";
            given = read.stream()
                    .map(row -> new Measured(
                            row.line(),
                            new double[] {row.get(0), at(row, () -> water.speed(row, depthOf(row)))},
                            false))
                    .toList();
        } else {
            List<Integer> chosen =
                    options.columns().isEmpty() ? inOrder(table, choice.usual()) : choice.given(options, 2);
            options.requireUnits(2);
            if (options.salinity().isPresent()) {
                throw new IllegalArgumentException(
                        "salinity: does not apply, since " + source.name() + " was read for its own sound speeds");
            }
            level = TakenColumn.of(table, chosen.get(0), ColumnRole.LEVEL, options.unit(0));
            value = TakenColumn.of(table, chosen.get(1), role, options.unit(1));
            origin = "";
            given = MeasuredRows.of(table, List.of(level, value));
        }
        if (level.heading().key().contains("pres") && level.unit().isEmpty()) {
            throw source.error(level.heading().line(), "the pressure has no unit: give it, as in units: ['dbar', '']");
        }
        rows = Cast.ordered(given, level.unitSize(), source);
        if (quantity == ProfileValue.SPEED && !derived) {
            requireSpeeds(table, choice, options.columns().isEmpty());
        }
    }

    /** In metres. */
    private double depthOf(Measured row) {
        double own = row.get(0) * level.unitSize();
        return isPressure() ? Seawater.depthAt(own) : ColumnRole.isHeight(level.heading()) ? -own : own;
    }

    /** With no names or units, the values are the column that keeps to a narrow positive range. */
    private static List<Integer> inOrder(TextTable table, List<Integer> columns) {
        boolean named = columns.stream()
                .anyMatch(column -> !table.heading(column).name().isEmpty());
        return !named
                        && isNarrow(table.values(columns.get(0)))
                        && !isNarrow(table.values(columns.get(1)))
                        && isMonotone(table.values(columns.get(1)))
                ? List.of(columns.get(1), columns.get(0))
                : columns;
    }

    private static boolean isNarrow(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return range.getMin() > 0.6 * range.getMax();
    }

    private static boolean isMonotone(double[] values) {
        return IntStream.range(1, values.length)
                .allMatch(k -> (values[k] - values[k - 1]) * (values[values.length - 1] - values[0]) >= 0);
    }

    private double[] column(int place) {
        return rows.stream().mapToDouble(row -> row.get(place)).toArray();
    }

    private void requireSpeeds(TextTable table, ColumnChoice choice, boolean guessed) {
        DoubleSummaryStatistics range = DoubleStream.of(column(1))
                .map(speed -> speed * value.unitSize())
                .summaryStatistics();
        String speeds = "sound speeds of " + TakenColumn.brief(range.getMin()) + " to "
                + TakenColumn.brief(range.getMax()) + " m/s";
        boolean named =
                ColumnRole.SPEED.rank(value.heading()).isPresent() && !ColumnRole.SPEED.isVague(value.heading());
        if (range.getMax() < SLOWEST
                && guessed
                && !named
                && !value.heading().name().isEmpty()
                && !value.settled()) {
            throw choice.unclear(table.name(value.number()) + " would give " + speeds
                    + ", which is too slow, so it may be a wind or a current");
        } else if (value.settled()) {
            return;
        } else if (range.getMax() < SLOWEST) {
            source.warn(
                    rows.get(0).line(),
                    speeds + " are too slow for sound: say what they are in, as in units: ['', 'km/s'] or ['', 'm/s']");
        } else if (value.unit().isEmpty()
                && ((range.getMin() > 4600 && range.getMax() < 5300)
                        || (range.getMin() > 1000 && range.getMax() < 1200 && isInFeet(table)))) {
            String doubt = speeds + " are as plausible in ft/s: say which, as in units: ['', 'ft/s'] or ['', 'm/s']";
            if (isInFeet(table)) {
                throw source.error(rows.get(0).line(), doubt);
            }
            source.warn(rows.get(0).line(), doubt);
        }
        IntStream.range(0, rows.size()).forEach(this::requireSpeed);
    }

    private boolean isInFeet(TextTable table) {
        return level.unit().filter(unit -> unit.size() == 0.3048).isPresent()
                || table.notes().stream().anyMatch(note -> Headings.text(note).matches("(?i).*\\b(ft|feet|fps)\\b.*"));
    }

    private void requireSpeed(int row) {
        double own = rows.get(row).get(1),
                before = rows.get(row == 0 ? 1 : row - 1).get(1),
                after =
                        rows.get(
                                        row == 0
                                                ? Math.min(2, rows.size() - 1)
                                                : row + 1 < rows.size() ? row + 1 : Math.max(0, row - 2))
                                .get(1);
        boolean inner = row > 0 && row + 1 < rows.size(), agree = Math.abs(before / after - 1) < SPIKE / 5;
        if (own * value.unitSize() > FASTEST) {
            throw source.error(
                    rows.get(row).line(),
                    "no sound is as fast as " + TakenColumn.brief(own * value.unitSize())
                            + " m/s: mend it, or give units:");
        } else if (agree
                && rows.size() > 2
                && (inner ? Math.abs(own / before - 1) > SPIKE : Math.abs(Math.log(own / before)) > 2)) {
            source.warn(
                    rows.get(row).line(),
                    "the speed " + TakenColumn.brief(own)
                            + " is far from those beside it. If it is meant, give units:");
        }
    }

    /** What was taken, in one line. */
    public String report() {
        return source.name() + ": " + rows.size() + " rows, " + level.described(column(0))
                + (isPressure() ? " as depth at 45° latitude" : "") + ", " + origin + value.described(column(1));
    }

    private boolean isPressure() {
        return level.unit()
                .filter(unit -> unit.measure() == ColumnUnit.Measure.PRESSURE)
                .isPresent();
    }

    /** By its heading, or else by what the script says, if that is not null. */
    public boolean inDepths(@Nullable Boolean said) {
        ColumnHeading heading = level.heading();
        boolean downwards = ColumnRole.isDepth(heading) || isPressure();
        Boolean headed = downwards ? Boolean.TRUE : ColumnRole.isHeight(heading) ? Boolean.FALSE : null;
        int line = rows.get(0).line();
        if (headed == null && said == null) {
            throw source.error(
                    line,
                    "nothing says whether these are depths or heights: head the column so, or add depth: true or height: true");
        } else if (headed != null && said != null && !headed.equals(said)) {
            throw source.error(
                    line,
                    "the column is headed '" + heading.key() + "', but the script takes it for "
                            + (said ? "depth" : "height"));
        }
        boolean depths = headed != null ? headed : Objects.requireNonNull(said);
        if (depths && rows.stream().allMatch(row -> row.get(0) <= 0)) {
            throw source.error(line, "no depth is positive: if these are heights, head the column 'height'");
        }
        return depths;
    }

    /** As y, in a unit of so many metres; or as they stand if the file names no unit, or that is zero. */
    public double[] heights(boolean depths, double unit) {
        if (isPressure()) {
            return DoubleStream.of(column(0))
                    .map(pressure -> -Seawater.depthAt(pressure * level.unitSize()) / (unit == 0 ? 1 : unit) + 0.0)
                    .toArray();
        }
        double factor = (depths ? -1 : 1) * level.toLength(unit, source);
        return DoubleStream.of(column(0)).map(own -> factor * own + 0.0).toArray();
    }

    /** What a function makes of each value. */
    public <T> List<T> values(DoubleFunction<T> meaning) {
        return rows.stream()
                .map(row -> at(row, () -> meaning.apply(value.unitSize() * row.get(1))))
                .toList();
    }

    /** Any complaint is placed at the row's line. */
    private <T> T at(Measured row, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException wrong) {
            throw (IllegalArgumentException)
                    source.error(row.line(), String.valueOf(wrong.getMessage())).initCause(wrong);
        }
    }
}
