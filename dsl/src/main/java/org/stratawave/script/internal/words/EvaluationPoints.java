package org.stratawave.script.internal.words;

import groovy.lang.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.Grid;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.FieldPlane;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Point;

/** Where a word is to evaluate a field: its unnamed arguments, and the plane that its named ones choose. */
public record EvaluationPoints(List<@Nullable Object> at, Options options) {
    /** Groovy puts a call's named arguments first. */
    public static EvaluationPoints of(String word, List<@Nullable Object> arguments) {
        return !arguments.isEmpty() && arguments.get(0) instanceof Map<?, ?> named
                ? new EvaluationPoints(arguments.subList(1, arguments.size()), new Options(word, named))
                : new EvaluationPoints(arguments, new Options(word, Map.of()));
    }

    /** One of several coordinates, of which some are lists. A single number holds for every point. */
    public static double[] coordinates(List<@Nullable Object> all, int which, String name) {
        if (!(all.get(which) instanceof Number number)) {
            return Values.numbers(all.get(which), name);
        }
        double[] same = new double
                [Values.list(all.stream().filter(Values::isList).findFirst().orElse(null), name)
                        .size()];
        Arrays.fill(same, number.doubleValue());
        return same;
    }

    /** Call it once every other option has been read. */
    FieldPlane section() {
        FieldPlane section = FieldPlane.of(options);
        options.finish("these places");
        if (section.isNamed() && triples() != null) {
            throw new IllegalArgumentException(
                    "the points have three coordinates already, so z: and height: do not apply");
        }
        return section;
    }

    public Object evaluate(Session session, Field field) {
        Field cut = section().cut(field);
        return session.checked(cut, in(cut));
    }

    @Nullable
    Grid grid() {
        return at.size() == 1 && at.get(0) instanceof Grid grid ? grid : null;
    }

    /** The x, y and z of points in space, each a number or a list; or null if they are in a plane. */
    private @Nullable List<@Nullable Object> triples() {
        List<@Nullable Object> only = at.size() == 1 && Values.isList(at.get(0)) && !(at.get(0) instanceof Range<?>)
                ? Values.list(at.get(0), "the points")
                : List.of();
        if (at.size() == 3) {
            return at;
        } else if (only.size() == 3 && only.get(0) instanceof Number) {
            return only;
        } else if (only.isEmpty()
                || !Values.isList(only.get(0))
                || Values.list(only.get(0), "each of the points").size() != 3) {
            return null;
        }
        List<double[]> points = only.stream()
                .map(point -> Values.triple(point, "each of the points"))
                .toList();
        return IntStream.range(0, 3)
                .<@Nullable Object>mapToObj(axis ->
                        points.stream().mapToDouble(point -> point[axis]).toArray())
                .toList();
    }

    /** At a point, at lists of coordinates, at a list of points or on a grid. */
    Object in(Field field) {
        List<@Nullable Object> space = triples();
        if (space != null) {
            return space.stream().anyMatch(Values::isList)
                    ? field.at(
                            coordinates(space, 0, "the x values"),
                            coordinates(space, 1, "the y values"),
                            coordinates(space, 2, "the z values"))
                    : field.at(
                            Values.number(space.get(0), "x"),
                            Values.number(space.get(1), "y"),
                            Values.number(space.get(2), "z"));
        } else if (at.size() == 2) {
            return at.stream().anyMatch(Values::isList)
                    ? field.at(coordinates(at, 0, "the x values"), coordinates(at, 1, "the y values"))
                    : field.at(Values.number(at.get(0), "x"), Values.number(at.get(1), "y"));
        }
        Object only = at.size() == 1 ? at.get(0) : null;
        if (only instanceof Grid grid) {
            return field.on(grid);
        } else if (!(only instanceof Point || Values.isList(only))) {
            throw new IllegalArgumentException(
                    "a field takes x and y, two lists of them, a list of points, or a grid; and with a point source z too");
        } else if (only instanceof Point
                || Values.list(only, "").stream().limit(1).anyMatch(Number.class::isInstance)) {
            Point point = Values.point(only, "the place");
            return field.at(point.x(), point.y());
        }
        List<Point> points = Values.points(only, "the points");
        return field.at(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }
}
