package org.stratawave.script.internal.words;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Problem;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Series;

/** The words groundLevel and aboveGround. Each argument is a number or a list. */
public final class GroundPoints {
    private static final List<String> NAMES = List.of("x", "the height", "z");

    private GroundPoints() {}

    public static Object levels(Session session, @Nullable Object x) {
        Problem landscape = session.setup.landscape();
        return Values.isList(x)
                ? new Series(DoubleStream.of(Values.numbers(x, "x"))
                        .mapToObj(each -> session.placements.level(landscape, each))
                        .toList())
                : (Object) session.placements.level(landscape, Values.number(x, "x"));
    }

    /** From x and a height, and perhaps z: a point, or a list of them. */
    public static Object above(Session session, List<@Nullable Object> arguments) {
        if (arguments.size() != 2 && arguments.size() != 3) {
            throw new IllegalArgumentException("aboveGround takes x and a height, and for a point in space z too");
        }
        boolean single = arguments.stream().noneMatch(Values::isList);
        double[][] axes = EvaluationPoints.coordinates(arguments, NAMES::get);
        if (Stream.of(axes).anyMatch(axis -> axis.length != axes[0].length)) {
            throw new IllegalArgumentException("the lists of aboveGround must be equally long");
        }
        Problem landscape = session.setup.landscape();
        List<List<Double>> points = IntStream.range(0, axes[0].length)
                .mapToObj(i -> IntStream.range(0, axes.length)
                        .mapToObj(k -> axes[k][i] + (k == 1 ? session.placements.level(landscape, axes[0][i]) : 0))
                        .toList())
                .toList();
        return single ? points.get(0) : points;
    }
}
