package org.stratawave;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Where a band or a pulse is heard: at some receivers, or on a map, which is a line or a grid.
 *
 * @param judged the places whose errors choose the frequencies: every receiver, or some points of a map
 * @param size how many points the map has, or zero for receivers
 * @param map the coordinates of each of those
 */
record Places(int[] judged, int size, IntFunction<double[]> map, Optional<Grid> grid) {
    static final Places NONE = at();

    /** So many points stand for a map, and the error is that of all but this share of them. */
    private static final int JUDGED = 400;

    private static final double PASSED_OVER = 0.05;

    static Places at(double[]... receivers) {
        List<double[]> copies = Stream.of(receivers).map(double[]::clone).toList();
        return new Places(IntStream.range(0, receivers.length).toArray(), 0, copies::get, Optional.empty());
    }

    static double[][] coordinates(List<Point> points) {
        return points.stream().map(z -> new double[] {z.x(), z.y()}).toArray(double[][]::new);
    }

    static Places along(Point from, Point to, int count) {
        Require.that(count >= 2 && count <= 1_000_000, "a line has from 2 to a million points, but this has " + count);
        return new Places(
                sample(count),
                count,
                i -> {
                    Point z = from.plus(to.minus(from).times(i / (count - 1.0)));
                    return new double[] {z.x(), z.y()};
                },
                Optional.empty());
    }

    static Places on(Grid grid) {
        int columns = grid.getColumns(), size = columns * grid.getRows();
        return new Places(
                sample(size), size, i -> new double[] {grid.x(i % columns), grid.y(i / columns)}, Optional.of(grid));
    }

    private static int[] sample(int size) {
        return size <= JUDGED
                ? IntStream.range(0, size).toArray()
                : new Random(1).ints(0, size).distinct().limit(JUDGED).toArray();
    }

    /** The same with no more than so many points that stand for a map. */
    Places judging(int most) {
        return isMap() && judged.length > most
                ? new Places(
                        IntStream.range(0, most)
                                .map(k -> judged[k * judged.length / most])
                                .toArray(),
                        size,
                        map,
                        grid)
                : this;
    }

    boolean isMap() {
        return size > 0;
    }

    int count() {
        return isMap() ? size : judged.length;
    }

    double[] place(int index) {
        return map.apply(index);
    }

    private double[] along(IntStream some, int axis) {
        return some.mapToObj(map)
                .mapToDouble(place -> axis < place.length ? place[axis] : 0)
                .toArray();
    }

    void check(Problem problem) {
        Require.that(judged.length > 0, "there is no receiver");
        for (int i : judged) {
            Require.that(
                    place(i).length == 2 || (place(i).length == 3 && problem.isInSpace()),
                    "a receiver has an x and a y, and only with a point source a z, but one is " + name(place(i)));
        }
    }

    /** At every place. */
    IntFunction<Complex> values(Field field) {
        if (grid.isPresent()) {
            FieldGrid values = field.on(grid.get());
            return i -> values.at(i % grid.get().getColumns(), i / grid.get().getColumns());
        }
        double[] xs = along(IntStream.range(0, count()), 0), ys = along(IntStream.range(0, count()), 1);
        return (field.getProblem().isInSpace()
                        ? field.at(xs, ys, along(IntStream.range(0, count()), 2))
                        : field.at(xs, ys))::get;
    }

    /** At those that are judged. */
    double[] errors(Field field) {
        double[] zs = along(IntStream.of(judged), 2);
        return field.errors(along(IntStream.of(judged), 0), along(IntStream.of(judged), 1), i -> zs[i]);
    }

    /** Of those that are judged, the one that decides: the largest, or on a map nearly so. Those that have no field are NaN. */
    int worst(IntToDoubleFunction measure) {
        double[] all = IntStream.range(0, judged.length).mapToDouble(measure).toArray();
        List<Integer> order = IntStream.range(0, all.length)
                .filter(k -> !Double.isNaN(all[k]))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -all[k]))
                .toList();
        return order.isEmpty() ? 0 : order.get(isMap() ? (int) (PASSED_OVER * order.size()) : 0);
    }

    static String name(double[] place) {
        return Arrays.stream(place)
                .mapToObj(value -> String.valueOf((float) value))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
