package org.stratawave.script.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.stratawave.script.internal.columns.CountLine;
import org.stratawave.script.internal.columns.LengthUnit;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.columns.NumberColumns.Pair;
import org.stratawave.script.internal.columns.NumberColumns.RowBlock;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.value.Point;

/** Makes outlines of columns of numbers. Blocks of rows may be parts of one outline, or each an outline of its own. */
final class PointFile {
    private static final NumberColumns.ColumnNames NAMES = new NumberColumns.ColumnNames(
            List.of("xs?|xpos", "lon|lng|long(itude)?|east(ing)?", "r|rho|radius"),
            List.of("ys?|ypos|y[ul]|yupper|ylower", "lat(itude)?|north(ing)?", "z", "theta|θ|phi|φ|angle"));

    private static final Pattern ANGLE = Pattern.compile("(theta|θ|phi|φ|angle).*");
    private static final Pattern NO_SURFACE = Pattern.compile("(?im)^\\W*(camber|chord|mean)( ?line)?\\W*$");
    private static final Pattern SURFACE =
            Pattern.compile("(?i)upper|lower|top|bottom|suction|pressure|extrados|intrados");

    /** One distance must be so many times another to tell anything. */
    private static final double CLEARLY = 1.5;

    /** Rows that belong together, and the block that they start in. */
    private record RowRun(List<Pair> rows, RowBlock block) {
        Point start() {
            return rows.get(0).point();
        }

        Point end() {
            return rows.get(rows.size() - 1).point();
        }

        double endGap() {
            return end().minus(start()).length();
        }

        double longestStep() {
            return IntStream.range(1, rows.size())
                    .mapToDouble(k ->
                            rows.get(k).point().minus(rows.get(k - 1).point()).length())
                    .max()
                    .orElse(0);
        }

        boolean isClosed() {
            return rows.size() > 3 && endGap() <= 1e-6 * longestStep();
        }

        boolean isOpen() {
            return endGap() > CLEARLY * longestStep();
        }
    }

    private final SourceFile source;

    private PointFile(SourceFile source) {
        this.source = source;
    }

    static List<Outline> read(String text, SourceFile source, DoubleConsumer units) {
        List<RowBlock> blocks = NumberColumns.read(text, source, NAMES);
        blocks.get(0).units().stream()
                .mapToDouble(LengthUnit::metres)
                .filter(metres -> metres > 0)
                .findFirst()
                .ifPresent(units);
        return new PointFile(source).outlines(blocks);
    }

    private List<Outline> outlines(List<RowBlock> all) {
        if (ANGLE.matcher(all.get(0).headings().get(1)).matches()) {
            throw source.error(all.get(0).line(), "a column is headed as an angle, but x and y are needed");
        }
        // Airfoil Tools adds a camber line and a chord line to the surface.
        List<RowBlock> surfaces = all.stream()
                .filter(block -> !NO_SURFACE.matcher(block.caption()).find())
                .toList();
        List<RowRun> runs = new ArrayList<>();
        (surfaces.isEmpty() ? all : surfaces).forEach(block -> runs.addAll(runs(block)));
        List<Pair> lednicer = lednicer(rowsOf(runs));
        if (!lednicer.isEmpty()) {
            requireNoText(runs);
            return List.of(outline(lednicer));
        }
        return grouped(runs).stream()
                .map(rows -> outline(CountLine.without(rows, true, source)))
                .toList();
    }

    private static Outline outline(List<Pair> rows) {
        return Outline.samples(
                rows.get(0).line(), rows.stream().map(Pair::point).toList());
    }

    private static List<Pair> rowsOf(List<RowRun> runs) {
        return runs.stream().flatMap(run -> run.rows.stream()).toList();
    }

    /** With no gap, outlines are told apart by XFOIL's row of 999s, by a count before each, or by each closing. */
    private static List<RowRun> runs(RowBlock block) {
        List<Pair> rows = block.pairs();
        List<RowRun> counted = new ArrayList<>(), closed = new ArrayList<>(), marked = new ArrayList<>();
        int at = 0;
        while (at < rows.size() && isCount(rows.get(at), rows.size() - at - 1)) {
            int end = at + 1 + (int) rows.get(at).first();
            counted.add(new RowRun(rows.subList(at + 1, end), block));
            at = end;
        }
        if (at == rows.size() && counted.size() > 1 && counted.stream().noneMatch(RowRun::isOpen)) {
            return counted;
        }
        int from = 0;
        for (int k = 0; k < rows.size(); k++) {
            if (k >= from + 3 && rows.get(k).point().equals(rows.get(from).point())) {
                closed.add(new RowRun(rows.subList(from, k + 1), block));
                from = k + 1;
            }
        }
        if (from == rows.size()) {
            return closed;
        }
        boolean small = rows.stream().allMatch(row -> isMark(row) || row.point().length() < 100);
        from = 0;
        for (int k = 0; k <= rows.size(); k++) {
            if (k == rows.size() || (small && isMark(rows.get(k)))) {
                marked.add(new RowRun(rows.subList(from, k), block));
                from = k + 1;
            }
        }
        marked.removeIf(run -> run.rows.isEmpty());
        return marked.isEmpty() ? List.of(new RowRun(rows, block)) : marked;
    }

    private static boolean isMark(Pair row) {
        return row.first() == 999 && row.second() == 999;
    }

    private static boolean isCount(Pair row, int left) {
        return row.whole() && row.first() >= 3 && row.first() <= left && row.second() >= 0 && row.second() <= 2;
    }

    /** Lednicer's form has the two counts, then each surface from the nose to the tail. Empty for any other. */
    private List<Pair> lednicer(List<Pair> rows) {
        List<Pair> rest = rows.subList(1, rows.size());
        double upper = rows.get(0).first(), lower = rows.get(0).second();
        if (upper < 3 || lower < 3 || upper != Math.rint(upper) || lower != Math.rint(lower)) {
            return List.of();
        }
        boolean counted = upper + lower == rest.size();
        if (counted) {
            Point nose = rest.get(0).point();
            if (nose.minus(rest.get((int) upper).point()).length()
                    < 0.05 * nose.minus(rest.get((int) upper - 1).point()).length()) {
                return unfolded(rest.subList(0, (int) upper), rest.subList((int) upper, rest.size()));
            }
        }
        if (rest.size() > 8 && rest.stream().allMatch(row -> row.point().length() < 1.5)) {
            throw source.error(
                    rows.get(0).line(),
                    "this reads like a Lednicer airfoil's counts, " + (int) upper + " and " + (int) lower + ", but "
                            + (counted
                                    ? "the surfaces do not both start at the nose"
                                    : rest.size() + " points follow"));
        }
        return List.of();
    }

    private static List<Pair> unfolded(List<Pair> upper, List<Pair> lower) {
        List<Pair> rows = new ArrayList<>(upper);
        Collections.reverse(rows);
        rows.addAll(lower);
        return rows;
    }

    /** The rows of each outline. */
    private List<List<Pair>> grouped(List<RowRun> given) {
        List<RowRun> runs =
                given.size() == 1 ? given : given.stream().map(this::uncounted).toList();
        if (runs.size() == 1 || runs.stream().allMatch(RowRun::isClosed)) {
            return runs.stream().map(RowRun::rows).toList();
        } else if (runs.size() == 2 && areSurfaces(runs.get(0), runs.get(1))) {
            requireNoText(runs);
            return List.of(unfolded(runs.get(0).rows, runs.get(1).rows));
        }
        List<RowRun> large = runs.stream().filter(run -> run.rows.size() >= 3).toList();
        if (large.size() > 1
                && large.size() < runs.size()
                && large.stream().noneMatch(RowRun::isOpen)
                && standApart(large)) {
            RowRun stub =
                    runs.stream().filter(run -> run.rows.size() < 3).findFirst().orElseThrow();
            throw source.error(stub.rows.get(0).line(), "there are several outlines, and these rows are part of none");
        } else if (large.size() < runs.size() || leadOn(runs)) {
            requireNoText(runs);
            return List.of(rowsOf(runs));
        } else if (runs.stream().noneMatch(RowRun::isOpen) && standApart(runs)) {
            return runs.stream().map(RowRun::rows).toList();
        }
        throw source.error(
                runs.get(1).rows.get(0).line(),
                "it is unclear whether a new outline starts here: close the gap before this line if there is one"
                        + " outline, or else end each with its first point");
    }

    private RowRun uncounted(RowRun run) {
        return new RowRun(run.rows.size() > 3 ? CountLine.without(run.rows, true, source) : run.rows, run.block);
    }

    /** Whether both run from the same nose to the same tail. */
    private static boolean areSurfaces(RowRun upper, RowRun lower) {
        double near = 0.05 * upper.endGap();
        return upper.rows.size() >= 3
                && upper.start().minus(lower.start()).length() < near
                && upper.end().minus(lower.end()).length() < 2 * near;
    }

    /** Whether each goes on where the one before ends, and not all of them could be outlines. */
    private static boolean leadOn(List<RowRun> runs) {
        double step = runs.stream().mapToDouble(RowRun::longestStep).max().orElse(0);
        boolean touch = IntStream.range(1, runs.size()).allMatch(k -> gapBefore(runs, k) == 0);
        return runs.stream().noneMatch(RowRun::isClosed)
                && (touch || runs.stream().anyMatch(RowRun::isOpen))
                && IntStream.range(1, runs.size()).allMatch(k -> gapBefore(runs, k) <= CLEARLY * step);
    }

    private static double gapBefore(List<RowRun> runs, int k) {
        return runs.get(k).start().minus(runs.get(k - 1).end()).length();
    }

    /** Whether each ends nearer its own start than the next one's, or else they could not be one outline. */
    private static boolean standApart(List<RowRun> runs) {
        return IntStream.range(1, runs.size())
                        .allMatch(k -> gapBefore(runs, k)
                                > CLEARLY
                                        * Math.max(
                                                runs.get(k - 1).endGap(),
                                                runs.get(k).endGap()))
                || (runs.stream().allMatch(run -> isSimple(run.rows)) && !isSimple(rowsOf(runs)));
    }

    private static boolean isSimple(List<Pair> rows) {
        Coordinate[] ring = IntStream.rangeClosed(0, rows.size())
                .mapToObj(k -> rows.get(k % rows.size()))
                .map(row -> new Coordinate(row.first(), row.second()))
                .toArray(Coordinate[]::new);
        return new GeometryFactory().createLineString(ring).isSimple();
    }

    /** Text among the rows of one outline may have taken a row's place, unless it names the surface that follows. */
    private void requireNoText(List<RowRun> runs) {
        for (int k = 1; k < runs.size(); k++) {
            RowBlock block = runs.get(k).block;
            boolean caption =
                    SURFACE.matcher(block.caption()).find() && block.pairs().size() >= 3;
            if (block.textLine() > runs.get(0).rows.get(0).line() && !caption) {
                throw source.error(
                        block.textLine(), "expected numbers, since the outline goes on at line " + block.line());
            }
        }
    }
}
