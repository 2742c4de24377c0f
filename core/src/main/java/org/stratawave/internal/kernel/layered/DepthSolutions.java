package org.stratawave.internal.kernel.layered;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.spectral.TaylorExpansion;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * For some ξ, the solutions f₋ and f₊ that meet the lower and the upper end's condition, kept at the edges of cells.
 * Each is carried in the direction in which it grows. They are scaled so that the transform of G is f₋ at the lower point
 * times f₊ at the higher, over the density at the source.
 */
public final class DepthSolutions {
    /** Each solution is a double times 2 to this power times a whole exponent. */
    private static final int STEP = 256;

    private static final double LARGE = Math.scalb(1.0, STEP / 2);
    private static final double[] POWERS = IntStream.rangeClosed(-4, 3)
            .mapToDouble(k -> k == -4 ? 0 : Math.scalb(1.0, STEP * k))
            .toArray();

    /** A solution where it enters a cell: its value, its slope over the density, and their exponents. */
    record Entry(Column value, Column flux, int[] exponents) {}

    final int size;
    public final List<TaylorCell> cells;
    private final Column squares;
    /** By cell, for those that hold points. */
    private final @Nullable Entry[] rising;

    private final @Nullable Entry[] falling;
    private final int firstKept;
    private final int lastKept;

    public DepthSolutions(LayeredMedium medium, List<Complex> xi, Heights sources, Heights targets) {
        size = xi.size();
        cells = CellPartition.cells(medium.strata, xi, sources, targets);
        squares = new Column(size);
        for (int m = 0; m < size; m++) {
            squares.set(m, xi.get(m).times(xi.get(m)));
        }
        firstKept = TaylorCell.indexOf(
                cells, Math.nextDown(Math.min(sources.bottom(), targets.bottom())), -DoubleDoublePoint.LEAN);
        lastKept = TaylorCell.indexOf(cells, Math.nextUp(Math.max(sources.top(), targets.top())), 0);
        Memory.require(
                72.0 * size * (lastKept - firstKept), "a medium so deep, at such a range,", "lower the frequency");
        rising = new Entry[cells.size()];
        falling = new Entry[cells.size()];
        Entry atTop = carry(1, start(medium, xi, 1), rising);
        carry(-1, start(medium, xi, -1), falling);
        normalise(atTop, entry(lastKept, -1));
    }

    /** What a wave that leaves the medium downwards (1) or upwards (−1) is like at its end. */
    private Entry start(LayeredMedium medium, List<Complex> xi, int direction) {
        TaylorCell cell = cells.get(direction > 0 ? 0 : cells.size() - 1);
        double y = direction > 0 ? cell.bottom() : cell.top();
        Entry entry = new Entry(new Column(size), new Column(size), new int[size]);
        for (int m = 0; m < size; m++) {
            Jet f = medium.leaving(xi.get(m), y, -direction);
            entry.value.set(m, f.value());
            entry.flux.set(m, f.slope());
        }
        return entry;
    }

    /** Gives the solution where it leaves the last cell that is kept. */
    private Entry carry(int direction, Entry start, @Nullable Entry[] kept) {
        TaylorExpansion series = new TaylorExpansion(squares);
        Entry entry = start;
        for (int c = direction > 0 ? 0 : cells.size() - 1;
                direction > 0 ? c <= lastKept : c >= firstKept;
                c += direction) {
            TaylorCell cell = cells.get(c);
            cell.start(series, direction, entry.value, entry.flux);
            if (c >= firstKept && c <= lastKept) {
                kept[c] = entry;
                entry = new Entry(new Column(size), new Column(size), entry.exponents.clone());
            }
            series.at(direction * (cell.top() - cell.bottom()), entry.value, entry.flux);
            entry.flux.copy(entry.flux, 1 / cell.stratum().density(), size);
            for (int m = 0; m < size; m++) {
                if (Math.abs(entry.value.re()[m]) + Math.abs(entry.value.im()[m]) > LARGE) {
                    scale(entry, m, Complex.of(power(-1)), 1);
                }
            }
            Parallel.stopIfInterrupted();
        }
        return entry;
    }

    private static void scale(Entry entry, int node, Complex factor, int exponent) {
        entry.value.set(node, entry.value.get(node).times(factor));
        entry.flux.set(node, entry.flux.get(node).times(factor));
        entry.exponents[node] += exponent;
    }

    /** Divides f₊ by the Wronskian, from the two solutions at one height. */
    private void normalise(Entry lower, Entry upper) {
        for (int m = 0; m < size; m++) {
            Complex wronskian = lower.flux
                    .get(m)
                    .times(upper.value.get(m))
                    .minus(lower.value.get(m).times(upper.flux.get(m)));
            Complex factor = Complex.ONE.div(wronskian);
            int exponent = -lower.exponents[m] - upper.exponents[m];
            for (int c = firstKept; c <= lastKept; c++) {
                scale(entry(c, -1), m, factor, exponent);
            }
        }
    }

    /** What an exponent stands for. Those of a product never add up to much more than zero. */
    public static double power(int exponent) {
        return POWERS[Math.max(-4, Math.min(3, exponent)) + 4];
    }

    /** f₋ at the bottom of a cell (1), or f₊ at its top (−1). */
    Entry entry(int cell, int direction) {
        return Objects.requireNonNull((direction > 0 ? rising : falling)[cell]);
    }

    /** Whether waves from the sources reach a height at all. */
    public boolean reaches(double y) {
        double slack = 1e-9 * (cells.get(0).top() - cells.get(0).bottom()) + 1e-12 * Math.abs(y);
        return y >= cells.get(0).bottom() - slack
                && y <= cells.get(cells.size() - 1).top() + slack;
    }

    /** Interleaved: the transform of G at its own source, plus that of its mixed derivative over k². */
    double[] atSource(double y, double wavenumber) {
        Reader lower = new Reader(1), upper = new Reader(-1);
        DepthSample below = lower.at(y, 0, new DepthSample(size)), above = upper.at(y, 0, new DepthSample(size));
        double[] values = new double[2 * size];
        for (int m = 0; m < size; m++) {
            Complex mixed = below.slope.get(m).times(above.slope.get(m)).div(wavenumber * wavenumber);
            Vectors.set(
                    values,
                    m,
                    below.value
                            .get(m)
                            .times(above.value.get(m))
                            .plus(mixed)
                            .times(power(below.exponents[m] + above.exponents[m])));
        }
        return values;
    }

    /** One of the solutions at a height. One object serves a whole loop. */
    public static final class DepthSample {
        public final Column value;
        public final Column slope;
        public int[] exponents = {};
        public double density;

        public DepthSample(int size) {
            value = new Column(size);
            slope = new Column(size);
        }
    }

    /** Evaluates f₋ (1) or f₊ (−1), most quickly at heights that are in order. One thread uses it. */
    public final class Reader {
        private final int direction;
        private final TaylorExpansion series = new TaylorExpansion(squares);
        private int current = -1;

        public Reader(int direction) {
            this.direction = direction;
        }

        public DepthSample at(double y, double rest, DepthSample result) {
            int number = Math.max(firstKept, Math.min(lastKept, TaylorCell.indexOf(cells, y, rest)));
            TaylorCell cell = cells.get(number);
            Entry entry = entry(number, direction);
            if (number != current) {
                cell.start(series, direction, entry.value, entry.flux);
                current = number;
            }
            series.at((y - (direction > 0 ? cell.bottom() : cell.top())) + rest, result.value, result.slope);
            result.exponents = entry.exponents;
            result.density = cell.stratum().density();
            return result;
        }
    }
}
