package org.stratawave.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.mesh.Anchor;
import org.stratawave.internal.mesh.Site;

/**
 * Where a field is wanted, and whether with its gradient.
 *
 * @param lattice the points' structure, if they have one
 */
public record Targets(
        int size, IntFunction<Anchor> points, @Nullable Lattice lattice, boolean gradient) {
    public static Targets at(double[] xs, double[] ys, boolean gradient) {
        return new Targets(xs.length, i -> new Anchor(xs[i], ys[i], 0, 0), null, gradient);
    }

    public static Targets at(List<Site> sites) {
        return new Targets(sites.size(), i -> sites.get(i).position(), null, true);
    }

    public static Targets on(Lattice grid) {
        IntFunction<Anchor> points = i -> new Anchor(grid.x(i % grid.columns()), grid.y(i / grid.columns()), 0, 0);
        return new Targets(grid.columns() * grid.rows(), points, grid, false);
    }

    /** Zeros for the results: interleaved values, then, if wanted, the derivatives in x and in y. */
    double[][] results() {
        return new double[gradient ? 3 : 1][2 * size];
    }

    int[] all() {
        return IntStream.range(0, size).toArray();
    }

    /** The chosen points from one position in the choice up to another. */
    Anchor[] pick(int[] chosen, int from, int to) {
        Anchor[] picked = new Anchor[to - from];
        Arrays.setAll(picked, k -> points.apply(chosen[from + k]));
        return picked;
    }
}
