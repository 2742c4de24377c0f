package org.stratawave.internal.kernel.layered;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.ExponentialIntegral;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/**
 * Weights for ∫ ξᵏ⁻¹·A(u)·exp(−ξz) dξ/2π from a start to ∞, for k = 0, 1 and 2, where A is smooth in u = start/ξ from 0 to
 * 1. They come from exponential integrals by way of Chebyshev's basis: the rounding errors of that step are
 * large only in the degrees that A lacks. One object serves a whole loop.
 */
final class TailQuadrature {
    /** With singularities at u = ±2.5, the coefficients fall by 7.9 for each of these. */
    static final int NODES = 16;

    private static final Chebyshev RULE = new Chebyshev(NODES);
    /** Each polynomial in 2u − 1 by powers of u, and what each node gives to its coefficient. */
    private static final double[][] POWERS = new double[NODES][NODES + 1];

    private static final double[][] SHARES = new double[NODES][];

    /** At each node, ξ/start to the powers −1, 0 and 1. */
    private static final double[][] T = IntStream.of(-1, 0, 1)
            .mapToObj(power -> IntStream.range(0, NODES)
                    .mapToDouble(j -> Math.pow(2 / (1 + RULE.node(j)), power))
                    .toArray())
            .toArray(double[][]::new);

    static {
        POWERS[0][0] = 1;
        for (int n = 1; n < NODES; n++) {
            for (int i = 0; i < n; i++) {
                POWERS[n][i] -= (n == 1 ? 1 : 2) * POWERS[n - 1][i] + (n == 1 ? 0 : POWERS[n - 2][i]);
                POWERS[n][i + 1] += (n == 1 ? 2 : 4) * POWERS[n - 1][i];
            }
        }
        for (int j = 0; j < NODES; j++) {
            double[] unit = new double[NODES];
            unit[j] = 1;
            SHARES[j] = RULE.coefficients(unit);
        }
    }

    /** By k, then by node. */
    final Column[] weights = {new Column(NODES), new Column(NODES), new Column(NODES)};

    private final Column scaled = new Column(NODES + 2);
    /** Eₙ at the index n + 1. */
    private final Column integrals = new Column(NODES + 2);

    private final Column moments = new Column(NODES);

    /** The values of ξ, on the line from a start away from 0. */
    static List<Complex> nodes(Complex start) {
        return DoubleStream.of(T[2]).mapToObj(start::times).toList();
    }

    /** With {@link Derivatives#MIXED_LESS_POLES}, the last integral is less its pole at z = 0. */
    void evaluate(Complex start, Complex z, Derivatives wanted) {
        Complex w = start.times(z), factor = start.times(Turns.PER_RADIAN);
        Complex decay = ComplexMath.exp(w.unaryMinus()), inverse = ComplexMath.inverse(w);
        ExponentialIntegral.scaled(w, scaled.re(), scaled.im(), NODES);
        for (int n = 1; n <= NODES; n++) {
            integrals.set(n + 1, scaled.get(n).times(decay));
        }
        integrals.set(1, decay.times(inverse));
        integrals.set(
                0,
                wanted == Derivatives.MIXED_LESS_POLES
                        ? ExponentialIntegral.belowZerothLessPole(w, decay)
                        : integrals.get(1).times(inverse.plus(1)));
        for (int k = 0; k < (wanted == Derivatives.FIRST ? 2 : 3); k++) {
            toMoments(2 - k);
            toWeights(weights[k]);
            for (int j = 0; j < NODES; j++) {
                weights[k].set(j, weights[k].get(j).times(factor).times(T[2 - k][j]));
            }
        }
    }

    /** The matrix is triangular. Two rows at a time keep four sums under way. */
    private void toMoments(int first) {
        double[] re = integrals.re(), im = integrals.im();
        for (int row = 0; row < NODES; row += 2) {
            double[] upper = POWERS[row], lower = POWERS[row + 1];
            double a = 0, b = 0, c = 0, d = 0;
            for (int i = row + 1; i >= 0; i--) {
                a += upper[i] * re[first + i];
                b += upper[i] * im[first + i];
                c += lower[i] * re[first + i];
                d += lower[i] * im[first + i];
            }
            moments.set(row, new Complex(a, b));
            moments.set(row + 1, new Complex(c, d));
        }
    }

    /** Opposite nodes share the sums over the even and the odd degrees. */
    private void toWeights(Column result) {
        double[] re = moments.re(), im = moments.im();
        for (int node = 0; node < NODES / 2; node++) {
            double[] shares = SHARES[node];
            double a = 0, b = 0, c = 0, d = 0;
            for (int i = NODES - 2; i >= 0; i -= 2) {
                a += shares[i] * re[i];
                b += shares[i] * im[i];
                c += shares[i + 1] * re[i + 1];
                d += shares[i + 1] * im[i + 1];
            }
            result.set(node, new Complex(a + c, b + d));
            result.set(NODES - 1 - node, new Complex(a - c, b - d));
        }
    }
}
