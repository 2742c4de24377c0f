package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stratawave.script.internal.columns.NumberColumns.Pair;
import org.stratawave.script.internal.columns.NumberColumns.RowBlock;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.value.Point;

/** Reads an open run of points, such as a section of the ground. */
public final class PointRun {
    private static final NumberColumns.ColumnNames NAMES = new NumberColumns.ColumnNames(
            List.of("dist(ance)?|range|chainage", "x", "station|offset"),
            List.of("elev(ation)?|height|alt(itude)?|ele", "depth", "z", "y", "level"));

    private PointRun() {}

    /** Two points or more, in the order of the file. A column headed depth gives y = −depth. Lengths are turned into a unit of so many metres, unless that is zero. */
    public static List<Point> read(byte[] bytes, String name, double unit, Consumer<String> warnings) {
        SourceFile source = new SourceFile(name, warnings);
        List<RowBlock> blocks = NumberColumns.read(TextFile.decode(bytes, name), source, NAMES);
        List<Pair> rows = CountLine.without(joined(blocks, source), false, source);
        if (rows.size() < 2) {
            throw source.error(rows.get(0).line(), "this is the only point, and two or more are needed");
        }
        boolean depths = blocks.get(0).headings().get(1).contains("depth");
        if (depths
                && rows.stream().allMatch(row -> row.second() <= 0)
                && rows.stream().anyMatch(row -> row.second() < 0)) {
            throw source.error(
                    rows.get(0).line(), "no depth is positive: if these are heights, head the column 'elevation'");
        }
        List<LengthUnit> units = blocks.get(0).units();
        int line = rows.get(0).line();
        if (unit == 0 && units.stream().anyMatch(each -> each.metres() > 0 && each.metres() != 1)) {
            source.warn(
                    line,
                    "the script has no unit of length yet, so the numbers were taken as they stand: give acoustics or optics first");
        }
        double across = units.get(0).factorTo(unit, source, line),
                up = (depths ? -1 : 1) * units.get(1).factorTo(unit, source, line);
        return rows.stream()
                .map(row -> new Point(across * row.first(), up * row.second() + 0.0))
                .toList();
    }

    /** The rows of one table. Blank lines may part them, as long as the first column does not turn back there. */
    public static List<Pair> joined(List<RowBlock> blocks, SourceFile source) {
        List<Pair> rows = new ArrayList<>(blocks.get(0).pairs());
        for (RowBlock block : blocks.subList(1, blocks.size())) {
            double last = rows.get(rows.size() - 1).first();
            if (block.textLine() > 0) {
                throw source.error(
                        block.textLine(),
                        "expected numbers, since they go on at line " + block.line()
                                + ": start a note with #, and keep one table in the file");
            } else if (rows.size() > 1
                    && (block.pairs().get(0).first() - last)
                                    * (last - rows.get(0).first())
                            < 0) {
                throw source.error(
                        block.line(), "a second run seems to start here: keep one, or close the gap if they are one");
            }
            rows.addAll(block.pairs());
        }
        return rows;
    }
}
