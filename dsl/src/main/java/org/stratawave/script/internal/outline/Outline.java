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
 * @param holes those of a map's polygon, or the outlines that are drawn directly inside it
 * @param depth how many outlines of a drawing it is nested in. If that is odd, it is the hole of another.
 */
public record Outline(
        int line, OutlineKind kind, List<Point> points, List<Stroke> strokes, List<Outline> holes, int depth) {
    /** What the file says of the way from one point to the next. */
    public enum OutlineKind {
        /** Nothing. */
        SAMPLES,
        POLYGON,
        CURVES
    }

    public static Outline samples(int line, List<Point> points) {
        return new Outline(line, OutlineKind.SAMPLES, points, List.of(), List.of(), 0);
    }

    static Outline polygon(int line, List<Point> corners, List<Outline> holes) {
        return new Outline(line, OutlineKind.POLYGON, corners, List.of(), holes, 0);
    }

    /** The shape of its curves. */
    public Shape exactShape() {
        return Stroke.shape(strokes);
    }

    /** Within the hole of another. */
    Outline asIsland() {
        return new Outline(line, kind, points, strokes, holes, 2);
    }
}
