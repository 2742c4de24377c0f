package org.stratawave.internal.revolved;

import java.util.Arrays;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;

/**
 * Functions of the angle round an axis, one for each of some rows, as Fourier series. The harmonic 2m stands for cos(mφ), and 2m + 1 for sin(mφ).
 *
 * @param columns by harmonic
 */
record Harmonics(Column[] columns) {
    static Harmonics zero(int orders, int rows) {
        return new Harmonics(Column.zeros(2 * orders, rows));
    }

    /** How many equally spaced angles give so many orders. */
    static int angles(int orders) {
        return 4 * ((orders + 1) / 2);
    }

    /** From the values at those angles. */
    static Harmonics of(Column[] samples, int orders) {
        int count = samples.length, rows = samples[0].size();
        Harmonics result = zero(orders, rows);
        double[][] circle = circle(count);
        Parallel.forRanges("", 2 * orders, 1 + 200_000 / (count * rows), (from, to) -> {
            double[] factors = new double[count];
            for (int h = from; h < to; h++) {
                for (int l = 0; l < count; l++) {
                    factors[l] = circle[h % 2][h / 2 * l % count] * (h < 2 ? 1 : 2) / count;
                }
                result.columns[h].combine(factors, samples, rows);
            }
        });
        return result;
    }

    /** The cosines, and then the sines, of so many equally spaced angles. */
    static double[][] circle(int count) {
        double[][] circle = new double[2][count];
        Arrays.setAll(circle[0], l -> Math.cos(2 * Math.PI * l / count));
        Arrays.setAll(circle[1], l -> 2 * l == count ? 0 : Math.sin(2 * Math.PI * l / count));
        return circle;
    }

    /** One of them at an angle. */
    static double wave(int harmonic, double angle) {
        int order = harmonic / 2;
        return harmonic % 2 == 0 ? Math.cos(order * angle) : Math.sin(order * angle);
    }

    int orders() {
        return columns.length / 2;
    }

    int rows() {
        return columns[0].size();
    }

    /** The largest size that an order has in any row. */
    double size(int order) {
        double largest = 0;
        for (int row = 0; row < rows(); row++) {
            largest = Math.max(largest, columns[2 * order].square(row) + columns[2 * order + 1].square(row));
        }
        return Math.sqrt(largest);
    }

    /** A copy with more orders or fewer. */
    Harmonics withOrders(int orders) {
        Harmonics result = zero(orders, rows());
        result.add(1, this);
        return result;
    }

    /** For the orders that both have. */
    void add(double factor, Harmonics other) {
        for (int h = 0; h < Math.min(columns.length, other.columns.length); h++) {
            columns[h].add(factor, 0, other.columns[h], 0, rows());
        }
    }

    /** Makes zero each harmonic that is no larger than some noise, so that it costs nothing later. */
    void clearBelow(double noise) {
        for (Column column : columns) {
            if (column.square(column.peak(0)) <= noise * noise) {
                column.clear(rows());
            }
        }
    }

    /** By row, the largest modulus at any angle, as an interleaved vector. */
    double[] largest() {
        int count = 2 * angles(orders());
        double[][] circle = circle(count);
        Column[] padded = withOrders(orders() + orders() % 2).columns;
        double[] largest = new double[2 * rows()], factors = new double[padded.length];
        Column values = new Column(rows());
        for (int l = 0; l < count; l++) {
            for (int h = 0; h < factors.length; h++) {
                factors[h] = circle[h % 2][h / 2 * l % count];
            }
            values.combine(factors, padded, rows());
            for (int row = 0; row < rows(); row++) {
                largest[2 * row] = Math.max(largest[2 * row], Math.sqrt(values.square(row)));
            }
        }
        return largest;
    }
}
