package org.stratawave.internal.constitutive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.ocean.Interpolation;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The bicubic spline through some values on a rectangular grid, with no knot at the second line from each side. Loss is kept from overshooting into gain. */
public final class GridSpline implements Variation {
    /** A place may be outside by this share of the grid, as rounding leaves it. */
    private static final double SLACK = 1e-9;

    private final double[] xs;
    private final double[] ys;
    private final List<List<Complex>> values;

    /** For the real and the imaginary part: the values, their slopes in x, in y and in both; by x and then by y. */
    private final double[][][][] hermite = new double[2][][][];

    /** The least and the greatest imaginary part that it may have. */
    private final double least;

    private final double greatest;

    private GridSpline(double[] xs, double[] ys, List<List<Complex>> values) {
        this.xs = xs;
        this.ys = ys;
        this.values = values;
        for (int part = 0; part < 2; part++) {
            ToDoubleFunction<Complex> own = part == 0 ? Complex::re : Complex::im;
            double[][] plain = values.stream()
                    .map(line -> line.stream().mapToDouble(own).toArray())
                    .toArray(double[][]::new);
            double[][] across = transposed(slopes(xs, transposed(plain)));
            hermite[part] = new double[][][] {plain, across, slopes(ys, plain), slopes(ys, across)};
        }
        DoubleSummaryStatistics loss =
                values.stream().flatMap(List::stream).mapToDouble(Complex::im).summaryStatistics();
        least = loss.getMin() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        greatest = loss.getMax() <= 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Given the values by x and then by y. It throws if one is missing. */
    public static BiFunction<Double, Double, Complex> of(NavigableMap<Double, NavigableMap<Double, Complex>> table) {
        double[] ys = table.values().stream()
                .flatMap(line -> line.keySet().stream())
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        Require.that(
                table.size() > 1 && ys.length > 1, "a table of a body needs at least two values of x and two of y");
        table.forEach((x, line) -> DoubleStream.of(ys)
                .filter(y -> !line.containsKey(y))
                .findFirst()
                .ifPresent(y -> {
                    throw new IllegalArgumentException(
                            "a table of a body must fill a rectangular grid, but has no value at "
                                    + Require.place(x, y));
                }));
        return new GridSpline(
                table.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                ys,
                table.values().stream().map(line -> List.copyOf(line.values())).toList());
    }

    private static double[][] slopes(double[] places, double[][] lines) {
        return Stream.of(lines)
                .map(line -> Interpolation.S.slopes(places, line))
                .toArray(double[][]::new);
    }

    private static double[][] transposed(double[][] lines) {
        return IntStream.range(0, lines[0].length)
                .mapToObj(j -> Stream.of(lines).mapToDouble(line -> line[j]).toArray())
                .toArray(double[][]::new);
    }

    /** The number of the interval that holds a place, or −1. */
    private static int cell(double[] places, double at) {
        int last = places.length - 1, found = Arrays.binarySearch(places, at);
        double slack = SLACK * (places[last] - places[0]);
        return at >= places[0] - slack && at <= places[last] + slack
                ? Math.max(0, Math.min(last - 1, found < 0 ? -found - 2 : found))
                : -1;
    }

    /** Of the two values, and then of the two slopes. */
    private static double[] weights(double[] places, int cell, double at) {
        double width = places[cell + 1] - places[cell], t = (at - places[cell]) / width, s = 1 - t;
        return new double[] {s * s * (1 + 2 * t), t * t * (1 + 2 * s), width * t * s * s, -width * t * t * s};
    }

    @Override
    public Complex at(double x, double y) {
        int i = cell(xs, x), j = cell(ys, y);
        if (i < 0 || j < 0) {
            throw new IllegalArgumentException("a graded body reaches " + Require.place(x, y)
                    + ", but its table goes only from " + Require.place(xs[0], ys[0]) + " to "
                    + Require.place(xs[xs.length - 1], ys[ys.length - 1]));
        }
        double[] across = weights(xs, i, x), up = weights(ys, j, y), sums = new double[2];
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                for (int part = 0; part < 2; part++) {
                    sums[part] += across[a] * up[b] * hermite[part][a / 2 + 2 * (b / 2)][i + a % 2][j + b % 2];
                }
            }
        }
        return new Complex(sums[0], Math.max(least, Math.min(greatest, sums[1])));
    }

    @Override
    public List<Kink> kinks() {
        double size = values.stream()
                .flatMap(List::stream)
                .mapToDouble(Complex::abs)
                .max()
                .orElseThrow();
        List<Kink> kinks = new ArrayList<>();
        for (boolean level : new boolean[] {true, false}) {
            double[] places = level ? ys : xs, jumps = new double[places.length];
            for (double[][][] part : hermite) {
                double[][] lines = level ? part[0] : transposed(part[0]),
                        slopes = level ? part[2] : transposed(part[1]);
                for (int line = 0; line < lines.length; line++) {
                    for (int k = 1; k + 1 < places.length; k++) {
                        jumps[k] = Math.max(
                                jumps[k],
                                Math.abs(third(places, lines[line], slopes[line], k)
                                        - third(places, lines[line], slopes[line], k - 1)));
                    }
                }
            }
            // A speed or an index changes k² by twice its share.
            IntStream.range(1, places.length - 1)
                    .forEach(k -> kinks.add(new Kink(level, places[k], 3, 2 * jumps[k] / size)));
        }
        return kinks;
    }

    /** The third derivative on one interval. */
    private static double third(double[] places, double[] line, double[] slopes, int cell) {
        double width = places[cell + 1] - places[cell];
        return 6 * (slopes[cell] + slopes[cell + 1] - 2 * (line[cell + 1] - line[cell]) / width) / (width * width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridSpline spline
                && Arrays.equals(xs, spline.xs)
                && Arrays.equals(ys, spline.ys)
                && values.equals(spline.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(xs) + values.get(0).hashCode();
    }

    Description describe() {
        return Description.of("GridSpline")
                .with("x", DoubleStream.of(xs).boxed().toList())
                .with("y", DoubleStream.of(ys).boxed().toList())
                .with("values", values);
    }
}
