package org.stratawave.internal.kernel.spectral;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.internal.numerics.special.Turns;

/**
 * The sums Σ c·exp(iθj) at equally spaced j, for any real θ, by a nonuniform FFT of type 1: each term is spread on a fine grid, which is then
 * transformed. The kernel is the "exponential of semicircle" of Barnett, Magland and af Klinteberg (SIAM J. Sci. Comput.
 * 41, 2019).
 */
public final class Gridding {
    /** With a grid twice as fine as the sums, each point of the kernel gains a digit. */
    private final int width;

    private final int count;

    /** A power of two. */
    private final int size;

    /** By j + count/2: what undoes the kernel. */
    private final double[] deconvolution;

    /** Where a term is spread, and how. */
    public record Stencil(int first, double[] weights) {}

    /** For j from −count/2 up. */
    public Gridding(int count, double accuracy) {
        width = (int) Math.min(16, Math.ceil(2.5 - Math.log10(accuracy)));
        this.count = count;
        size = Integer.highestOneBit(4 * Math.max(count, width) - 1);
        deconvolution = new double[count];
        GaussRule rule = GaussRule.of(40);
        for (int k = 0; k < rule.order; k++) {
            double offset = rule.nodes[k] * width / 2, weight = rule.weights[k] * width * kernel(offset);
            for (int j = 0; j < count; j++) {
                deconvolution[j] += weight * Math.cos(2 * Math.PI * offset * (j - middle()) / size);
            }
        }
        Arrays.setAll(deconvolution, j -> 1 / deconvolution[j]);
    }

    public int middle() {
        return count / 2;
    }

    /** Of a grid. */
    public int size() {
        return size;
    }

    private double kernel(double offset) {
        return Math.exp(2.3 * width * (Math.sqrt(Math.max(0, 1 - 4 * offset * offset / (width * width))) - 1));
    }

    /** An empty one. */
    public Column grid() {
        return new Column(size);
    }

    public Stencil stencil(double theta) {
        double turns = theta * Turns.PER_RADIAN,
                place = (turns - Math.rint(turns)) * size,
                first = Math.ceil(place - width / 2.0);
        double[] weights = new double[width];
        Arrays.setAll(weights, k -> kernel(first + k - place));
        return new Stencil(Math.floorMod((int) first, size), weights);
    }

    public void spread(Stencil stencil, double re, double im, Column grid) {
        double[] weights = stencil.weights, x = grid.re(), y = grid.im();
        int first = stencil.first, beforeEnd = Math.min(width, x.length - first);
        for (int k = 0; k < beforeEnd; k++) {
            x[first + k] = Fused.of(re, weights[k], x[first + k]);
            y[first + k] = Fused.of(im, weights[k], y[first + k]);
        }
        for (int k = beforeEnd; k < width; k++) {
            x[k - beforeEnd] += re * weights[k];
            y[k - beforeEnd] += im * weights[k];
        }
    }

    /** Adds the sums to a row, each times its growth; or with the turn −1, those at −j over it. It spoils the grid. */
    public void moveTo(Column grid, int turn, double[] growth, double[] row) {
        double[][] parts = {grid.re(), grid.im()};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int j = 0; j < count; j++) {
            int at = (-turn * (j - middle())) & (size - 1);
            double factor = deconvolution[j] * (turn > 0 ? growth[j] : 1 / growth[j]);
            row[2 * j] += factor * parts[0][at];
            row[2 * j + 1] += factor * parts[1][at];
        }
    }
}
