package org.stratawave.internal.topology;

/** What a curve of a scene is part of. */
public enum CurveOrigin {
    /** The line of a wall, which terrain may leave. */
    LEVEL,
    /** It closes that line round all that is beyond the wall, far from anything else. */
    FRAME,
    TERRAIN,
    /** The line of an interface of the medium. It only cuts other curves. */
    INTERFACE,
    OUTLINE,
    SCREEN;

    public boolean isOfWall() {
        return this == LEVEL || this == TERRAIN;
    }
}
