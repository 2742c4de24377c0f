package org.stratawave.internal.kernel.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Some heights of a {@link WaveTable}, in which f₋ and f₊ are amplitudes times exp(±σ(y − centre)), with a Wronskian of 1. It is
 * divided into slices until polynomials follow the amplitudes: at jumps and kinks, and in the boundary layers beside them.
 */
final class TableLayer {
    /** With more kinks than this in a slice, they may be too weak to matter, so it is tried whole. */
    private static final int FEW_KINKS = 3;

    /** The last coefficients overstate the error by this much at least. */
    private static final double OVERSTATED = 10;

    /** The noise of the samples, with thin cells and with thick. */
    private static final double TIGHT_NOISE = 2e-15;

    private static final double LOOSE_NOISE = 3e-14;

    final long number;
private final double centre;

    /** The σ of each node, which is zero if its waves travel. */
    final Column rates;

    private final List<TableSlice> slices = new ArrayList<>();

    /** @param samples the value and the slope of f₋, and then those of f₊, each by point */
    record TableSlice(double bottom, double top, Complex density, Column[][] samples) {}

    TableLayer(WaveTable table, long number, Heights heights, List<WaveTable.SolvedNodes> solved) {
this.number = number;
        centre = (heights.bottom() + heights.top()) / 2;
        rates = new Column(table.xi.size());
        for (int m = 0; m < rates.size(); m++) {
            Complex rate = ComplexMath.sqrt(table.xi.get(m).times(table.xi.get(m)).minus(table.equation.strata.at(centre)));
            rates.set(m, rate.re() > table.wavenumber / 2 ? rate : Complex.ZERO);
        }
        new LayerSampler(table, solved).add(heights.bottom(), heights.top());
    }

    /** How far the height y plus a small rest is above the centre. */
double above(double y, double rest) {
return (y - centre) + rest;
}

/** That at the height y plus a small rest. */
    TableSlice slice(double y, double rest) {
        int low = 0, high = slices.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if ((y - slices.get(middle).bottom) + rest >= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return slices.get(low);
    }

    private final class LayerSampler {
        private final WaveTable table;
        private final List<WaveTable.SolvedNodes> solved;
        private final List<DepthSolutions.DepthReader> readers;
        private final ExponentialWaves exponentials;
        private final int size = rates.size();

        /** Of f₋ at the centre: its exponents, and the size of the rest. */
        private final int[] exponents = new int[size];

        private final double[] sizes = new double[size];

        /** By node, what a slope is divided by to compare it with a value. */
        private final double[] scales = new double[size];

        LayerSampler(WaveTable table, List<WaveTable.SolvedNodes> solved) {
            this.table = table;
            this.solved = solved;
            exponentials = new ExponentialWaves(table.xi);
            readers = solved.stream().map(each -> each.solutions().new DepthReader(table.accuracy / 100)).toList();
            Arrays.setAll(scales, m -> Math.max(table.wavenumber, Math.sqrt(table.xi.square(m))));
            for (int k = 0; k < solved.size(); k++) {
                int[] places = solved.get(k).places();
                DepthSolutions.DepthSample lower = moved(k, centre, 0).read(-1, new DepthSolutions.DepthSample(places.length));
                for (int n = 0; n < places.length; n++) {
                    exponents[places[n]] = lower.exponents[n];
                    sizes[places[n]] = Math.sqrt(lower.value.square(n)) + Math.sqrt(lower.slope.square(n)) / scales[places[n]];
                }
            }
        }

        private DepthSolutions.DepthReader moved(int group, double y, double rest) {
            readers.get(group).moveTo(table.equation.point(y, rest, solved.get(group).spacing(), table.accuracy / 100), true);
            return readers.get(group);
        }

        void add(double bottom, double top) {
            Parallel.stopIfInterrupted();
            List<Stratum> all = table.equation.strata.all();
            int first = table.equation.strata.indexOf(bottom, 0), last = table.equation.strata.indexOf(top, -DoubleDoublePoint.LEAN);
            List<Stratum> breaks = all.subList(first + 1, last + 1).stream().filter(each -> !each.smooth()).toList();
            Complex density = all.get(first).density();
            double cut = breaks.isEmpty() ? (bottom + top) / 2 : breaks.stream().filter(each -> !each.density().equals(density)).findFirst().orElse(breaks.get(breaks.size() / 2)).bottom();
            if (breaks.isEmpty() || (breaks.size() > FEW_KINKS && breaks.stream().allMatch(each -> each.density().equals(density)))) {
                TableSlice slice = new TableSlice(bottom, top, density, sample(bottom, top));
                boolean finest = breaks.isEmpty() && (top - bottom) * Math.sqrt(table.xi.square(size - 1)) < 1;
                if (finest || cut == bottom || cut == top || error(slice.samples) <= OVERSTATED * table.accuracy * density.abs()) {
                    slices.add(slice);
                    return;
                }
            }
            add(bottom, cut);
            add(cut, top);
        }

        private Column[][] sample(double bottom, double top) {
            double[] nodes = table.points.nodes;
            Column[][] samples = new Column[4][];
            Arrays.setAll(samples, k -> Column.zeros(nodes.length, size));
            for (int j = 0; j < nodes.length; j++) {
                boolean last = j == nodes.length - 1;
                double offset = (top - bottom) * nodes[j], y = last ? top : bottom + offset;
                double rest = last ? -DoubleDoublePoint.LEAN : DoubleDoublePoint.lost(bottom, offset, y);
                for (int k = 0; k < solved.size(); k++) {
                    store(moved(k, y, rest), solved.get(k).places(), samples, j);
                }
                for (int side = -1; side <= 1; side += 2) {
                    Column factors = exponentials.at(0, rates, side * above(y, rest), rates, 0, size);
                    for (int k = side + 1; k < side + 3; k++) {
                        Column.multiply(samples[k][j], factors, samples[k][j], size);
                    }
                }
            }
            return samples;
        }

        private void store(DepthSolutions.DepthReader reader, int[] places, Column[][] samples, int point) {
            DepthSolutions.DepthSample own = new DepthSolutions.DepthSample(places.length);
            double[] factors = new double[places.length];
            for (int side = -1; side <= 1; side += 2) {
                reader.read(side, own);
                for (int n = 0; n < places.length; n++) {
                    factors[n] = CauchyColumns.power(own.exponents[n] + side * exponents[places[n]]) * (side > 0 ? sizes[places[n]] : 1 / sizes[places[n]]);
                }
                own.value.scale(factors, places.length);
                own.slope.scale(factors, places.length);
                samples[side + 1][point].addAt(places, own.value);
                samples[side + 2][point].addAt(places, own.slope);
            }
        }

        /** A bound on what the interpolation does to a sum. */
        private double error(Column[][] samples) {
            double[][] tails = new double[2][size], largest = new double[2][size];
            Column tail = new Column(size);
            for (int k = 0; k < samples.length; k++) {
                for (double[] row : table.points.tailRows) {
                    tail.combine(row, samples[k], size);
                    include(tail, k, tails);
                }
                for (int j : new int[] {0, samples[k].length / 2, samples[k].length - 1}) {
                    include(samples[k][j], k, largest);
                }
            }
            double sum = 0, noise = table.equation.isTight() ? TIGHT_NOISE : LOOSE_NOISE;
            for (int m = 0; m < size; m++) {
                double relative = tails[0][m] / largest[0][m] + tails[1][m] / largest[1][m];
                sum += table.importance[m] * largest[0][m] * largest[1][m] * Math.max(0, relative - 2 * noise);
            }
            return sum;
        }

        /** Raises the bounds for f₋ or f₊ to a column of values or slopes. */
        private void include(Column column, int kind, double[][] bounds) {
            for (int m = 0; m < size; m++) {
                double own = (Math.abs(column.re()[m]) + Math.abs(column.im()[m])) / (kind % 2 == 0 ? 1 : scales[m]);
                bounds[kind / 2][m] = own > bounds[kind / 2][m] ? own : bounds[kind / 2][m];
            }
        }
    }
}
