package org.stratawave.internal.kernel.free;

import org.stratawave.value.Complex;

/** The paper's own evaluation of Φ, one {@link SaddleRule} a pair. The gradient must not be zero. */
record SaddleKernel(LinearMedium medium, double spacing) implements PhiKernel {
    @Override
    public void evaluate(KernelBatch batch, int size, int lastOutput) {
        double square = medium.airyScale() * medium.airyScale();
        double[] factors = {1, 1, 1 / square, 1 / (square * square)};
        for (int i = 0; i < size; i++) {
            if (!(batch.distance[i] > 0)) {
                batch.fill(i, Double.NaN);
                continue;
            }
            Complex[] outputs = SaddleRule.of(medium, batch.distance[i], batch.meanHeight[i], spacing)
                    .outputs();
            for (int k = 0; k <= lastOutput; k++) {
                batch.re[k][i] = outputs[k].re() * factors[k];
                batch.im[k][i] = outputs[k].im() * factors[k];
            }
        }
    }
}
