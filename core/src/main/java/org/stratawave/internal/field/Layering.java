package org.stratawave.internal.field;

import java.util.BitSet;

/**
 * What the boundaries radiate into one region: D·dipole + S·(charge + spacedCharge/spacing). Each array is interleaved,
 * at all the mesh's nodes. The two charges are apart because each is a polynomial on a panel.
 *
 * @param panels those that face the region
 */
public record Layering(BitSet panels, double[] dipole, double[] charge, double[] spacedCharge) {
    public static Layering zero(int nodes) {
        return new Layering(new BitSet(), new double[2 * nodes], new double[2 * nodes], new double[2 * nodes]);
    }
}
