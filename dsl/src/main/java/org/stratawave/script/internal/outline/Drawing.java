package org.stratawave.script.internal.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.value.Point;

/** Collects what an SVG or DXF file draws, and finds the closed outlines in it. */
final class Drawing {
    /** Each takes some milliseconds to make, and a panel or more to solve on. */
    private static final int MOST_CURVES = 10_000;

    /** Strokes drawn in one go, each from the end of the last. */
    record StrokeRun(int line, List<Stroke> strokes) {
        Point start() {
            return strokes.get(0).start();
        }

        Point end() {
            return strokes.get(strokes.size() - 1).end();
        }
    }

    private final SourceFile source;
    private final List<StrokeRun> closed = new ArrayList<>();
    private final List<StrokeRun> loose = new ArrayList<>();
    private int items;
    private int curves;

    Drawing(SourceFile source) {
        this.source = source;
    }

    /** Counts work, which copies of copies could make endless. */
    void count(int more) {
        items += more;
        if (items > 4 * NumberColumns.MOST_ROWS) {
            throw NumberColumns.tooMany(source.name());
        }
    }

    /** If it is to be closed and its ends are apart, a straight line joins them. */
    void add(int line, List<Stroke> given, boolean close) {
        count(given.size());
        curves += (int) given.stream()
                .filter(stroke -> stroke.form() != Stroke.Form.STRAIGHT)
                .count();
        double size = Stroke.size(given);
        if (curves > MOST_CURVES) {
            throw source.error(line, "there are more than " + MOST_CURVES + " curves: simplify the drawing");
        } else if (!Double.isFinite(size) || given.stream().anyMatch(stroke -> !Double.isFinite(stroke.reach()))) {
            throw source.error(line, "a coordinate is too large");
        }
        List<Stroke> strokes = new ArrayList<>(given);
        strokes.removeIf(stroke -> stroke.reach() <= 1e-9 * size);
        if (strokes.isEmpty()) {
            return;
        }
        StrokeRun run = new StrokeRun(line, strokes);
        boolean meets = run.end().minus(run.start()).length() <= Stroke.GAP * size;
        boolean encloses = strokes.size() > (meets ? 2 : 1) || !isPolygon(strokes);
        if (close && encloses && !meets) {
            strokes.add(Stroke.line(run.end(), run.start()));
        }
        ((close || meets) && encloses ? closed : loose).add(run);
    }

    private static boolean isPolygon(List<Stroke> strokes) {
        return strokes.stream().allMatch(stroke -> stroke.form() == Stroke.Form.STRAIGHT);
    }

    /** In the order of the file. One that is drawn twice, as for its fill and its edge, counts once. */
    List<Outline> outlines() {
        StrokeJoining ends = StrokeJoining.of(loose, source);
        Map<List<Point>, StrokeRun> distinct = new LinkedHashMap<>();
        Stream.concat(closed.stream(), ends.loops().stream())
                .sorted(Comparator.comparingInt(StrokeRun::line))
                .forEach(run -> distinct.putIfAbsent(samples(run), run));
        ends.reportRest(distinct.isEmpty());
        List<StrokeRun> runs = List.copyOf(distinct.values());
        Nesting nesting = new Nesting(List.copyOf(distinct.keySet()));
        return IntStream.range(0, runs.size())
                .mapToObj(k -> outline(
                        runs.get(k),
                        nesting.children(k).stream()
                                .map(child -> outline(runs.get(child), List.of(), nesting.depth(child)))
                                .toList(),
                        nesting.depth(k)))
                .toList();
    }

    private static Outline outline(StrokeRun run, List<Outline> holes, int depth) {
        boolean polygon = isPolygon(run.strokes);
        return new Outline(
                run.line,
                polygon ? Outline.OutlineKind.POLYGON : Outline.OutlineKind.CURVES,
                run.strokes.stream().map(Stroke::start).toList(),
                polygon ? List.of() : run.strokes,
                holes,
                depth);
    }

    private static List<Point> samples(StrokeRun run) {
        return run.strokes.stream().flatMap(stroke -> stroke.samples().stream()).toList();
    }
}
