package org.stratawave.internal.topology;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.value.Point;

/**
 * A smooth part of something that the user gave, before it is known what lies on either side of it.
 *
 * @param owner the number of its body, if it is of one
 */
record SceneCurve(Piece piece, Origin origin, int owner, Condition condition) {
    /** What a curve is part of. */
    enum Origin {
        /** The line of a wall, which terrain may leave. */
        LEVEL,
        TERRAIN,
        /** The line of an interface of the medium. It only cuts other curves. */
        INTERFACE,
        OUTLINE,
        SCREEN
    }

    static List<SceneCurve> of(Obstacle body, int number) {
        List<Piece> pieces = Piece.of(body.contour(), 0, 0);
        Origin origin = body.contour().closed() ? Origin.OUTLINE : Origin.SCREEN;
        return IntStream.range(0, pieces.size())
                .mapToObj(k -> new SceneCurve(
                        pieces.get(k), origin, number, body.sides().get(k)))
                .toList();
    }

    boolean isGround() {
        return origin == Origin.LEVEL || origin == Origin.TERRAIN;
    }

    SceneCurve with(Path path, End start, End end) {
        return new SceneCurve(new Piece(path, start, end, piece.front(), piece.back()), origin, owner, condition);
    }

    /** A point beside its middle, in front if the distance is positive. */
    Point beside(double distance) {
        return piece.path().at(0.5).plus(piece.path().normal(0.5).times(distance));
    }
}
