package org.stratawave.internal.kernel.spectral;

import org.stratawave.internal.numerics.algebra.Column;

/** How the waves of some ξ go along x, or out from an axis. One thread uses it. */
public interface HorizontalWaves {
    /** Whether waves go both ways (2), or there is one for each ξ. */
    int sides();

    /** Fills in each side's waves at a target, and their slopes unless there is no room for those. */
    void atTarget(double x, Column[] values, Column[] slopes);

    /** The same for what a source gives to them. */
    void atSource(double x, Column[] values, Column[] slopes);
}
