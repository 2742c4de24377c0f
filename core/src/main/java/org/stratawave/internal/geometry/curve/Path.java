package org.stratawave.internal.geometry.curve;

import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A smooth curve z(t), for t from 0 to 1. Paths compare by value. */
public sealed interface Path permits FourierPath, ChebyshevPath, SubPath {
    /** A step turns by under 0.8 radians, so the curve strays from its chord by less than this share of it. */
    double SAG = 0.1;

    Point at(double t);

    /** (z(t + dt) − z(t))/dt, with small relative error however small dt is. */
    Point meanVelocity(double t, double dt);

    default Point velocity(double t) {
        return meanVelocity(t, 0);
    }

    /** The unit normal to the right of the direction of travel. */
    default Point normal(double t) {
        Point v = velocity(t);
        return new Point(v.y(), -v.x()).times(1 / v.length());
    }

    /** Turned and scaled by the factor, then shifted. */
    Path mapped(Complex factor, Point shift);

    Path reversed();

    /** Whether it closes smoothly on itself. */
    default boolean periodic() {
        return this instanceof FourierPath;
    }

    /** How many equal steps in t show every feature. */
    int steps();

    /** Whether it is a segment, traversed at a constant speed. */
    default boolean isStraight() {
        return steps() == 1;
    }

    default boolean isCurved() {
        return !isStraight();
    }
}
