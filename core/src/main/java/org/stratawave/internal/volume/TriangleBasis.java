package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.quadrature.Lagrange;

/**
 * The polynomials of one degree on the triangle with the corners (0, 0), (1, 0) and (0, 1): Lagrange's, on the Lobatto grid of Blyth and Pozrikidis, and
 * Dubiner's orthonormal ones. The nodes are the corners; then those of each edge, from a corner to the next; and then the inner ones.
 */
final class TriangleBasis {
    private static final Map<Integer, TriangleBasis> BASES = new ConcurrentHashMap<>();

    /** It is even. */
    final int degree;

    /** How many functions there are, and how many nodes are on the edges. */
    final int size;

    final int onEdges;

    /** The points of the quadrature rule, as x and y. The weights sum to 1. */
    final double[][] points;

    final double[] weights;

    /** By point: the Lagrange functions, and their derivatives in x and y; and Dubiner's functions. */
    final double[][] values;

    final double[][] across;
    final double[][] up;
    final double[][] modes;

    /** The means of the products of two functions' derivatives: both in x; one in each, either way; and both in y. */
    final double[][][] stiffness;

    /** The means of the products of two functions. */
    final double[][] mass;

    /** By node, the coefficients of its Lagrange function among Dubiner's. */
    final double[][] toModes;

    private final double[] lobatto;
    private final double[] barycentric;

    private TriangleBasis(int degree) {
        this.degree = degree;
        size = (degree + 1) * (degree + 2) / 2;
        onEdges = 3 * degree;
        lobatto = lobatto(degree);
        barycentric = IntStream.rangeClosed(0, degree)
                .mapToDouble(j -> IntStream.rangeClosed(0, degree)
                        .filter(k -> k != j)
                        .mapToDouble(k -> 0.25 / (lobatto[j] - lobatto[k]))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
        DMatrixRMaj inverse = new DMatrixRMaj(
                nodes().stream().map(node -> dubiner(node[0], node[1])[0]).toArray(double[][]::new));
        CommonOps_DDRM.invert(inverse);
        toModes = CommonOps_DDRM.transpose(inverse, null).get2DData();
        GaussRule rule = GaussRule.of(degree + 2);
        points = new double[rule.order * rule.order][];
        weights = new double[points.length];
        for (int q = 0; q < points.length; q++) {
            double y = rule.nodes[q / rule.order];
            points[q] = new double[] {rule.nodes[q % rule.order] * (1 - y), y};
            weights[q] = 2 * (1 - y) * rule.weights[q / rule.order] * rule.weights[q % rule.order];
        }
        List<double[][]> atPoints =
                Stream.of(points).map(point -> dubiner(point[0], point[1])).toList();
        IntFunction<double[][]> part =
                k -> atPoints.stream().map(each -> each[k]).toArray(double[][]::new);
        modes = part.apply(0);
        values = product(modes, inverse);
        across = product(part.apply(1), inverse);
        up = product(part.apply(2), inverse);
        mass = means(values, values).get2DData();
        DMatrixRMaj mixed = means(across, up);
        stiffness = new double[][][] {
            means(across, across).get2DData(),
            CommonOps_DDRM.add(mixed, CommonOps_DDRM.transpose(mixed, null), null)
                    .get2DData(),
            means(up, up).get2DData()
        };
    }

    static TriangleBasis of(int degree) {
        return BASES.computeIfAbsent(degree, TriangleBasis::new);
    }

    private static double[][] product(double[][] rows, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(new DMatrixRMaj(rows), right, null).get2DData();
    }

    private DMatrixRMaj means(double[][] first, double[][] second) {
        DMatrixRMaj weighted = new DMatrixRMaj(first);
        CommonOps_DDRM.multRows(weights, weighted);
        return CommonOps_DDRM.multTransA(weighted, new DMatrixRMaj(second), null);
    }

    /** From 0 to 1: the ends, and the zeros of the derivative of Legendre's polynomial, by Newton's method. */
    private static double[] lobatto(int degree) {
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(j -> {
                    double x = -Math.cos(Math.PI * j / degree);
                    for (int step = 0; step < 30; step++) {
                        double before = 1, own = x;
                        for (int k = 1; k < degree; k++) {
                            double next = ((2 * k + 1) * x * own - k * before) / (k + 1);
                            before = own;
                            own = next;
                        }
                        x -= (x * own - before) / ((degree + 1) * own);
                    }
                    return (1 + x) / 2;
                })
                .toArray();
    }

    private List<double[]> nodes() {
        List<double[]> nodes = new ArrayList<>(List.of(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1}));
        for (int edge = 0; edge < 3; edge++) {
            for (int j = 1; j < degree; j++) {
                nodes.add(onEdge(edge, lobatto[j]));
            }
        }
        for (int i = 1; i < degree; i++) {
            for (int j = 1; i + j < degree; j++) {
                double third = (1 - lobatto[i] - lobatto[j] - lobatto[degree - i - j]) / 3;
                nodes.add(new double[] {lobatto[i] + third, lobatto[j] + third});
            }
        }
        return nodes;
    }

    /** The point that is some share of the way along an edge. */
    static double[] onEdge(int edge, double share) {
        return edge == 0
                ? new double[] {share, 0}
                : edge == 1 ? new double[] {1 - share, share} : new double[] {0, 1 - share};
    }

    /** The number of one of an edge's nodes, of which the first and the last are its corners. */
    int edgeNode(int edge, int along) {
        return along == 0 ? edge : along == degree ? (edge + 1) % 3 : 2 + edge * (degree - 1) + along;
    }

    /** The Lagrange functions of those nodes, at some share of the way. */
    double[] alongEdge(double share) {
        double[] basis = new double[degree + 1];
        Lagrange.basis(lobatto, barycentric, share, basis);
        return basis;
    }

    /** The number of the first of Dubiner's functions that has some degree. */
    static int firstOfDegree(int degree) {
        return degree * (degree + 1) / 2;
    }

    /** Dubiner's functions at a point, by degree; and then their derivatives in x and in y. Their mean squares are 1. */
    double[][] dubiner(double x, double y) {
        double[][] result = new double[3][size];
        // Legendre's polynomial in x/(1 − y), times the power of 1 − y that makes it one in x and y.
        double a = 2 * x + y - 1, b = 1 - y, z = 2 * y - 1;
        double own = 1, ownX = 0, ownY = 0, before = 0, beforeX = 0, beforeY = 0;
        for (int i = 0; i <= degree; i++) {
            double alpha = 2 * i + 1, jacobi = 1, slope = 0, last = 0, lastSlope = 0;
            for (int j = 0; i + j <= degree; j++) {
                double norm = Math.sqrt(alpha * (i + j + 1));
                int index = firstOfDegree(i + j) + i;
                result[0][index] = norm * own * jacobi;
                result[1][index] = norm * ownX * jacobi;
                result[2][index] = norm * (ownY * jacobi + 2 * own * slope);
                double sum = 2 * j + alpha, scale = 1 / (2 * (j + 1) * (j + alpha + 1) * sum);
                double rise = (sum + 1) * (sum + 2) * sum * scale,
                        line = rise * z + (sum + 1) * alpha * alpha * scale,
                        fall = 2 * j * (j + alpha) * (sum + 2) * scale;
                double next = line * jacobi - fall * last, nextSlope = line * slope + rise * jacobi - fall * lastSlope;
                last = jacobi;
                lastSlope = slope;
                jacobi = next;
                slope = nextSlope;
            }
            double first = alpha / (i + 1), second = i / (i + 1.0);
            double next = first * a * own - second * b * b * before,
                    nextX = first * (2 * own + a * ownX) - second * b * b * beforeX,
                    nextY = first * (own + a * ownY) - second * b * (b * beforeY - 2 * before);
            before = own;
            beforeX = ownX;
            beforeY = ownY;
            own = next;
            ownX = nextX;
            ownY = nextY;
        }
        return result;
    }
}
