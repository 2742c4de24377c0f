package org.stratawave.internal.kernel.stratified;

import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.spectral.CylindricalWaves;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.kernel.spectral.PlanePhases;

/** Whether sources are lines across the plane, or points on one vertical axis. */
enum SourceGeometry {
    LINES,
    POINTS;

    /** The waves of some nodes: all that an integral along the real axis has, or only those that go out. */
    HorizontalWaves waves(NodeBatch nodes, double accuracy) {
        boolean outgoing = nodes.branch() == Termination.Branch.ANALYTIC;
        return this == LINES
                ? new PlanePhases(nodes.xi(), outgoing ? 1 : 2)
                : new CylindricalWaves(nodes.xi(), outgoing, accuracy);
    }

    /** About the field of a source of strength 1, at some distance in a uniform medium. */
    double spreading(double wavenumber, double distance) {
        return this == LINES
                ? 1 / Math.sqrt(8 * Math.PI * Math.max(1, wavenumber * distance))
                : 1 / (4 * Math.PI * distance);
    }
}
