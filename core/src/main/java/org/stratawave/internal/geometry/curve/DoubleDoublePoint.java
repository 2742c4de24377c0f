package org.stratawave.internal.geometry.curve;

import java.util.Comparator;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Point;

/**
 * A position to twice double precision. The double layer divides by the square of a distance, so nearby points must
 * know the vector between them to full relative precision, wherever they are.
 */
public record DoubleDoublePoint(double x, double y, double xRest, double yRest) {
    public static DoubleDoublePoint at(Point point) {
        // Adding zero makes −0 into 0, so that equal places are equal records.
        return new DoubleDoublePoint(point.x() + 0.0, point.y() + 0.0, 0, 0);
    }

    /** By height, however little that differs. */
    public static final Comparator<DoubleDoublePoint> UPWARDS =
            (first, second) -> (int) Math.signum((first.y - second.y) + (first.yRest - second.yRest));

    /** Far less than any distance, and enough to tell the two sides of a height apart. */
    public static final double LEAN = 1e-120;

    /** Just above or below, as the sign says, if it is at exactly the height of a double. */
    public DoubleDoublePoint leaning(double sign) {
        return yRest == 0 ? new DoubleDoublePoint(x, y, xRest, sign * LEAN) : this;
    }

    /** To double precision. */
    public Point rounded() {
        return new Point(x, y);
    }

    /** A double just below a height. That next to zero is too small to divide by. */
    public static double justBelow(double y) {
        return Math.min(Math.nextDown(y), y - LEAN);
    }

    /** Its height as one double, which is in the layer below if the point leans that way from an interface. */
    public double sidedY() {
        return yRest < 0 ? justBelow(y) : y;
    }

    public DoubleDoublePoint plus(Point step) {
        double newX = x + step.x(), newY = y + step.y();
        return new DoubleDoublePoint(newX, newY, xRest + lost(x, step.x(), newX), yRest + lost(y, step.y(), newY));
    }

    public Point minus(DoubleDoublePoint other) {
        return new Point((x - other.x) + (xRest - other.xRest), (y - other.y) + (yRest - other.yRest));
    }

    /** Knuth's exact error of a sum. */
    public static double lost(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    Description describe() {
        return Description.of("Anchor")
                .with("x", x)
                .with("y", y)
                .with("xRest", xRest)
                .with("yRest", yRest);
    }
}
