package org.stratawave.internal.medium.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.algebra.Column;
import org.stratawave.value.Complex;

/**
 * The solutions C and S of f″ = (ξ² − k²)f that have the data (1, 0) and (0, 1) at some height, for many ξ. Near that
 * height they are polynomials in ξ² − k² with real coefficients, so the loops vectorise. One thread uses it.
 */
final class Basis {
    /** The series cancel if the waves turn by more radians than this. */
    static final double MOST_TURN = 3;

    /** They are too long if the waves grow by more than e to this power. */
    static final double MOST_GROWTH = 14;

    private static final int MOST_POWERS = 36;

    /** Enough for |g·t³| up to 1. */
    private static final int MOST_CUBES = 10;

    /** By C or S, n and j: the factor of ((ξ² − k²)t²)ⁿ·(−gt³)ʲ in C or in S/t. */
    private static final double[][][] SERIES = {series(0), series(1)};

    final Column even;
    final Column odd;
    final Column evenSlope;
    final Column oddSlope;

    private final Expanse medium;
    private final int size;
    private final double tolerance;
    private final Column squares;
    private final List<Column> powers = new ArrayList<>();
    private final double[] values = new double[MOST_POWERS + 4];
    private final double[] slopes = new double[MOST_POWERS + 4];
    private double radius;
    private double largest;

    /** Terms below the tolerance are left out. */
    Basis(Expanse medium, List<Complex> xi, double tolerance) {
        this.medium = medium;
        this.tolerance = tolerance;
        size = xi.size();
        even = new Column(size);
        odd = new Column(size);
        evenSlope = new Column(size);
        oddSlope = new Column(size);
        squares = new Column(size);
        for (int m = 0; m < size; m++) {
            squares.set(m, xi.get(m).times(xi.get(m)));
        }
    }

    private static double[][] series(int first) {
        double[][] factors = new double[MOST_POWERS + 1][MOST_CUBES];
        factors[0][0] = 1;
        for (int n = 0; n <= MOST_POWERS; n++) {
            for (int j = n == 0 ? 1 : 0; j < MOST_CUBES; j++) {
                double degree = 2 * n + 3 * j + first;
                factors[n][j] =
                        ((n > 0 ? factors[n - 1][j] : 0) + (j > 0 ? factors[n][j - 1] : 0)) / (degree * (degree - 1));
            }
        }
        return factors;
    }

    /** The longest step from a height that the series can take. */
    double longestStep(double y) {
        double turn = Math.max(medium.squared(y).re() - squares.re()[0], 0) + imaginary(y);
        return 1
                / Math.max(
                        medium.airyScale(),
                        Math.max(Math.sqrt(turn) / MOST_TURN, Math.sqrt(farthest(y)) / MOST_GROWTH));
    }

    private double imaginary(double y) {
        return medium.squared(y).im() - squares.im()[size - 1];
    }

    /** The greatest |ξ² − k²|, which is at an end of the run of nodes. */
    private double farthest(double y) {
        Complex squared = medium.squared(y);
        return Math.max(
                squares.get(0).minus(squared).abs(),
                squares.get(size - 1).minus(squared).abs());
    }

    /** Prepares for points within some distance of a height. */
    void centre(double y, double distance) {
        radius = distance;
        largest = farthest(y);
        int count = roundedUp(terms(distance));
        while (powers.size() < count) {
            powers.add(new Column(size));
        }
        Complex squared = medium.squared(y);
        Column first = powers.get(0);
        shift(first.re(), squares.re(), squared.re(), distance * distance);
        shift(first.im(), squares.im(), squared.im(), distance * distance);
        for (int n = 1; n < count; n++) {
            Column.multiply(powers.get(n - 1), first, powers.get(n), size);
        }
    }

    private static void shift(double[] result, double[] x, double less, double factor) {
        for (int k = 0; k < result.length; k++) {
            result[k] = (x[k] - less) * factor;
        }
    }

    /** The highest power that matters. C′ is the slowest of the four to converge. */
    private int terms(double t) {
        double z = largest * t * t;
        int n = 1;
        for (double next = z / 6; next > tolerance && n < MOST_POWERS; n++) {
            next *= z / ((2 * n + 2) * (2 * n + 3));
        }
        return n;
    }

    private static int roundedUp(int terms) {
        return (terms + 3) & -4;
    }

    /** Sets C and S at an offset from the centre, and perhaps their slopes. */
    void at(double t, boolean withSlopes) {
        int count = roundedUp(Math.min(terms(t), terms(radius)));
        coefficients(0, t, count);
        combine(even, values, count);
        if (withSlopes) {
            combine(evenSlope, slopes, count);
        }
        coefficients(1, t, count);
        combine(odd, values, count);
        if (withSlopes) {
            combine(oddSlope, slopes, count);
        }
    }

    private void coefficients(int first, double t, int count) {
        double cube = -medium.gradient() * t * t * t, share = radius == 0 ? 0 : t / radius;
        int cubes = cube == 0 ? 1 : Math.abs(cube) < 1e-5 ? 4 : MOST_CUBES;
        double ofValue = first == 0 ? 1 : t, ofSlope = first == 1 ? 1 : t == 0 ? 0 : 1 / t;
        for (int n = 0; n <= count; n++) {
            double[] factors = SERIES[first][n];
            double value = 0, slope = 0;
            for (int j = cubes - 1; j >= 0; j--) {
                value = value * cube + factors[j];
                slope = slope * cube + factors[j] * (2 * n + 3 * j + first);
            }
            values[n] = value * ofValue;
            slopes[n] = slope * ofSlope;
            ofValue *= share * share;
            ofSlope *= share * share;
        }
    }

    /** From the highest power down, which rounds least. */
    private void combine(Column result, double[] factors, int count) {
        Arrays.fill(result.re(), factors[0]);
        Arrays.fill(result.im(), 0);
        for (int n = count - 4; n >= 0; n -= 4) {
            Column p = powers.get(n), q = powers.get(n + 1), r = powers.get(n + 2), s = powers.get(n + 3);
            addFour(result.re(), p.re(), q.re(), r.re(), s.re(), factors, n + 1);
            addFour(result.im(), p.im(), q.im(), r.im(), s.im(), factors, n + 1);
        }
    }

    private static void addFour(
            double[] sum, double[] p, double[] q, double[] r, double[] s, double[] factors, int first) {
        double a = factors[first], b = factors[first + 1], c = factors[first + 2], d = factors[first + 3];
        for (int k = 0; k < sum.length; k++) {
            sum[k] += (a * p[k] + b * q[k]) + (c * r[k] + d * s[k]);
        }
    }
}
