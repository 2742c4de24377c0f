package org.stratawave.internal.kernel.table;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** Reads a {@link WaveTable} at one point after another. One thread uses it. */
public final class WaveReader {
    private final WaveTable table;
    private final ExponentialWaves exponentials;
    private final double[] basis;

    public WaveReader(WaveTable table) {
        this.table = table;
        exponentials = new ExponentialWaves(table.xi);
        basis = new double[table.points.nodes.length];
    }

    /** Fills in the waves of f₋ (−1) or f₊ (1) for so many nodes, and their slopes in y. It gives the density there. */
    public Complex read(DoubleDoublePoint point, int side, int size, Column value, Column slope) {
        TableLayer layer = table.layer(table.number(point.y(), point.yRest()));
        TableLayer.TableSlice slice = layer.slice(point.y(), point.yRest());
        table.points.basis(((point.y() - slice.bottom()) + point.yRest()) / (slice.top() - slice.bottom()), basis);
        Column factors = exponentials.at(point.x(), layer.rates, -side * ((point.y() - layer.centre) + point.yRest()), size);
        value.combine(basis, slice.samples()[side + 1], size);
        Column.multiply(value, factors, value, size);
        slope.combine(basis, slice.samples()[side + 2], size);
        Column.multiply(slope, factors, slope, size);
        return slice.density();
    }
}
