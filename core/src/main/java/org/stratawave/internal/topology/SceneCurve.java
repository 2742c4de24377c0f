package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.scene.Obstacle;

/**
 * A smooth part of something that the user gave, before it is known what lies on either side of it.
 *
 * @param outline the contour that it is part of, if it is of a body
 */
record SceneCurve(Piece piece, CurveOrigin origin, OutlineNumber outline, Condition condition) {
    /** One of a body's contours: 0 is the outer one, and the others are holes. */
    record OutlineNumber(int body, int contour) {
        static final OutlineNumber NONE = new OutlineNumber(-1, 0);
    }

    static List<SceneCurve> of(Obstacle body, int number) {
        CurveOrigin origin = body.contour().closed() ? CurveOrigin.OUTLINE : CurveOrigin.SCREEN;
        List<SceneCurve> curves = new ArrayList<>();
        List<Contour> contours = body.contours();
        for (int k = 0; k < contours.size(); k++) {
            for (Piece piece : Piece.of(contours.get(k), 0, 0)) {
                curves.add(new SceneCurve(
                        piece,
                        origin,
                        new OutlineNumber(number, k),
                        body.sides().get(curves.size())));
            }
        }
        return curves;
    }

    /** One that is of no body. */
    static SceneCurve of(Piece piece, CurveOrigin origin, Condition condition) {
        return new SceneCurve(piece, origin, OutlineNumber.NONE, condition);
    }

    /** One that has no condition either. */
    static SceneCurve of(Piece piece, CurveOrigin origin) {
        return of(piece, origin, new Condition.Soft());
    }

    int body() {
        return outline.body;
    }

    /** Whether both are of one contour, or both of the walls' lines, the terrain or the interfaces. */
    boolean isOfSameCurve(SceneCurve other) {
        return origin == other.origin && outline.equals(other.outline);
    }

    SceneCurve with(Path path, End start, End end) {
        return new SceneCurve(new Piece(path, start, end, piece.front(), piece.back()), origin, outline, condition);
    }
}
