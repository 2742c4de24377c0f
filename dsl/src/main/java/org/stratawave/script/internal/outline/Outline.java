package org.stratawave.script.internal.outline;

import java.util.List;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/**
 * A closed outline as a file gives it.
 *
 * @param line where it starts, or zero if that is not known
 * @param points its samples, its corners, or the starts of its curves
 * @param strokes empty, unless it has curves
 * @param hasHole whether it goes round another outline, or a hole
 * @param isInner whether another goes round it
 */
public record Outline(
        int line, OutlineKind kind, List<Point> points, List<Stroke> strokes, boolean hasHole, boolean isInner) {
    /** What the file says of the way from one point to the next. */
    public enum OutlineKind {
        /** Nothing. */
        SAMPLES,
        POLYGON,
        CURVES
    }

    public static Outline samples(int line, List<Point> points) {
        return new Outline(line, OutlineKind.SAMPLES, points, List.of(), false, false);
    }

    static Outline polygon(int line, List<Point> corners, boolean hasHole) {
        return new Outline(line, OutlineKind.POLYGON, corners, List.of(), hasHole, false);
    }

    /** The shape of its curves. */
    public Shape exactShape() {
        return Stroke.shape(strokes);
    }
}
