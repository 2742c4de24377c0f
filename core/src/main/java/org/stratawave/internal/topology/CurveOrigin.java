package org.stratawave.internal.topology;

/** What a curve of a scene is part of. */
public enum CurveOrigin {
    /** The line of a wall, which terrain may leave. */
    LEVEL,
    /** It closes the faces that would have no end, far from anything else. */
    FRAME,
    /** The course of either wall, away from its level. */
    TERRAIN,
    /** The top of a layer of a sloping seabed. */
    SEABED,
    /** The upright line between two sections. */
    CUT,
    /** The line of an interface of the medium. It only cuts other curves. */
    INTERFACE,
    /** The line x = 0, about which bodies are revolved. Only what is to its right counts. */
    AXIS,
    OUTLINE,
    SCREEN;

    public boolean isOfWall() {
        return this == LEVEL || this == TERRAIN;
    }

    public boolean isOfBody() {
        return this == OUTLINE || this == SCREEN;
    }
}
