package org.stratawave;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.BoundaryEdge;
import org.stratawave.value.Point;

/** The parts of a problem's bodies that waves meet, as polylines. See {@link org.stratawave.internal.access.CoreAccess#exposedOutlines}. */
record ExposedOutlines(Problem problem) {
    Map<Body, List<List<Point>>> all() {
        Map<Body, List<List<Point>>> outlines = new LinkedHashMap<>();
        problem.getBodies().forEach(body -> outlines.put(body, new ArrayList<>()));
        forEachEdge((body, edge) -> Objects.requireNonNull(outlines.get(body)).add(placed(body, edge.polyline())));
        return outlines;
    }

    /** Only those that absorb. */
    Map<Body, List<List<Point>>> lined() {
        Map<Body, List<List<Point>>> faces = new LinkedHashMap<>();
        forEachEdge((body, edge) -> edge.absorbingFaces()
                .forEach(face ->
                        faces.computeIfAbsent(body, key -> new ArrayList<>()).add(placed(body, face))));
        return faces;
    }

    private static List<Point> placed(Body body, List<Point> line) {
        return line.stream().map(body.getShape()::placed).toList();
    }

    private void forEachEdge(BiConsumer<Body, BoundaryEdge> action) {
        if (problem.hasRevolvedBodies()) {
            new RevolvedScene(problem).forEachEdge(action);
        } else {
            new Arrangement(problem.scene(), 1)
                    .edges().stream()
                            .filter(edge -> edge.origin().isOfBody())
                            .forEach(edge -> action.accept(problem.getBodies().get(edge.body()), edge));
        }
    }
}
