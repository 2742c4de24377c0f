package org.stratawave.script.internal.words;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.Grid;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Point;

/** Where a word is to evaluate a field. */
public final class Places {
    private Places() {}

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

    /** At a point, at two lists of coordinates, at a list of points or on a grid. */
    public static Object evaluate(Session session, Field field, List<@Nullable Object> at) {
        return session.echo.checked(session.setup, field, evaluate(field, at));
    }

    static Object evaluate(Field field, List<@Nullable Object> at) {
        if (at.size() == 2) {
            return at.stream().anyMatch(Values::isList)
                    ? field.at(coordinates(at, 0, "the x values"), coordinates(at, 1, "the y values"))
                    : field.at(Values.number(at.get(0), "x"), Values.number(at.get(1), "y"));
        }
        Object only = at.size() == 1 ? at.get(0) : null;
        if (only instanceof Grid grid) {
            return field.on(grid);
        } else if (!(only instanceof Point || Values.isList(only))) {
            throw new IllegalArgumentException("a field takes x and y, two lists of them, a list of points, or a grid");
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
