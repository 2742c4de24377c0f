package org.stratawave.internal.geometry.curve;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.value.Point;

/** Upright rectangles, to and from points. */
public final class Boxes {
    private static final double GOLDEN = 0.6180339887;

    private Boxes() {}

    /** The box of no size at a point. */
    public static Envelope at(Point z) {
        return new Envelope(z.x(), z.x(), z.y(), z.y());
    }

    /** The least that holds some points. */
    public static Envelope holding(Stream<Point> points) {
        Envelope box = new Envelope();
        points.forEach(z -> box.expandToInclude(z.x(), z.y()));
        return box;
    }

    public static Point centre(Envelope box) {
        return new Point(box.centre().x, box.centre().y);
    }

    /** So many points of the golden-ratio lattice, which cover a box evenly and share no x or y. */
    public static Stream<Point> lattice(Envelope box, int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> new Point(
                        box.getMinX() + box.getWidth() * (j + 0.5) / count,
                        box.getMinY() + box.getHeight() * ((j + 0.5) * GOLDEN % 1)));
    }
}
