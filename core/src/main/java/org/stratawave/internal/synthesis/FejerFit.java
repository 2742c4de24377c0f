package org.stratawave.internal.synthesis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;

/**
 * The polynomial through a function's values at the nodes of Fejér's second rule on [0, 1], which nest as the steps double. Two
 * rules can agree by chance on ripples that neither resolves, so the error is judged by the polynomial's last terms instead, and by
 * how far it misses at a few probes between the nodes, since a fast ripple can pass for a slow one on them.
 */
final class FejerFit {
    /** With no simple ratio to the nodes or to each other. */
    static final double[] PROBES = {0.2386, 0.4343, 0.6719};

    /** Two even terms and two odd, since symmetry can remove either kind. */
    private static final int LAST_TERMS = 4;

    /** The mean's error is less than a typical miss, but all the probes may miss by less than that. */
    private static final double MISS = 1.5;

    /** A wave's delay is sought up to so many radians for each step, either way, in steps of so many radians. */
    private static final double DELAYS = 8;

    private static final double DELAY_STEP = 1.5;
    private static final Memo<Integer, FejerFit> KNOWN = new Memo<>();

    /** One fewer than the steps. */
    final double[] nodes;

    private final int steps;

    /** These are rows, to be multiplied by the values. The first are by k: the coefficient of sin kθ in f·sin θ. */
    private final double[][] terms;

    private final double[][] atProbes;
    final double[] weights;

    record Mean(double value, double error) {}

    private FejerFit(int steps) {
        this.steps = steps;
        nodes = IntStream.range(1, steps)
                .mapToDouble(j -> (1 - Math.cos(Math.PI * j / steps)) / 2)
                .toArray();
        terms = new double[steps][nodes.length];
        for (int k = 1; k < steps; k++) {
            for (int j = 1; j < steps; j++) {
                terms[k][j - 1] = 2 * Math.sin(Math.PI * j / steps) * Math.sin(Math.PI * k * j / steps) / steps;
            }
        }
        weights = combined(k -> k % 2 == 1 ? 1.0 / k : 0);
        atProbes = DoubleStream.of(PROBES).mapToObj(this::interpolation).toArray(double[][]::new);
    }

    static FejerFit of(int steps) {
        return KNOWN.get(steps, FejerFit::new);
    }

    private double[] combined(IntToDoubleFunction factor) {
        double[] row = new double[nodes.length];
        for (int k = 1; k < steps; k++) {
            double own = factor.applyAsDouble(k);
            for (int j = 0; j < row.length; j++) {
                row[j] += own * terms[k][j];
            }
        }
        return row;
    }

    private double[] interpolation(double place) {
        double angle = Math.acos(1 - 2 * place);
        return combined(k -> Math.sin(k * angle) / Math.sin(angle));
    }

    private static Complex times(double[] row, Column values) {
        double re = 0, im = 0;
        for (int j = 0; j < row.length; j++) {
            re += row[j] * values.re()[j];
            im += row[j] * values.im()[j];
        }
        return new Complex(re, im);
    }

    /** The values are those at the nodes, and then those at the probes. */
    private double miss(Column values) {
        return IntStream.range(0, PROBES.length)
                .mapToDouble(p -> ComplexMath.modulus(times(atProbes[p], values).minus(values.get(nodes.length + p))))
                .max()
                .orElseThrow();
    }

    private double error(Column values) {
        return IntStream.range(steps - Math.max(LAST_TERMS, steps / 8), steps)
                .mapToDouble(k -> times(terms[k], values).abs())
                .reduce(MISS * miss(values), Math::max);
    }

    /** Of a real function, given at the nodes and then at the probes. */
    Mean mean(double[] values) {
        Column column = new Column(values, new double[values.length]);
        return new Mean(times(weights, column).re(), error(column));
    }

    /**
     * Of the squared modulus of a sum of waves. With their middle delay taken out, the waves vary half as fast as their energy does.
     * That delay is the one that fits the probes best, and the last terms confirm it.
     */
    Mean meanSquare(Column given) {
        double[] places = DoubleStream.concat(DoubleStream.of(nodes), DoubleStream.of(PROBES))
                .toArray();
        Column values = new Column(places.length), turn = new Column(places.length), best = given;
        for (int j = 0; j < places.length; j++) {
            values.set(j, given.get(j).times(Complex.polar(1, DELAYS * steps * places[j])));
            turn.set(j, Complex.polar(1, -DELAY_STEP * places[j]));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial * DELAY_STEP <= 2 * DELAYS * steps; trial++) {
            double own = miss(values);
            if (own < least) {
                least = own;
                best = values.part(0, places.length);
            }
            Column.multiply(values, turn, values, places.length);
        }
        double mean = energy(best), error = error(best);
        return new Mean(mean, error * (2 * Math.sqrt(mean) + error));
    }

    /** The mean of the polynomial's squared modulus. The integral of sin kθ·sin lθ/sin θ is a sum of reciprocals of odd numbers. */
    private double energy(Column values) {
        Complex[] series =
                IntStream.range(0, steps).mapToObj(k -> times(terms[k], values)).toArray(Complex[]::new);
        double[] partial = new double[steps + 1];
        Arrays.setAll(partial, n -> n == 0 ? 0 : partial[n - 1] + 1.0 / (2 * n - 1));
        double sum = 0;
        for (int k = 1; k < steps; k++) {
            for (int l = 2 - k % 2; l < steps; l += 2) {
                sum += (series[k].re() * series[l].re() + series[k].im() * series[l].im())
                        * (partial[(k + l) / 2] - partial[Math.abs(k - l) / 2]);
            }
        }
        return sum;
    }
}
