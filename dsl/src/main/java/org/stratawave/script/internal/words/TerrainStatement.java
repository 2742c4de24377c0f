package org.stratawave.script.internal.words;

import groovy.lang.Closure;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.columns.SectionFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Point;

/** The statement terrain. */
public final class TerrainStatement {
    private TerrainStatement() {}

    /** From corners, a list or file of them, an open shape, or a formula for the height. */
    public static Shape of(Session session, List<@Nullable Object> arguments, Options options) {
        Object given = arguments.size() == 1 ? arguments.get(0) : arguments;
        if (given instanceof Closure<?> height) {
            Interval x = Values.interval(options.get("x"), "x");
            options.finish("a formula");
            return Shape.arc(
                    x.first(), x.last(), t -> new Point(t, Values.number(height.call(t), "the terrain's height")));
        }
        boolean named = given instanceof CharSequence || given instanceof File || given instanceof Path;
        TableOptions columns = named ? TableOptions.of(options) : TableOptions.NONE;
        options.finish(named ? "terrain from a file" : "terrain that is neither a formula nor a file");
        if (given instanceof Shape shape) {
            return shape;
        }
        return Shape.screen(withoutRepeats(
                named ? read(session, String.valueOf(given), columns) : Values.points(given, "the terrain's corners")));
    }

    private static List<Point> read(Session session, String name, TableOptions options) {
        SectionFile file = new SectionFile(
                session.read(name, NumberColumns.MOST_BYTES), new SourceFile(name, session::warn), options);
        session.sayOnce(file.report());
        return file.points(session.setup.medium().units().metres());
    }

    /** Surveys repeat a point where two runs join, and give points along a straight slope. Neither is a corner. */
    private static List<Point> withoutRepeats(List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (Point next : points) {
            int last = corners.size() - 1;
            if (last >= 1
                    && isStraight(corners.get(last).minus(corners.get(last - 1)), next.minus(corners.get(last)))) {
                corners.set(last, next);
            } else if (last < 0 || !next.equals(corners.get(last))) {
                corners.add(next);
            }
        }
        return corners;
    }

    private static boolean isStraight(Point first, Point second) {
        return Math.abs(first.x() * second.y() - first.y() * second.x()) < 1e-14 * first.dot(second);
    }
}
