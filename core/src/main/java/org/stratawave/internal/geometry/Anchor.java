package org.stratawave.internal.geometry;

import org.stratawave.value.Point;

/**
 * A position to twice double precision. The double layer divides by the square of a distance, so nearby points must
 * know the vector between them to full relative precision, wherever they are.
 */
public record Anchor(double x, double y, double xRest, double yRest) {
    public static Anchor at(Point point) {
        // Adding zero makes −0 into 0, so that equal places are equal anchors.
        return new Anchor(point.x() + 0.0, point.y() + 0.0, 0, 0);
    }

    /** To double precision. */
    public Point rounded() {
        return new Point(x, y);
    }

    public Anchor plus(Point step) {
        double newX = x + step.x(), newY = y + step.y();
        return new Anchor(newX, newY, xRest + lost(x, step.x(), newX), yRest + lost(y, step.y(), newY));
    }

    public Point minus(Anchor other) {
        return new Point((x - other.x) + (xRest - other.xRest), (y - other.y) + (yRest - other.yRest));
    }

    /** Knuth's exact error of a sum. */
    public static double lost(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }
}
