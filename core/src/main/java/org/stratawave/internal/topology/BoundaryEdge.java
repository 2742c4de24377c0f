package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Condition;
import org.stratawave.value.Point;

/**
 * A piece that needs unknowns, with what holds on it.
 *
 * @param body the number of the body that it is part of, if it is of any
 */
public record BoundaryEdge(Piece piece, EdgeCondition condition, CurveOrigin origin, int body) {
    BoundaryEdge with(Piece other) {
        return new BoundaryEdge(other, condition, origin, body);
    }

    public List<Point> polyline() {
        Path path = piece.path();
        return IntStream.rangeClosed(0, path.steps())
                .mapToObj(j -> path.at((double) j / path.steps()))
                .toList();
    }

    /** The front is on the right, so the back is given backwards. */
    public List<List<Point>> absorbingFaces() {
        List<List<Point>> faces = new ArrayList<>();
        for (boolean front : condition instanceof EdgeCondition.Screen ? List.of(true, false) : List.of(true)) {
            if (condition.on(front) instanceof Condition.Impedance lining
                    && lining.lambda().re() > 0) {
                List<Point> line = new ArrayList<>(polyline());
                if (!front) {
                    Collections.reverse(line);
                }
                faces.add(line);
            }
        }
        return faces;
    }
}
