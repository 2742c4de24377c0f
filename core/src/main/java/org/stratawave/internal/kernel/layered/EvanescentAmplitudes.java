package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * For some ξ beyond the split, the two waves exp(ξy)·P and exp(−ξy)·Q in each cell of a {@link LayerWindow}. Their amplitudes
 * are smooth within a layer.
 */
final class EvanescentAmplitudes {
    /** Of the Taylor series, about the middle of a cell. */
    private static final int DEGREE = 22;

    private static final int MOST_SWEEPS = 60;

    private final LayerWindow window;
    private final List<Complex> xi;
    private final int size;
    /** By cell and then by power: P, and Q. */
    private final Column[][][] series;

    EvanescentAmplitudes(LayerWindow window, List<Complex> xi) {
        this.window = window;
        this.xi = xi;
        size = xi.size();
        series = new Column[window.cells.size()][2][];
        for (int c = 0; c < series.length; c++) {
            series[c][0] = amplitude(c, 1);
            series[c][1] = amplitude(c, -1);
            if (c > 0 && window.layer(c - 1) == window.layer(c)) {
                join(c);
            }
        }
    }

    /**
     * The smooth solution of A″ ± 2ξA′ + k²A = 0. Its series is solved from the last term down, the stable direction,
     * and repeatedly.
     */
    private Column[] amplitude(int number, int sign) {
        TaylorCell cell = window.cells.get(number);
        double half = (cell.top() - cell.bottom()) / 2;
        Complex[] profile = TaylorCell.trimmed(
                cell.stratum().taylor(cell.bottom() + half, half), half / window.spectralSplit.split);
        Column[] powers =
                Stream.generate(() -> new Column(size)).limit(DEGREE + 2).toArray(Column[]::new);
        Column over = new Column(size), sum = new Column(size);
        Arrays.fill(powers[0].re(), 1);
        for (int m = 0; m < size; m++) {
            over.set(m, ComplexMath.inverse(xi.get(m)).times(-sign / (2 * half)));
        }
        double change = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > 1e-17; sweep++) {
            change = 0;
            for (int n = Math.min(DEGREE - 1, (sweep + 1) * profile.length - 1); n >= 0; n--) {
                sum.copy(powers[n + 2], n + 2, size);
                for (int i = 0; i <= n && i < profile.length; i++) {
                    sum.add(profile[i].times(half * half / (n + 1)), powers[n - i], size);
                }
                for (int m = 0; m < size; m++) {
                    Complex next = sum.get(m).times(over.get(m));
                    change = Math.max(
                            change,
                            Math.abs(next.re() - powers[n + 1].re()[m])
                                    + Math.abs(next.im() - powers[n + 1].im()[m]));
                    powers[n + 1].set(m, next);
                }
            }
        }
        int count = DEGREE + 1;
        while (count > 2
                && Math.max(Vectors.largestPart(powers[count - 1].re()), Vectors.largestPart(powers[count - 1].im()))
                        < 1e-17 * half * window.spectralSplit.split) {
            count--;
        }
        return Arrays.copyOf(powers, count);
    }

    /**
     * Scales a cell's P to go on from the cell below, and its Q to keep the Wronskian. Then a cell at the window's edge,
     * where the series may fail, spoils no other.
     */
    private void join(int cell) {
        for (int m = 0; m < size; m++) {
            scale(
                    series[cell][0],
                    m,
                    at(cell - 1, 1, 1, m).value().div(at(cell, 1, -1, m).value()));
            scale(
                    series[cell][1],
                    m,
                    at(cell - 1, 1, 0, m)
                            .wronskian(at(cell - 1, -1, 0, m))
                            .div(at(cell, 1, 0, m).wronskian(at(cell, -1, 0, m))));
        }
    }

    private static void scale(Column[] powers, int node, Complex factor) {
        for (Column power : powers) {
            power.set(node, power.get(node).times(factor));
        }
    }

    int terms(int cell, int sign) {
        return series[cell][(1 - sign) / 2].length;
    }

    /** One power's coefficient in the wave with P (1) or Q (−1), and in its slope, without their exponential. */
    Jet term(int cell, int sign, int power, int node) {
        Column[] powers = series[cell][(1 - sign) / 2];
        double half = (window.cells.get(cell).top() - window.cells.get(cell).bottom()) / 2;
        Complex own = powers[power].get(node),
                next = power + 1 < powers.length ? powers[power + 1].get(node) : Complex.ZERO;
        return new Jet(
                own, next.times((power + 1) / half).plus(own.times(xi.get(node)).times(sign)));
    }

    /** The same summed, at a place from −1 to 1 in the cell. */
    Jet at(int cell, int sign, double t, int node) {
        Jet sum = new Jet(Complex.ZERO, Complex.ZERO);
        for (int power = t == 0 ? 0 : terms(cell, sign) - 1; power >= 0; power--) {
            sum = sum.times(Complex.of(t)).plus(term(cell, sign, power, node));
        }
        return sum;
    }
}
