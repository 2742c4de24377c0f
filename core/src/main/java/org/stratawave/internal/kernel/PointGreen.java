package org.stratawave.internal.kernel;

/** The field of sources at points in space, each like exp(ikR)/4πR nearby. */
public interface PointGreen {
    /**
     * For charges on the vertical axis x = 0, at targets whose x is their distance from it. None may be at a source. The
     * gradient's x is along the radius.
     */
    void sum(Emitter[] charges, Targets targets, int[] chosen, FieldValues result);
}
