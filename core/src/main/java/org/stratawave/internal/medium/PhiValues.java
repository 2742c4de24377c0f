package org.stratawave.internal.medium;

import org.stratawave.internal.run.Parallel;

/** Φ and the parts of its gradients, for many pairs, in one flat array. */
public final class PhiValues {
    /** The numbers for each pair: Φ, then (d/2)·F_a in x and in y, then g·F_b/2, each complex. */
    public static final int WIDTH = 8;

    private PhiValues() {}

    public static double[] compute(
            Profile medium, Kernel kernel, double[] xs, double[] ys, double[] sourceXs, double[] sourceYs) {
        double[] result = new double[WIDTH * xs.length];
        // An even number of equal batches keeps two threads busy to the end.
        int batches = 2 * (xs.length / (2 * KernelBatch.CAPACITY) + 1);
        Parallel.forRanges("evaluating Φ", xs.length, Math.max(256, xs.length / batches + 1), (from, to) -> {
            KernelBatch batch = KernelBatch.own();
            for (int i = from; i < to; i++) {
                double dx = xs[i] - sourceXs[i], dy = ys[i] - sourceYs[i];
                if (!Double.isFinite(dx + dy)) {
                    throw new IllegalArgumentException(
                            "a point given to phi is NaN or infinite" + (xs.length > 1 ? ", at index " + i : ""));
                }
                batch.distance[i - from] = Math.sqrt(dx * dx + dy * dy);
                batch.meanHeight[i - from] = (ys[i] + sourceYs[i]) / 2;
            }
            kernel.evaluate(batch, to - from, Kernel.SLOPE);
            for (int i = from, k = 0; i < to; i++, k++) {
                double pull = 2 / (batch.distance[k] * batch.distance[k]);
                for (int part = 0; part < 2; part++) {
                    double[][] f = part == 0 ? batch.re : batch.im;
                    result[WIDTH * i + part] = f[Kernel.VALUE][k];
                    result[WIDTH * i + 2 + part] = f[Kernel.RADIAL][k] * pull * (xs[i] - sourceXs[i]);
                    result[WIDTH * i + 4 + part] = f[Kernel.RADIAL][k] * pull * (ys[i] - sourceYs[i]);
                    result[WIDTH * i + 6 + part] = f[Kernel.SLOPE][k] * medium.gradient() / 2;
                }
            }
        });
        return result;
    }
}
