package org.stratawave.internal.kernel;

/** The field of a source at a point in space, which looks like exp(ikR)/4πR nearby. It is the same all round a vertical axis. */
public interface PointGreen {
    /** At some horizontal distances and heights, none at the source itself. The gradient's x is along the radius. */
    FieldValues at(double sourceHeight, double[] radii, double[] heights, Targets.Quantity quantity);
}
