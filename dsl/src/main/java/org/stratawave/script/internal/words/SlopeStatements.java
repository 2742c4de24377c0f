package org.stratawave.script.internal.words;

import groovy.lang.Closure;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Shape;
import org.stratawave.internal.ocean.BoundaryFile;
import org.stratawave.internal.ocean.Surveys;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.SectionFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Point;

/** The statements terrain, bathymetry and altimetry. */
public final class SlopeStatements {
    private SlopeStatements() {}

    /** From corners, a list or file of them, an open shape, or a formula for the height. */
    public static Shape terrain(Session session, List<@Nullable Object> arguments, Options options) {
        Object given = arguments.size() == 1 ? arguments.get(0) : arguments;
        if (given instanceof Closure<?> height) {
            Interval x = options.interval("x");
            options.finish("a formula");
            return Shape.arc(
                    x.first(), x.last(), t -> new Point(t, Values.number(height.call(t), "the terrain's height")));
        } else if (Values.isFileName(given)) {
            return read(session, String.valueOf(given), options, false);
        }
        options.finish("terrain that is neither a formula nor a file");
        return given instanceof Shape shape ? shape : Surveys.through(Values.points(given, "the terrain's corners"));
    }

    /** Bathymetry or altimetry: from ranges with depths, from a formula for the depth, or from a file. */
    public static Shape byDepth(Session session, String word, @Nullable Object given, Options options) {
        if (Values.isFileName(given)) {
            return read(session, String.valueOf(given), options, true);
        } else if (given != null && !(given instanceof Closure<?>)) {
            throw Values.mistake("what follows " + word, "range: and depth:, a formula, or the name of a file", given);
        }
        Object ranges = options.get("range"), depths = given != null ? given : options.get("depth");
        options.finish(given != null ? "a formula" : word + " that is not from a file");
        if (depths instanceof Closure<?> depth) {
            Interval x = Values.interval(ranges, "range");
            return Shape.arc(x.low(), x.high(), t -> new Point(t, 0 - Values.number(depth.call(t), "the depth")));
        }
        return Surveys.through(
                corners(Values.numbersOrEnds(ranges, "range"), Values.numbersOrEnds(depths, "depth"), word));
    }

    private static List<Point> corners(double[] ranges, double[] depths, String word) {
        if (ranges.length != depths.length || ranges.length < 2) {
            throw new IllegalArgumentException(word + " needs two or more ranges, each with its depth, but has "
                    + ranges.length + " and " + depths.length);
        }
        for (int k = 1; k < ranges.length; k++) {
            if (ranges[k] < ranges[k - 1]) {
                throw new IllegalArgumentException("the ranges are out of order at point " + (k + 1) + ": "
                        + (float) ranges[k] + " follows " + (float) ranges[k - 1]);
            }
        }
        return IntStream.range(0, ranges.length)
                .mapToObj(k -> new Point(ranges[k], 0 - depths[k]))
                .toList();
    }

    private static Shape read(Session session, String name, Options options, boolean usuallyDepths) {
        byte[] bytes = new ScriptFiles(session).read(name);
        String text = TextFile.decode(bytes, name);
        if (BoundaryFile.isOne(text, name)) {
            options.finish("a file of the toolbox, whose columns and units are fixed");
            BoundaryFile file = new BoundaryFile(text, name);
            session.sayOnce(file.report());
            return Surveys.through(session.earlyFiles.points(
                    session.setup,
                    name,
                    metres -> file.corners().stream()
                            .map(corner -> metres == 0 ? corner : corner.times(1 / metres))
                            .toList()));
        }
        TableOptions columns = TableOptions.of(options);
        options.finish("a file");
        SectionFile file = new SectionFile(bytes, new SourceFile(name, session::warn), columns);
        session.sayOnce(file.report());
        return Surveys.through(
                session.earlyFiles.points(session.setup, name, metres -> file.points(metres, usuallyDepths)));
    }
}
