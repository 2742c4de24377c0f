package org.stratawave.script.internal.output;

import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.session.Session;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Body;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Mode;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Solution;
import org.stratawave.Wave;
import org.stratawave.script.internal.picture.Backdrop;
import org.stratawave.script.internal.picture.Window;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The unnamed arguments of plot or export, in any order: a file, and what to show. By default, the total field. */
final class Request {
    private static final double MOST_DEFAULT_POINTS = 1.5e6;

    final Session session;
    final Options options;
    final @Nullable String file;
    private final List<@Nullable Object> rest = new ArrayList<>();
    private final @Nullable FieldGrid computed;
    private final @Nullable Field given;

    Request(Session session, Options options, List<@Nullable Object> arguments) {
        this.session = session;
        this.options = options;
        rest.addAll(arguments);
        Object name = take(CharSequence.class);
        name = name != null ? name : take(File.class);
        name = name != null ? name : take(Path.class);
        file = name == null ? null : name.toString();
        computed = take(FieldGrid.class);
        Mode mode = computed == null ? take(Mode.class) : null;
        Solution solution = computed == null && mode == null ? take(Solution.class) : null;
        given = computed != null
                ? computed.getField()
                : mode != null ? mode.getField() : solution != null ? solution.getTotal() : take(Field.class);
    }

    /** Removes and gives the first argument of a type. */
    <T> @Nullable T take(Class<T> type) {
        for (int i = 0; i < rest.size(); i++) {
            if (type.isInstance(rest.get(i))) {
                return type.cast(rest.remove(i));
            }
        }
        return null;
    }

    boolean take(View view) {
        return rest.remove(view);
    }

    /** Removes and gives all that is left. */
    List<@Nullable Object> takeAll() {
        List<@Nullable Object> all = new ArrayList<>(rest);
        rest.clear();
        return all;
    }

    boolean hasList() {
        return !rest.isEmpty() && Values.isList(rest.get(0));
    }

    /** Nothing that was passed may be ignored. */
    void finish(String context, boolean ofField) {
        if (!rest.isEmpty() || (given != null && !ofField)) {
            throw new IllegalArgumentException(
                    "the argument " + (rest.isEmpty() ? given : rest.get(0)) + " does not apply to " + context);
        }
        options.finish(context);
    }

    Problem problem() {
        return given != null ? given.getProblem() : session.incident().getProblem();
    }

    Field field() {
        return given != null ? given : session.total();
    }

    Backdrop backdrop(Problem problem) {
        List<Point> sources = problem.getWaves().stream()
                .map(Wave::getPosition)
                .filter(Objects::nonNull)
                .toList();
        return new Backdrop(
                problem.getMedium(),
                problem.getBodies(),
                sources,
                session.setup.units().length());
    }

    Window window(Window usual) {
        double[] x = ends("x", usual.left(), usual.right()), y = ends("y", usual.bottom(), usual.top());
        if (!Double.isFinite(x[0] + x[1] + y[0] + y[1]) || x[0] == x[1] || y[0] == y[1]) {
            throw new IllegalArgumentException("a picture needs ranges of x and y that are finite and not empty");
        }
        return Window.around(List.of(new Point(x[0], y[0]), new Point(x[1], y[1])));
    }

    private double[] ends(String key, double low, double high) {
        return options.has(key) ? Values.ends(options.get(key), key) : new double[] {low, high};
    }

    /** The default step gives ten points a wavelength, and at least 300 across. */
    Grid grid() {
        if (computed != null) {
            return computed.getGrid();
        }
        Backdrop backdrop = backdrop(problem());
        Window usual = backdrop.window(true);
        double[] x = ends("x", usual.left(), usual.right()), y = ends("y", usual.bottom(), usual.top());
        double width = Math.abs(x[1] - x[0]),
                height = Math.abs(y[1] - y[0]),
                wavelength = backdrop.wavelength(y[0], y[1]);
        double fine = Math.min(wavelength / 10, Math.max(width, height) / 300);
        double step = options.number("step", Math.max(fine, Math.sqrt(width * height / MOST_DEFAULT_POINTS)));
        if (!options.has("step") && step > wavelength / 3) {
            session.warn("the window is too large for the default step to resolve the waves: give x:, y: or step:");
        }
        return Grid.of(x[0], x[1], y[0], y[1], step);
    }

    FieldGrid values(Grid grid) {
        return computed != null ? computed : field().on(grid);
    }

    /** The curves to sample along: a given shape, the line between from: and to:, the boundaries, or none. */
    List<Shape> curves() {
        Shape shape = take(Shape.class);
        if (shape != null) {
            return List.of(shape);
        } else if (take(View.BOUNDARY)) {
            if (problem().getBodies().isEmpty()) {
                throw new IllegalArgumentException("there is no obstacle, so there is no boundary");
            }
            return problem().getBodies().stream().map(Body::getShape).toList();
        }
        return List.of();
    }

    /** By default, twelve a wavelength. */
    int count(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i).minus(line.get(i - 1)).length();
        }
        Window bounds = Window.around(line);
        double waves = length / backdrop(problem()).wavelength(bounds.bottom(), bounds.top());
        return options.whole("count", 2, 1_000_000, (int) Math.max(400, Math.min(20_000, 12 * waves)));
    }

    /** The points from from: to to:, both included. */
    List<Point> cut() {
        Point from = Values.point(options.get("from"), "from"), to = Values.point(options.get("to"), "to");
        int count = count(List.of(from, to));
        return IntStream.range(0, count)
                .mapToObj(k -> from.plus(to.minus(from).times(k / (count - 1.0))))
                .toList();
    }

    List<Complex> valuesAt(List<Point> points) {
        return field().at(
                        points.stream().mapToDouble(Point::x).toArray(),
                        points.stream().mapToDouble(Point::y).toArray());
    }
}
