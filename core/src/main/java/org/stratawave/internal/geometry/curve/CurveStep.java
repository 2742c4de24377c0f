package org.stratawave.internal.geometry.curve;

import org.stratawave.value.Point;

/** A step along a curve: its chord, and the velocity where it ends. One object serves a whole loop. */
public final class CurveStep {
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
