package org.stratawave.value;

/**
 * A point or a vector in the plane.
 *
 * @param x the coordinate across
 * @param y the coordinate up
 */
public record Point(double x, double y) {
    /** {@return the sum} */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /** {@return the difference} */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** {@return the multiple} */
    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** {@return the scalar product} */
    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** {@return the distance from the origin} */
    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    /** {@return x, for Kotlin's destructuring} */
    public double component1() {
        return x;
    }

    /** {@return y, for Kotlin's destructuring} */
    public double component2() {
        return y;
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
