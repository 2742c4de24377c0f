package org.stratawave.internal.medium;

import org.stratawave.value.Complex;

/** The paper's own evaluation of Φ, one {@link SaddleRule} a pair. The gradient must not be zero. */
public record SaddleKernel(Profile profile, double spacing) implements Kernel {
    @Override
    public void evaluate(KernelBatch batch, int size, int lastOutput) {
        double square = profile.airyScale() * profile.airyScale();
        double[] factors = {1, 1, 1 / square, 1 / (square * square)};
        for (int i = 0; i < size; i++) {
            if (!(batch.distance[i] > 0)) {
                batch.fill(i, Double.NaN);
                continue;
            }
            Complex[] outputs = rule(batch.distance[i], batch.meanHeight[i]).outputs();
            for (int k = 0; k <= lastOutput; k++) {
                batch.re[k][i] = outputs[k].re() * factors[k];
                batch.im[k][i] = outputs[k].im() * factors[k];
            }
        }
    }

    public SaddleRule rule(double distance, double meanHeight) {
        double scale = profile.airyScale();
        return new SaddleRule(distance * scale, profile.squaredWavenumber(meanHeight) / (scale * scale), spacing);
    }
}
