package org.stratawave.script.internal.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stratawave.Grid;
import org.stratawave.value.Point;

/** A rectangle of the plane. */
public record Viewport(double left, double right, double bottom, double top) {
    public static Viewport around(List<Point> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Viewport(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    /** From the first point of a grid to its last. */
    public static Viewport of(Grid grid) {
        return around(List.of(
                new Point(grid.x(0), grid.y(0)), new Point(grid.x(grid.getColumns() - 1), grid.y(grid.getRows() - 1))));
    }

    public Viewport padded(double margin) {
        return padded(margin, margin);
    }

    Viewport padded(double across, double up) {
        return new Viewport(left - across, right + across, bottom - up, top + up);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public double size() {
        return Math.max(width(), height());
    }

    public double diagonal() {
        return Math.hypot(width(), height());
    }
}
