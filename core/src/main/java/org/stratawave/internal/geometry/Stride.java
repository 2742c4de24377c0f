package org.stratawave.internal.geometry;

import org.stratawave.value.Point;

/** A step along a curve: its chord, and the velocity where it ends. One object serves a whole loop. */
public final class Stride {
    public double chordX;
    public double chordY;
    public double velocityX;
    public double velocityY;

    public Point chord() {
        return new Point(chordX, chordY);
    }

    public double speed() {
        return Math.sqrt(velocityX * velocityX + velocityY * velocityY);
    }
}
