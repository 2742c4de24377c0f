package org.stratawave.script.internal.words;

import groovy.lang.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.FieldPlane;
import org.stratawave.script.internal.output.ReceiverPlaces;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Slip;
import org.stratawave.script.internal.setup.WindReview;
import org.stratawave.value.Point;

/** Where a word is to evaluate a field: its unnamed arguments, and the plane that its named ones choose. */
public record EvaluationPoints(List<@Nullable Object> at, Options options) {
    /** No more points than this are compared with walls that are not flat. */
    private static final int MOST_OVER_SLOPES = 2_000;

    private static final List<String> AXES = List.of("x", "y", "z");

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

    /** All of them, each with a name for messages. If none is a list, there is one point. */
    static double[][] coordinates(List<@Nullable Object> all, IntFunction<String> name) {
        boolean single = all.stream().noneMatch(Values::isList);
        double[][] axes = new double[all.size()][];
        Arrays.setAll(
                axes,
                k -> single
                        ? new double[] {Values.number(all.get(k), name.apply(k))}
                        : coordinates(all, k, name.apply(k)));
        return axes;
    }

    /** Call it once every other option has been read. */
    FieldPlane plane() {
        FieldPlane plane = FieldPlane.of(options);
        options.finish("these places");
        if (plane.isNamed() && triples() != null) {
            throw new IllegalArgumentException(
                    "the points have three coordinates already, so z: and height: do not apply");
        }
        return plane;
    }

    public Object evaluate(Session session, Field field) {
        Field cut = plane().cut(field);
        warnIfBeyondWalls(session, cut);
        return session.checked(cut, in(cut));
    }

    /** A grid is expected to cross them. */
    void warnIfBeyondWalls(Session session, Field cut) {
        Medium medium = cut.getProblem().getMedium();
        if (grid() != null
                || (medium.getGround() == null
                        && medium.getSurface() == null
                        && session.setup.walls().isNone())) {
            return;
        }
        ReceiverPlaces places = points().places;
        WindReview.ofReceivers(session.setup, DoubleStream.of(places.xs()))
                .ifPresent(cause -> session.warnOf(Slip.WIND, cause));
        int count = Math.min(places.xs().length, places.ys().length),
                stride = session.setup.walls().varies() ? 1 + count / MOST_OVER_SLOPES : 1;
        for (int i = 0; i < count && Double.isFinite(places.xs()[i]); i += stride) {
            double x = places.xs()[i],
                    y = places.zs() == null && cut.getHeight() != null ? cut.getHeight() : places.ys()[i];
            Medium local = cut.getProblem().mediumAt(x);
            ReceiverPlaces.requireFluid(local, x, y);
            // A point on a wall may be beyond it by rounding.
            if (Math.max(y - local.getSurfaceHeight(), local.getGroundHeight() - y) > 1e-9 * Math.abs(y) + 1e-12) {
                session.warnOf(
                        Slip.RECEIVER,
                        "there is no field at " + Values.place(x, y) + ", which is "
                                + (y > local.getSurfaceHeight()
                                        ? "above the surface: a depth d is y = −d"
                                        : "under the ground: y does not count from the ground's level, as the height in aboveGround(x, height) does"));
                return;
            }
        }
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

    /** Some points, and whether they were given as one and not as a list. */
    record GivenPoints(ReceiverPlaces places, boolean single) {
        Object shaped(List<?> results) {
            return single ? results.get(0) : results;
        }
    }

    /** At a point, at lists of coordinates, at a list of points or on a grid. */
    private Object in(Field field) {
        Grid grid = grid();
        if (grid != null) {
            return field.on(grid);
        }
        GivenPoints given = points();
        return given.shaped(given.places.in(field));
    }

    GivenPoints points() {
        List<@Nullable Object> space = triples(), axes = space != null ? space : at;
        if (axes.size() == 2 || axes.size() == 3) {
            boolean single = axes.stream().noneMatch(Values::isList);
            double[][] all = coordinates(axes, k -> single ? AXES.get(k) : "the " + AXES.get(k) + " values");
            return new GivenPoints(new ReceiverPlaces(all[0], all[1], all.length > 2 ? all[2] : null), single);
        }
        Object only = at.size() == 1 ? at.get(0) : null;
        if (!(only instanceof Point || Values.isList(only))) {
            throw new IllegalArgumentException(
                    "a field takes x and y, two lists of them, a list of points, or a grid; and with a point source z too");
        }
        boolean single =
                only instanceof Point || Values.list(only, "").stream().limit(1).anyMatch(Number.class::isInstance);
        return new GivenPoints(
                ReceiverPlaces.of(
                        single ? List.of(Values.point(only, "the place")) : Values.points(only, "the points")),
                single);
    }
}
