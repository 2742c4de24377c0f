package org.stratawave.internal.kernel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Some solutions of a medium that go as exp(iξx)·f(y), such as its plane waves or its guided modes. Any thread may use it.
 *
 * @param shapes gives, at each of some ascending heights, every f and then every f′
 */
public record SeparableWaves(Column xi, Function<double[], Column[][]> shapes) {
    /** The shapes are found for so many heights at once. */
    private static final int HEIGHTS = 64;

    private Column phases(double x) {
        Column phases = new Column(xi.size());
        for (int m = 0; m < xi.size(); m++) {
            phases.set(m, ComplexMath.exp(new Complex(-xi.im()[m] * x, xi.re()[m] * x)));
        }
        return phases;
    }

    /** Gives the numbers of some points at one height after another, with the shapes there. */
    private void byHeight(
            int count, IntFunction<DoubleDoublePoint> points, BiConsumer<List<Integer>, Column[]> action) {
        List<Map.Entry<Double, List<Integer>>> rows = List.copyOf(IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(i -> points.apply(i).sidedY(), TreeMap::new, Collectors.toList()))
                .entrySet());
        Parallel.forRanges("", rows.size(), HEIGHTS, (from, to) -> {
            Column[][] own = shapes.apply(rows.subList(from, to).stream()
                    .mapToDouble(Map.Entry::getKey)
                    .toArray());
            IntStream.range(from, to).forEach(k -> action.accept(rows.get(k).getValue(), own[k - from]));
        });
    }

    /** Their sum, with an amplitude for each. */
    public FieldValues sum(Column amplitudes, Targets targets) {
        FieldValues result = FieldValues.forAll(targets);
        int size = xi.size();
        Lattice grid = targets.lattice();
        Column[] known = IntStream.range(
                        0, grid == null || (double) grid.columns() * size > Memory.budget() / 100 ? 0 : grid.columns())
                .mapToObj(column -> phases(Objects.requireNonNull(grid).x(column)))
                .toArray(Column[]::new);
        byHeight(targets.size(), targets::point, (row, shape) -> {
            Column[] terms = Column.zeros(3, size);
            Column.multiply(shape[0], amplitudes, terms[0], size);
            Column.multiply(terms[0], xi, terms[1], size);
            Column.multiply(shape[1], amplitudes, terms[2], size);
            for (int i : row) {
                Column phases = known.length > 0
                        ? known[i % known.length]
                        : phases(targets.point(i).x());
                Vectors.set(result.value(), i, terms[0].dot(phases, size));
                if (result.hasGradient()) {
                    result.setGradient(i, terms[1].dot(phases, size).times(Complex.I), terms[2].dot(phases, size));
                }
            }
        });
        return result;
    }

    /** Each wave as some emitters in a medium take it, over the density there. By reciprocity that is how strongly they send the reversed wave. */
    public Column overlaps(Emitter[] emitters, Background medium) {
        int size = xi.size();
        Map<Integer, Column> byRow = new ConcurrentSkipListMap<>();
        byHeight(emitters.length, i -> emitters[i].position(), (row, shape) -> {
            Column sum = new Column(size);
            Complex inverseDensity = ComplexMath.inverse(
                    medium.density(emitters[row.get(0)].position().sidedY()));
            for (int i : row) {
                Column phases = phases(emitters[i].position().x());
                for (int m = 0; m < size; m++) {
                    Complex value = shape[0].get(m);
                    sum.add(
                            m,
                            emitters[i]
                                    .combine(value, value.times(xi.get(m)).times(Complex.I), shape[1].get(m))
                                    .times(phases.get(m))
                                    .times(inverseDensity));
                }
            }
            byRow.put(row.get(0), sum);
        });
        Column total = new Column(size);
        byRow.values().forEach(sum -> total.add(1, 0, sum, 0, size));
        return total;
    }
}
