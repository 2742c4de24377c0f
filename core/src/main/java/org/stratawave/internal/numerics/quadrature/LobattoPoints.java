package org.stratawave.internal.numerics.quadrature;

/** Interpolation on [0, 1] through the extrema of a Chebyshev polynomial, which include both ends. */
public final class LobattoPoints {
    /** Ascending. */
    public final double[] nodes;

    /** The rows that give the last two Chebyshev coefficients. */
    public final double[][] tailRows;

    private final double[] barycentric;

    public LobattoPoints(int count) {
        int degree = count - 1;
        nodes = new double[count];
        barycentric = new double[count];
        tailRows = new double[2][count];
        for (int j = 0; j < count; j++) {
            nodes[j] = Math.pow(Math.sin(Math.PI * j / (2 * degree)), 2);
            barycentric[j] = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == degree ? 0.5 : 1);
            tailRows[0][j] = barycentric[j] / degree;
            tailRows[1][j] = 2 * barycentric[j] * (1 - 2 * nodes[j]) / degree;
        }
    }

    /** Fills in what each node's value contributes to the interpolant at x. */
    public void basis(double x, double[] basis) {
        Lagrange.basis(nodes, barycentric, x, basis);
    }
}
