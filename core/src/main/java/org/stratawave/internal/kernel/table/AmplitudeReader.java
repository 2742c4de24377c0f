package org.stratawave.internal.kernel.table;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.LobattoPoints;
import org.stratawave.value.Complex;

/** Interpolates the amplitudes of a {@link WaveTable} at one height after another. One thread uses it. */
final class AmplitudeReader {
    private final LobattoPoints points;
    private final Strata strata;
    private final double[] basis;

    AmplitudeReader(WaveTable table) {
        points = table.points;
        strata = table.equation.strata;
        basis = new double[points.nodes.length];
    }

    /** Fills in that of f₋ (−1) or f₊ (1), and then that of its slope, for so many nodes. It gives the density there. */
    Complex read(TableLayer layer, double y, double rest, int side, int size, Column[] result) {
        TableLayer.TableSlice slice = layer.slice(y, rest);
        points.basis(((y - slice.bottom()) + rest) / (slice.top() - slice.bottom()), basis);
        result[0].combine(basis, slice.samples()[side + 1], size);
        result[1].combine(basis, slice.samples()[side + 2], size);
        return strata.all()
                .get(strata.indexOf(y, (y - slice.top()) + rest >= 0 ? -DoubleDoublePoint.LEAN : rest))
                .densityAt(y);
    }
}
