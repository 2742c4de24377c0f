package org.stratawave.internal.numerics.quadrature;

import java.util.Arrays;

/** Interpolation through equally spaced points 0, 1, …, by the barycentric formula. Use it near their middle. */
public final class Lagrange {
    private final double[] nodes;
    private final double[] weights;

    public Lagrange(int points) {
        nodes = new double[points];
        weights = new double[points];
        for (int j = 0; j < points; j++) {
            nodes[j] = j;
            weights[j] = j == 0 ? 1 : -weights[j - 1] * (points - j) / j;
        }
    }

    /** Fills in what each point's value contributes to the interpolant at x. */
    public void basis(double x, double[] basis) {
        basis(nodes, weights, x, basis);
    }

    /** The same for any nodes, given their barycentric weights. */
    public static void basis(double[] nodes, double[] weights, double x, double[] basis) {
        double sum = 0;
        for (int j = 0; j < nodes.length; j++) {
            if (x == nodes[j]) {
                Arrays.fill(basis, 0, nodes.length, 0);
                basis[j] = 1;
                return;
            }
            basis[j] = weights[j] / (x - nodes[j]);
            sum += basis[j];
        }
        double scale = 1 / sum;
        for (int j = 0; j < nodes.length; j++) {
            basis[j] *= scale;
        }
    }
}
