package org.stratawave.internal.kernel.spectral;

import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;

/**
 * A factor that falls smoothly from 1 to 0 along the real axis of ξ, past every singularity of a Green's function's
 * transform. What it cuts off is negligible beyond some reach, in x and in y. Its slope is the "exponential of semicircle"
 * of Barnett, Magland and af Klinteberg. See "The integral" in docs/method/strata.md.
 *
 * @param last the real part of the last singularity near the real axis
 * @param digits the natural logarithm of one over the error
 */
public record SmoothCutoff(double last, double reach, double digits) {
    /** With γ at least this over the reach, times the digits, what is cut off decays in y as it does in x. */
    private static final double CLEARANCE = 0.45;

    private static final GaussRule BETWEEN_NODES = GaussRule.of(8);

    public double start() {
        return last + CLEARANCE * digits / reach;
    }

    public double end() {
        return start() + 2 * digits / reach;
    }

    /** At some ξ that ascend from the start to the end, closely enough to resolve it. */
    double[] at(double[] xi) {
        double[] values = new double[xi.length];
        double middle = (start() + end()) / 2, angle = Math.PI / 2, sum = 0;
        for (int j = xi.length - 1; j >= -1; j--) {
            double next = j < 0 ? -Math.PI / 2 : Math.asin((xi[j] - middle) * reach / digits);
            for (int q = 0; q < BETWEEN_NODES.order; q++) {
                double cos = Math.cos(next + (angle - next) * BETWEEN_NODES.nodes[q]);
                sum += (angle - next) * BETWEEN_NODES.weights[q] * cos * Math.exp(digits * (cos - 1));
            }
            angle = next;
            if (j >= 0) {
                values[j] = sum;
            }
        }
        return Vectors.times(1 / sum, values);
    }
}
