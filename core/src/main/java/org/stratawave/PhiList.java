package org.stratawave;

import java.util.List;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A Green's function and its first derivatives at many pairs, kept as the columns of each batch. */
final class PhiList {
    /** The complex numbers of one pair. */
    private static final int WIDTH = 4;

    private static final ThreadLocal<Pairs> PAIRS = ThreadLocal.withInitial(() -> new Pairs(Pairs.MOST));

    private PhiList() {}

    static List<Phi> of(Green green, double[] xs, double[] ys, double[] sourceXs, double[] sourceYs) {
        Require.that(
                ys.length == xs.length && sourceXs.length == xs.length && sourceYs.length == xs.length,
                "the four arrays given to phi must have the same length");
        Require.that(xs.length <= Grid.MOST_POINTS, "phi takes at most " + Grid.MOST_POINTS + " pairs at once");
        Memory.require(16.0 * WIDTH * xs.length, "phi", "pass fewer pairs at once");

        // An even number of equal batches keeps two threads busy to the end.
        int length = Math.max(256, xs.length / (2 * (xs.length / (2 * Pairs.MOST) + 1)) + 1);
        GreenValues[] batches = new GreenValues[xs.length / length + 1];
        Parallel.forRanges("evaluating Φ", xs.length, length, (from, to) -> {
            Pairs pairs = PAIRS.get();
            pairs.size = 0;
            for (int i = from; i < to; i++) {
                if (!Double.isFinite((xs[i] - sourceXs[i]) + (ys[i] - sourceYs[i]))) {
                    throw new IllegalArgumentException(
                            "a point given to phi is NaN or infinite" + (xs.length > 1 ? ", at index " + i : ""));
                }
                pairs.add(xs[i], ys[i], sourceXs[i], sourceYs[i]);
            }
            GreenValues values = new GreenValues(to - from, 0);
            green.evaluate(pairs, Derivatives.FIRST, values);
            batches[from / length] = values;
        });
        return new IndexedList<>(xs.length, i -> phi(batches[i / length], i % length));
    }

    private static Phi phi(GreenValues values, int k) {
        Complex dx = values.dx().get(k);
        return new Phi(
                values.value().get(k),
                dx,
                values.dy().get(k),
                dx.unaryMinus(),
                values.sourceDy().get(k));
    }
}
