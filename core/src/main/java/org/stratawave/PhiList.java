package org.stratawave;

import java.util.List;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.medium.Derivatives;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.GreenValues;
import org.stratawave.internal.medium.Pairs;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A Green's function and its first derivatives at many pairs, kept in one flat array. */
final class PhiList {
    // Where the complex numbers of one pair are.
    private static final int VALUE = 0;
    private static final int DX = 1;
    private static final int DY = 2;
    private static final int SOURCE_DY = 3;
    private static final int WIDTH = 4;

    private record Buffers(Pairs pairs, GreenValues values) {}

    private static final ThreadLocal<Buffers> BUFFERS =
            ThreadLocal.withInitial(() -> new Buffers(new Pairs(Pairs.MOST), new GreenValues(Pairs.MOST, 0)));

    private PhiList() {}

    static List<Phi> of(Green green, double[] xs, double[] ys, double[] sourceXs, double[] sourceYs) {
        Require.that(
                ys.length == xs.length && sourceXs.length == xs.length && sourceYs.length == xs.length,
                "the four arrays given to phi must have the same length");
        Require.that(xs.length <= Grid.MOST_POINTS, "phi takes at most " + Grid.MOST_POINTS + " pairs at once");
        Memory.require(16.0 * WIDTH * xs.length, "phi", "pass fewer pairs at once");
        double[] parts = new double[2 * WIDTH * xs.length];
        // An even number of equal batches keeps two threads busy to the end.
        int batches = 2 * (xs.length / (2 * Pairs.MOST) + 1);
        Parallel.forRanges("evaluating Φ", xs.length, Math.max(256, xs.length / batches + 1), (from, to) -> {
            Pairs pairs = BUFFERS.get().pairs;
            pairs.size = 0;
            for (int i = from; i < to; i++) {
                if (!Double.isFinite((xs[i] - sourceXs[i]) + (ys[i] - sourceYs[i]))) {
                    throw new IllegalArgumentException(
                            "a point given to phi is NaN or infinite" + (xs.length > 1 ? ", at index " + i : ""));
                }
                pairs.add(xs[i], ys[i], sourceXs[i], sourceYs[i]);
            }
            GreenValues values = BUFFERS.get().values;
            green.evaluate(pairs, Derivatives.FIRST, values);
            copy(values.value(), parts, VALUE, from, to);
            copy(values.dx(), parts, DX, from, to);
            copy(values.dy(), parts, DY, from, to);
            copy(values.sourceDy(), parts, SOURCE_DY, from, to);
        });
        return new IndexedList<>(xs.length, i -> {
            Complex dx = Vectors.get(parts, WIDTH * i + DX);
            return new Phi(
                    Vectors.get(parts, WIDTH * i + VALUE),
                    dx,
                    Vectors.get(parts, WIDTH * i + DY),
                    dx.unaryMinus(),
                    Vectors.get(parts, WIDTH * i + SOURCE_DY));
        });
    }

    private static void copy(Column column, double[] parts, int place, int from, int to) {
        double[] re = column.re(), im = column.im();
        for (int i = from; i < to; i++) {
            parts[2 * (WIDTH * i + place)] = re[i - from];
            parts[2 * (WIDTH * i + place) + 1] = im[i - from];
        }
    }
}
