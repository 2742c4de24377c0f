package org.stratawave.internal.field;

import java.util.List;

/**
 * What the boundaries radiate into one region: D·dipole + S·(charge + spacedCharge/spacing). Each array is interleaved,
 * at the nodes of the region's own panels. The two charges are apart because each is a polynomial on a panel.
 *
 * @param panels those that face the region, ascending
 */
record LayerDensities(List<Integer> panels, double[] dipole, double[] charge, double[] spacedCharge) {
    static LayerDensities zero(List<Integer> panels, int order) {
        int size = 2 * order * panels.size();
        return new LayerDensities(panels, new double[size], new double[size], new double[size]);
    }
}
