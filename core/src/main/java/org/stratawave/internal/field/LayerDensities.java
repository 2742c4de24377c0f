package org.stratawave.internal.field;

import java.util.BitSet;

/**
 * What the boundaries radiate into one region: D·dipole + S·(charge + spacedCharge/spacing). Each array is interleaved,
 * at all the mesh's nodes. The two charges are apart because each is a polynomial on a panel.
 *
 * @param panels those that face the region
 */
public record LayerDensities(BitSet panels, double[] dipole, double[] charge, double[] spacedCharge) {
    public static LayerDensities zero(int nodes) {
        return new LayerDensities(new BitSet(), new double[2 * nodes], new double[2 * nodes], new double[2 * nodes]);
    }

    /** With the values on its own panels moved together, given the nodes on a panel. */
    LayerDensities packed(int order) {
        return new LayerDensities(panels, packed(dipole, order), packed(charge, order), packed(spacedCharge, order));
    }

    private double[] packed(double[] values, int order) {
        int[] own = panels.stream().toArray();
        double[] result = new double[2 * order * own.length];
        for (int k = 0; k < own.length; k++) {
            System.arraycopy(values, 2 * order * own[k], result, 2 * order * k, 2 * order);
        }
        return result;
    }
}
