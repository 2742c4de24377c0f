package org.stratawave.internal.kernel.sum;

import java.util.List;
import org.stratawave.internal.kernel.spectral.PlanePhases;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** The waves exp(iξx) and exp(−iξx) of a segment's nodes. One object serves a whole loop. */
final class SegmentWaves {
    /** iξ. */
    final Column rates;

    final Column right;
    final Column left;
    private final PlanePhases phases;

    SegmentWaves(List<Complex> xi) {
        Column nodes = new Column(xi.size());
        rates = new Column(xi.size());
        for (int m = 0; m < xi.size(); m++) {
            nodes.set(m, xi.get(m));
            rates.set(m, xi.get(m).times(Complex.I));
        }
        phases = new PlanePhases(nodes, 2);
        right = new Column(xi.size());
        left = new Column(xi.size());
    }

    void at(double x) {
        phases.atTarget(x, new Column[] {right, left}, new Column[0]);
    }
}
