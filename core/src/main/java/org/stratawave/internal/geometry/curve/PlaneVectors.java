package org.stratawave.internal.geometry.curve;

import org.stratawave.value.Point;

/** Elementary operations on vectors in the plane. */
public final class PlaneVectors {
    private PlaneVectors() {}

    public static double cross(Point a, Point b) {
        return a.x() * b.y() - a.y() * b.x();
    }

    /** The turn from one direction to another, between −π and π. */
    public static double angle(Point from, Point to) {
        return Math.atan2(cross(from, to), from.dot(to));
    }

    /** Anticlockwise. */
    public static Point turned(Point z, double angle) {
        double cos = Math.cos(angle), sin = Math.sin(angle);
        return new Point(cos * z.x() - sin * z.y(), sin * z.x() + cos * z.y());
    }

    /** From a point to a straight segment. */
    public static double distance(Point z, Point from, Point to) {
        Point along = to.minus(from), across = z.minus(from);
        double share = across.dot(along) / Math.max(along.dot(along), Double.MIN_NORMAL);
        return across.minus(along.times(Math.max(0, Math.min(1, share)))).length();
    }
}
