package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/** Makes curves of surveyed points. */
public final class Surveys {
    private Surveys() {}

    /** Surveys repeat a point where two runs join, and give points along a straight slope. Neither is a corner. */
    public static Shape through(List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (Point next : points) {
            int last = corners.size() - 1;
            if (last >= 1
                    && isStraight(corners.get(last).minus(corners.get(last - 1)), next.minus(corners.get(last)))) {
                corners.set(last, next);
            } else if (last < 0 || !next.equals(corners.get(last))) {
                corners.add(next);
            }
        }
        return Shape.screen(corners);
    }

    private static boolean isStraight(Point first, Point second) {
        return Math.abs(first.x() * second.y() - first.y() * second.x()) < 1e-14 * first.dot(second);
    }
}
