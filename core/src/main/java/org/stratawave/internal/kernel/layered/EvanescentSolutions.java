package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * f₋ and f₊ in a {@link LayerWindow}, for some ξ beyond the split. In each layer f₋ is the wave that grows upwards plus its
 * reflection from the layer's bottom, and f₊ likewise. With the main waves' exponentials left out, the transform of G is
 * f₋·f₊·exp(−ξ|Δy|) over the density at the source.
 */
final class EvanescentSolutions {
    final List<Complex> xi;
    final Column nodes;
    final int size;
    private final LayerWindow window;
    private final EvanescentAmplitudes amplitudes;
    /** By layer and then node: the factors of the main wave and its reflection, in f₋ and then in f₊. */
    private final Complex[][][] factors;
    /** By cell, by the same four and by power: the waves times their factors, laid out as in a sample. */
    private final AtomicReferenceArray<double[][][]> tables;

    /**
     * One solution at a height. Each array holds the values' real parts, their imaginary parts, and the same of the
     * slopes. One object serves a whole loop.
     */
    static final class EvanescentSample {
        final double[] main;
        final double[] reflected;
        /** To the interface or wall that the reflection comes from. */
        double gap;

        int layer;
        double density;

        EvanescentSample(int size) {
            main = new double[4 * size];
            reflected = new double[4 * size];
        }

        Jet main(int node) {
            int size = main.length / 4;
            return new Jet(
                    new Complex(main[node], main[size + node]),
                    new Complex(main[2 * size + node], main[3 * size + node]));
        }
    }

    EvanescentSolutions(LayerWindow window, List<Complex> xi) {
        this.window = window;
        this.xi = xi;
        size = xi.size();
        nodes = new Column(size);
        IntStream.range(0, size).forEach(m -> nodes.set(m, xi.get(m)));
        amplitudes = new EvanescentAmplitudes(window, xi);
        factors = new Complex[window.layers()][size][4];
        tables = new AtomicReferenceArray<>(window.cells.size());
        for (int m = 0; m < size; m++) {
            reflect(1, m);
            reflect(-1, m);
            Complex wronskian = whole(0, 1, 0, m).wronskian(whole(0, -1, 0, m)).div(density(0));
            for (Complex[][] layer : factors) {
                layer[m][2] = layer[m][2].div(wronskian);
                layer[m][3] = layer[m][3].div(wronskian);
            }
        }
    }

    private double density(int cell) {
        return window.cells.get(cell).stratum().density();
    }

    /** f₋ (1) or f₊ (−1) at a place from −1 to 1 in a cell. */
    private Jet whole(int cell, int direction, double t, int node) {
        TaylorCell own = window.cells.get(cell);
        int layer = window.layer(cell);
        double y = t > 0 ? own.top() : t < 0 ? own.bottom() : (own.bottom() + own.top()) / 2;
        double gap = direction * (y - window.edge(layer, -direction));
        Jet main = amplitudes.at(cell, direction, t, node).times(factors[layer][node][1 - direction]);
        return Double.isInfinite(gap)
                ? main
                : main.plus(amplitudes
                        .at(cell, -direction, t, node)
                        .times(factors[layer][node][2 - direction].times(
                                xi.get(node).times(-2 * gap).exp())));
    }

    /** Carries f₋ up through the layers (1), or f₊ down (−1). Its value and its slope over the density are continuous. */
    private void reflect(int direction, int node) {
        for (int k = 0; k < window.layers(); k++) {
            int layer = direction > 0 ? k : window.layers() - 1 - k, cell = window.endCell(layer, -direction);
            Jet main = amplitudes.at(cell, direction, -direction, node),
                    reflected = amplitudes.at(cell, -direction, -direction, node);
            Complex[] own = factors[layer][node];
            if (k == 0) {
                Wall wall = window.wall(-direction);
                own[1 - direction] = Complex.ONE;
                own[2 - direction] = wall == null
                        ? Complex.ZERO
                        : wall.miss(main).div(wall.miss(reflected)).unaryMinus();
            } else {
                Jet given = whole(cell - direction, direction, direction, node)
                        .chained(Complex.of(density(cell) / density(cell - direction)));
                own[1 - direction] = given.wronskian(reflected).div(main.wronskian(reflected));
                own[2 - direction] = main.wronskian(given).div(main.wronskian(reflected));
            }
        }
    }

    private double[][][] table(int cell) {
        double[][][] table = tables.get(cell);
        if (table == null) {
            table = new double[4][][];
            for (int kind = 0; kind < 4; kind++) {
                int sign = kind == 0 || kind == 3 ? 1 : -1, terms = amplitudes.terms(cell, sign);
                table[kind] = new double[(terms + 3) / 4 * 4][4 * size];
                for (int power = 0; power < terms; power++) {
                    for (int m = 0; m < size; m++) {
                        Jet term = amplitudes.term(cell, sign, power, m).times(factors[window.layer(cell)][m][kind]);
                        double[] row = table[kind][power];
                        row[m] = term.value().re();
                        row[size + m] = term.value().im();
                        row[2 * size + m] = term.slope().re();
                        row[3 * size + m] = term.slope().im();
                    }
                }
            }
            tables.set(cell, table);
        }
        return table;
    }

    /** f₋ (1) or f₊ (−1) at a height. Its reflection is filled in only if that is not too faint at every node. */
    EvanescentSample at(int direction, double y, double rest, EvanescentSample result) {
        int number = TaylorCell.indexOf(window.cells, y, rest);
        TaylorCell cell = window.cells.get(number);
        double t = 2 * ((y - cell.bottom()) + rest) / (cell.top() - cell.bottom()) - 1;
        result.layer = window.layer(number);
        result.density = cell.stratum().density();
        result.gap = Math.max(0, direction * ((y - window.edge(result.layer, -direction)) + rest));
        sum(table(number)[1 - direction], t, result.main);
        if (result.gap * nodes.re()[0] < SpectralSplit.STRIP + 2) {
            sum(table(number)[2 - direction], t, result.reflected);
        }
        return result;
    }

    /** The same with its reflection added to its main wave. */
    EvanescentSample whole(int direction, double y, double rest, Exponentials buffer, EvanescentSample result) {
        at(direction, y, rest, result);
        if (2 * result.gap * nodes.re()[0] < SpectralSplit.STRIP + 2) {
            buffer.of(nodes.re(), nodes.im(), Complex.of(-2 * result.gap), size);
            double[] main = result.main, reflected = result.reflected;
            for (int part = 0; part < 4 * size; part += 2 * size) {
                for (int m = 0; m < size; m++) {
                    main[part + m] += reflected[part + m] * buffer.re[m] - reflected[part + size + m] * buffer.im[m];
                    main[part + size + m] +=
                            reflected[part + m] * buffer.im[m] + reflected[part + size + m] * buffer.re[m];
                }
            }
        }
        return result;
    }

    private static void sum(double[][] powers, double t, double[] result) {
        Arrays.fill(result, 0);
        double first = 1;
        for (int n = 0; n < powers.length; n += 4, first *= t * t * t * t) {
            double[] p = powers[n], q = powers[n + 1], r = powers[n + 2], s = powers[n + 3];
            double a = first, b = a * t, c = b * t, d = c * t;
            for (int k = 0; k < result.length; k++) {
                result[k] += (a * p[k] + b * q[k]) + (c * r[k] + d * s[k]);
            }
        }
    }
}
