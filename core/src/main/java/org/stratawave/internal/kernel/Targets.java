package org.stratawave.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.numerics.algebra.SortedIndices;

/**
 * Where a field is wanted, and what of it.
 *
 * @param lattice the points' structure, if they have one
 * @param accuracy an error that will do, relative to the largest part of the field; or zero. An evaluation may ignore it.
 */
public record Targets(
        int size,
        IntFunction<DoubleDoublePoint> points,
        @Nullable Lattice lattice,
        Quantity quantity,
        double accuracy) {
    /** The gradient comes with the value. */
    public enum Quantity {
        VALUE,
        GRADIENT
    }

    public Targets(int size, IntFunction<DoubleDoublePoint> points, @Nullable Lattice lattice, Quantity quantity) {
        this(size, points, lattice, quantity, 0);
    }

    public static Targets at(double[] xs, double[] ys, Quantity quantity) {
        return new Targets(xs.length, i -> new DoubleDoublePoint(xs[i], ys[i], 0, 0), null, quantity);
    }

    public static Targets at(List<DoubleDoublePoint> points, Quantity quantity) {
        return new Targets(points.size(), points::get, null, quantity);
    }

    public static Targets on(Lattice grid) {
        IntFunction<DoubleDoublePoint> points =
                i -> new DoubleDoublePoint(grid.x(i % grid.columns()), grid.y(i / grid.columns()), 0, 0);
        return new Targets(grid.columns() * grid.rows(), points, grid, Quantity.VALUE);
    }

    /** These targets, with any that are only just beyond a wall moved onto it. */
    public Targets onto(Slab slab) {
        return slab.walls().isEmpty() ? this : moved(slab::onto);
    }

    /** The same targets, each moved by no more than rounding. */
    public Targets moved(UnaryOperator<DoubleDoublePoint> step) {
        return new Targets(size, i -> step.apply(point(i)), lattice, quantity, accuracy);
    }

    public Targets within(double error) {
        return new Targets(size, points, lattice, quantity, error);
    }

    public int[] where(IntPredicate wanted) {
        return IntStream.range(0, size).filter(wanted).toArray();
    }

    public DoubleDoublePoint point(int target) {
        return points.apply(target);
    }

    public int[] all() {
        return IntStream.range(0, size).toArray();
    }

    /** The chosen targets from the bottom up. */
    public int[] ascending(int[] chosen) {
        DoubleDoublePoint[] picked = pick(chosen, 0, chosen.length);
        return IntStream.of(SortedIndices.of(picked, DoubleDoublePoint.UPWARDS))
                .map(k -> chosen[k])
                .toArray();
    }

    /** The chosen points from one position in the choice up to another. */
    public DoubleDoublePoint[] pick(int[] chosen, int from, int to) {
        DoubleDoublePoint[] picked = new DoubleDoublePoint[to - from];
        Arrays.setAll(picked, k -> point(chosen[from + k]));
        return picked;
    }
}
