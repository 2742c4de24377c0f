package org.stratawave.internal.numerics.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Gauss–Legendre rule on [0, 1], with interpolation through its nodes. */
public final class GaussRule {

    private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

    /** The first guess is good to two digits, and each step doubles them. */
    private static final int NEWTON_STEPS = 6;

    public final int order;
    public final double[] nodes;
    public final double[] weights;
    private final double[] barycentric;

    /** The rows that give the last two Legendre coefficients. */
    private final double[][] tailRows;

    private GaussRule(int order) {
        this.order = order;
        nodes = new double[order];
        weights = new double[order];
        barycentric = new double[order];
        tailRows = new double[2][order];

        for (int j = 0; j < order; j++) {
            double x = root(order, j);
            double below = legendre(order - 1, x);
            // Unlike the shorter form, this one is insensitive to the rounding of x.
            double slope = order * (below - x * legendre(order, x)) / ((1 - x) * (1 + x));
            nodes[j] = (1 + x) / 2;
            weights[j] = 1 / ((1 - x) * (1 + x) * slope * slope);
            barycentric[j] = 1 / slope;
            tailRows[0][j] = (2 * order - 1) * weights[j] * below;
            tailRows[1][j] = (2 * order - 3) * weights[j] * legendre(order - 2, x);
        }
    }

    public static GaussRule of(int order) {
        return RULES.computeIfAbsent(order, GaussRule::new);
    }

    /** By Newton's method. Commons Math bisects for the roots of every lower degree too, which delays each start. */
    private static double root(int degree, int number) {
        double x = Math.sin(Math.PI * (number - (degree - 1) / 2.0) / (degree + 0.5));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double value = legendre(degree, x);
            x -= value * (1 - x) * (1 + x) / (degree * (legendre(degree - 1, x) - x * value));
        }
        return x;
    }

    private static double legendre(int degree, double x) {
        double previous = 0, current = 1;
        for (int k = 0; k < degree; k++) {
            double next = ((2 * k + 1) * x * current - k * previous) / (k + 1);
            previous = current;
            current = next;
        }
        return current;
    }

    /** Fills in what each node's value contributes to the interpolant at x. */
    public void basis(double x, double[] basis) {
        Lagrange.basis(nodes, barycentric, x, basis);
    }

    /** The size of the last two Legendre coefficients of complex values, which bounds the interpolation error. */
    public double tail(double[] values, int firstNode) {
        double largest = 0;
        for (double[] row : tailRows) {
            double re = 0, im = 0;
            for (int j = 0; j < order; j++) {
                re += row[j] * values[2 * (firstNode + j)];
                im += row[j] * values[2 * (firstNode + j) + 1];
            }
            largest = Math.max(largest, Math.hypot(re, im));
        }
        return largest;
    }

    /** The transpose of {@link #differentiate}: weights for values, from real weights for the slopes at the nodes. */
    public double[] slopeWeights(double[] ofSlopes) {
        double[] result = new double[order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                double share = j == i ? 0 : ofSlopes[i] * barycentric[j] / (barycentric[i] * (nodes[i] - nodes[j]));
                result[j] += share;
                result[i] -= share;
            }
        }
        return result;
    }

    /** Differentiates the interpolant of complex values at the nodes. */
    public void differentiate(double[] values, int firstNode, double[] slopes) {
        for (int i = 0; i < order; i++) {
            for (int part = 0; part < 2; part++) {
                int own = 2 * (firstNode + i) + part;
                double sum = 0;
                for (int j = 0; j < order; j++) {
                    if (j != i) {
                        sum += barycentric[j] * (values[own + 2 * (j - i)] - values[own]) / (nodes[i] - nodes[j]);
                    }
                }
                slopes[own] = sum / barycentric[i];
            }
        }
    }
}
