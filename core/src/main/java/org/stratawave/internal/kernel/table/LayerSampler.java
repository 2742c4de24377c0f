package org.stratawave.internal.kernel.table;

import java.util.List;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** Finds the amplitudes of a {@link TableLayer} at the points of its slices. */
final class LayerSampler {
    private final WaveTable table;
    private final TableLayer layer;
    private final int size;
    private final List<GroupReader> groups;
    private final ExponentialWaves exponentials;

    /** Of f₋ where its scale is set: its exponents, and the size of the rest. */
    private final int[] exponents;

    private final double[] sizes;

    /** The γ of each node at the centre. */
    private final Column exact;

    /** In a uniform layer, f₋ and then f₊ as the wave that grows from the end where it starts, and the one that decays. */
    private final Column[] waves;

    private record GroupReader(
            WaveTable.SolvedNodes nodes, DepthSolutions.DepthReader reader, DepthSolutions.DepthSample sample) {}

    LayerSampler(WaveTable table, TableLayer layer, Column exact) {
        this.table = table;
        this.layer = layer;
        this.exact = exact;
        size = exact.size();
        exponentials = new ExponentialWaves(table.xi.size());
        exponents = new int[size];
        sizes = new double[size];
        Stratum stratum = table.equation.strata.stratum(layer.heights.bottom());
        boolean uniform = stratum.series().size() == 1 && stratum.top() >= layer.heights.top();
        groups = table.solve(layer, uniform).stream()
                .map(each -> new GroupReader(
                        each,
                        each.solutions().new DepthReader(table.accuracy / 100),
                        new DepthSolutions.DepthSample(each.places().length)))
                .toList();
        for (GroupReader group : groups) {
            int[] places = group.nodes.places();
            group.reader.moveTo(layer.heights.bottom(), 0);
            DepthSolutions.DepthSample lower = group.reader.read(-1, group.sample);
            for (int n = 0; n < places.length; n++) {
                exponents[places[n]] = lower.exponents[n];
                sizes[places[n]] =
                        (Math.sqrt(lower.value.square(n)) + Math.sqrt(lower.slope.square(n)) / table.scales[places[n]])
                                * Math.exp(-layer.rates.re()[places[n]] * layer.above(layer.heights.bottom(), 0));
            }
        }
        waves = uniform ? uniformWaves() : new Column[0];
    }

    /** The value and the slope of f₋, and then those of f₊, each by point. */
    Column[][] sample(double bottom, double top) {
        double[] nodes = table.points.nodes;
        Column[][] samples = new Column[4][nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            boolean last = j == nodes.length - 1;
            double offset = (top - bottom) * nodes[j], y = last ? top : bottom + offset;
            double rest = last ? -DoubleDoublePoint.LEAN : DoubleDoublePoint.lost(bottom, offset, y);
            Column[] own = waves.length > 0 ? inClosedForm(y, rest) : solved(y, rest);
            for (int k = 0; k < own.length; k++) {
                samples[k][j] = own[k];
            }
        }
        return samples;
    }

    private Column[] solved(double y, double rest) {
        Column[] result = Column.zeros(4, size);
        for (GroupReader group : groups) {
            group.reader.moveTo(y, rest);
            for (int side = -1; side <= 1; side += 2) {
                store(
                        group.reader.read(side, group.sample),
                        group.nodes.places(),
                        side,
                        result[side + 1],
                        result[side + 2]);
            }
        }
        for (int side = -1; side <= 1; side += 2) {
            Column factors =
                    exponentials.ofNodes(table.xi, 0, layer.rates, side * layer.above(y, rest), layer.rates, 0, size);
            for (int k = side + 1; k < side + 3; k++) {
                Column.multiply(result[k], factors, result[k], size);
            }
        }
        return result;
    }

    private void store(DepthSolutions.DepthSample own, int[] places, int side, Column value, Column slope) {
        for (int n = 0; n < places.length; n++) {
            int m = places[n];
            double factor =
                    CauchyColumns.power(own.exponents[n] + side * exponents[m]) * (side > 0 ? sizes[m] : 1 / sizes[m]);
            value.re()[m] = factor * own.value.re()[n];
            value.im()[m] = factor * own.value.im()[n];
            slope.re()[m] = factor * own.slope.re()[n];
            slope.im()[m] = factor * own.slope.im()[n];
        }
    }

    private Column[] uniformWaves() {
        Column[] result = Column.zeros(4, size);
        for (int side = -1; side <= 1; side += 2) {
            Column[] start =
                    side < 0 ? solved(layer.heights.bottom(), 0) : solved(layer.heights.top(), -DoubleDoublePoint.LEAN);
            for (int m = 0; m < size; m++) {
                Complex even = start[side + 1].get(m).div(2),
                        odd =
                                start[side + 2]
                                        .get(m)
                                        .times(ComplexMath.inverse(exact.get(m)))
                                        .times(-side / 2.0);
                result[side + 1].set(m, even.plus(odd));
                result[side + 2].set(m, even.minus(odd));
            }
        }
        return result;
    }

    private Column[] inClosedForm(double y, double rest) {
        Column[] result = Column.zeros(4, size);
        Column decaying = new Column(size);
        for (int side = -1; side <= 1; side += 2) {
            double way = -side * ((y - (side < 0 ? layer.heights.bottom() : layer.heights.top())) + rest);
            Column value = result[side + 1], slope = result[side + 2];
            Column.multiply(
                    waves[side + 1],
                    exponentials.ofNodes(table.xi, 0, exact, way, layer.rates, -way, size),
                    value,
                    size);
            Column.multiply(
                    waves[side + 2],
                    exponentials.ofNodes(table.xi, 0, exact, -way, layer.rates, -way, size),
                    decaying,
                    size);
            slope.copy(value, 1, size);
            slope.add(-1, 0, decaying, 0, size);
            Column.multiply(-side, slope, exact, slope, size);
            value.add(1, 0, decaying, 0, size);
        }
        return result;
    }
}
