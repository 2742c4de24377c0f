package org.stratawave.internal.kernel.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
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
    final Heights heights;

    /** The σ of each node, which is zero if its waves travel. */
    final Column rates;

    private final WaveTable table;
    private final List<TableSlice> slices = new ArrayList<>();

    /** @param samples the value and the slope of f₋, and then those of f₊, each by point */
    record TableSlice(double bottom, double top, Column[][] samples) {}

    TableLayer(WaveTable table, long number, Heights heights) {
        this.table = table;
        this.number = number;
        this.heights = heights;
        Column exact = table.ratesWhere(table.equation.strata.at(centre()));
        rates = exact.part(0, exact.size());
        for (int m = 0; m < rates.size(); m++) {
            rates.set(m, exact.re()[m] > table.wavenumber / 2 ? exact.get(m) : Complex.ZERO);
        }
        add(new LayerSampler(table, this, exact), heights.bottom(), heights.top());
    }

    double centre() {
        return (heights.bottom() + heights.top()) / 2;
    }

    /** How far the height y plus a small rest is above the centre. */
    double above(double y, double rest) {
        return (y - centre()) + rest;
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

    private void add(LayerSampler sampler, double bottom, double top) {
        Parallel.stopIfInterrupted();
        Strata strata = table.equation.strata;
        int first = strata.indexOf(bottom, 0), last = strata.indexOf(top, -DoubleDoublePoint.LEAN);
        List<Stratum> breaks = strata.all().subList(first + 1, last + 1).stream()
                .filter(each -> !each.smooth())
                .toList();
        Complex density = strata.all().get(first).density();
        Optional<Stratum> jump =
                breaks.stream().filter(each -> !each.density().equals(density)).findFirst();
        double cut = breaks.isEmpty()
                ? (bottom + top) / 2
                : jump.orElse(breaks.get(breaks.size() / 2)).bottom();
        if (breaks.isEmpty() || (breaks.size() > FEW_KINKS && jump.isEmpty())) {
            TableSlice slice = new TableSlice(bottom, top, sampler.sample(bottom, top));
            boolean finest = breaks.isEmpty() && (top - bottom) * table.scales[rates.size() - 1] < 1;
            if (finest
                    || cut == bottom
                    || cut == top
                    || error(slice.samples) <= OVERSTATED * table.accuracy * density.abs()) {
                slices.add(slice);
                return;
            }
        }
        add(sampler, bottom, cut);
        add(sampler, cut, top);
    }

    /** A bound on what the interpolation does to a sum. */
    private double error(Column[][] samples) {
        int size = rates.size();
        double[][] tails = new double[2][size], largest = new double[2][size];
        Column tail = new Column(size);
        for (int k = 0; k < samples.length; k++) {
            for (double[] row : table.points.tailRows) {
                tail.combine(row, samples[k], size);
                include(tail, k, tails);
            }
            include(samples[k][0], k, largest);
            include(samples[k][samples[k].length - 1], k, largest);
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
        double[] re = column.re(), im = column.im(), own = bounds[kind / 2], scales = table.scales;
        for (int m = 0; m < own.length; m++) {
            own[m] = Math.max(own[m], (Math.abs(re[m]) + Math.abs(im[m])) / (kind % 2 == 0 ? 1 : scales[m]));
        }
    }
}
