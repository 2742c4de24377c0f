package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stratawave.script.internal.columns.MeasuredRows.Measured;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.value.Point;

/** A section of the ground: elevations or depths, by the distance along it or by places on a map. */
public final class SectionFile {
    /** Places on a map lie along a straight section if none is farther from it than this share of its length. */
    private static final double STRAIGHT = 0.02;

    private final SourceFile source;

    /** The distance, or an easting and a northing; and last the level. */
    private final List<TakenColumn> columns = new ArrayList<>();

    private final List<Measured> rows;

    public SectionFile(byte[] bytes, SourceFile source, TableOptions options) {
        this.source = source;
        TextTable table = TextTable.read(
                bytes,
                source,
                options,
                ColumnRole.namesAny(List.of(ColumnRole.DISTANCE, ColumnRole.ELEVATION, ColumnRole.NORTHING)));
        ColumnChoice choice = new ColumnChoice(table, ColumnRole.DISTANCE, ColumnRole.ELEVATION);
        List<Integer> chosen = options.columns().isEmpty() ? usual(table, choice) : choice.given(options, 3);
        options.requireUnits(chosen.size());
        for (int k = 0; k < chosen.size(); k++) {
            ColumnRole role =
                    k == 0 ? ColumnRole.DISTANCE : k == chosen.size() - 1 ? ColumnRole.ELEVATION : ColumnRole.NORTHING;
            columns.add(TakenColumn.of(table, chosen.get(k), role, options.unit(k)));
        }
        rows = MeasuredRows.of(table, columns);
        if (columns.size() == 3 && options.columns().isEmpty() && !isStraight()) {
            throw source.error(
                    columns.get(0).heading().line(),
                    "the places " + table.name(chosen.get(0)) + " and " + table.name(chosen.get(1))
                            + " are not along a straight line, so it is unclear which"
                            + " columns are the section. For the distance along their path, name all three in columns:; or name two");
        }
    }

    /** On a map both coordinates may change along the section. */
    private static List<Integer> usual(TextTable table, ColumnChoice choice) {
        List<Integer> two = choice.usual();
        OptionalInt northing = table.heading(two.get(0)).key().matches("x|east.*")
                ? choice.named(ColumnRole.NORTHING, two.get(1))
                : OptionalInt.empty();
        return northing.isPresent() && table.varies(northing.getAsInt())
                ? List.of(two.get(0), northing.getAsInt(), two.get(1))
                : two;
    }

    private Point onMap(int row, double[] factors) {
        return new Point(
                factors[0] * rows.get(row).get(0), factors[1] * rows.get(row).get(1));
    }

    private boolean isStraight() {
        double[] same = {1, 1};
        Point start = onMap(0, same), chord = onMap(rows.size() - 1, same).minus(start);
        return IntStream.range(0, rows.size())
                .mapToObj(row -> onMap(row, same).minus(start))
                .allMatch(z -> Math.abs(z.x() * chord.y() - z.y() * chord.x()) <= STRAIGHT * chord.dot(chord));
    }

    /** What was taken, in one line. */
    public String report() {
        return TakenColumn.report(source, columns, rows)
                + (columns.size() == 3 ? "; x is the distance from the first place" : "");
    }

    /** In the order of the file. A column headed depth gives y = −depth; so does one whose heading does not tell, if depths are usual. Lengths are in a unit of so many metres, unless that is zero. */
    public List<Point> points(double unit, boolean usuallyDepths) {
        int last = columns.size() - 1, line = rows.get(0).line();
        ColumnHeading heading = columns.get(last).heading();
        boolean depths = ColumnRole.isDepth(heading) || (usuallyDepths && !ColumnRole.isHeight(heading));
        if (depths
                && rows.stream().allMatch(row -> row.get(last) <= 0)
                && rows.stream().anyMatch(row -> row.get(last) < 0)) {
            throw source.error(line, "no depth is positive: if these are heights, head the column 'elevation'");
        }
        double[] factors = TakenColumn.toLengths(columns, unit, source, line);
        List<Point> points = new ArrayList<>();
        double along = 0;
        for (int row = 0; row < rows.size(); row++) {
            along = last == 1
                    ? factors[0] * rows.get(row).get(0)
                    : along
                            + onMap(row, factors)
                                    .minus(onMap(Math.max(0, row - 1), factors))
                                    .length();
            points.add(new Point(
                    along, (depths ? -1 : 1) * factors[last] * rows.get(row).get(last) + 0.0));
            requireOneWay(points);
        }
        return points;
    }

    private void requireOneWay(List<Point> points) {
        int last = points.size() - 1;
        if (last > 1
                && (points.get(last).x() - points.get(last - 1).x())
                                * (points.get(last - 1).x() - points.get(0).x())
                        < 0) {
            throw source.error(
                    rows.get(last).line(),
                    "the distance turns back here, so the ground would overhang, or a second run starts: keep one, in order");
        }
    }
}
