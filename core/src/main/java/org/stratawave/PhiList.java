package org.stratawave;

import java.util.List;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;

/** A Green's function and its first derivatives at many pairs, kept as the columns of each batch. */
final class PhiList {
    /** The complex numbers of one pair. */
    private static final int WIDTH = 4;

    private record PhiColumns(Column value, Column dx, Column dy, Column sourceDy) {

        Phi get(int k) {
            return new Phi(value.get(k), dx.get(k), dy.get(k), dx.get(k).unaryMinus(), sourceDy.get(k));
        }
    }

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

        // An even number of equal batches keeps two threads busy to the end.
        int length = Math.max(256, xs.length / (2 * (xs.length / (2 * Pairs.MOST) + 1)) + 1);
        PhiColumns[] batches = new PhiColumns[xs.length / length + 1];
        Parallel.forRanges("evaluating Φ", xs.length, length, (from, to) -> {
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
            int size = to - from;
            batches[from / length] = new PhiColumns(
                    values.value().part(0, size),
                    values.dx().part(0, size),
                    values.dy().part(0, size),
                    values.sourceDy().part(0, size));
        });
        return new IndexedList<>(xs.length, i -> batches[i / length].get(i % length));
    }
}
