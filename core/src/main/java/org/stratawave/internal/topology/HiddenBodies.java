package org.stratawave.internal.topology;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Point;

/** Refuses a body that no wave can meet, since it is surely a mistake. */
record HiddenBodies(Scene scene, FaceCovers covers, Regions regions) {
    void requireNone(List<BoundaryEdge> edges) {
        Set<Integer> bounding = edges.stream().map(BoundaryEdge::body).collect(Collectors.toSet());
        for (int body = 0; body < scene.obstacles().size(); body++) {
            if (!bounding.contains(body) && !fillsAnyRegion(body)) {
                throw new IllegalArgumentException(scene.name(body) + " is wholly " + hidingPlace(body));
            }
        }
    }

    private boolean fillsAnyRegion(int body) {
        return covers.facesOf(body).stream()
                .anyMatch(face ->
                        regions.of(face) != Piece.SOLID && covers.top(face).orElse(-1) == body);
    }

    private String hidingPlace(int body) {
        Obstacle hidden = scene.obstacles().get(body);

        Point point = hidden.contour().paths().get(0).at(0.5);
        boolean buried = hidden.contour().closed()
                ? covers.facesOf(body).stream().allMatch(face -> covers.of(face).buried())
                : scene.topography().burying(point).isPresent();
        if (buried) {

            boolean above = scene.topography()
                    .burying(Boxes.centre(hidden.contour().bounds()))
                    .filter(wall -> wall.up() < 0)
                    .isPresent();
            return (above ? "above the surface" : "under the ground") + ", where no waves are";
        }
        List<Integer> others = IntStream.range(0, scene.obstacles().size())
                .filter(other -> other != body && hides(other, body, point))
                .boxed()
                .toList();
        if (others.size() == 1 && scene.obstacles().get(others.get(0)).isCavity()) {
            return "outside the cavity, where no waves are";
        }
        return "hidden by "
                + (others.isEmpty()
                        ? "other bodies"
                        : others.stream().map(scene::name).collect(Collectors.joining(" and ")))
                + ", so no wave meets it";
    }

    private boolean hides(int other, int body, Point point) {
        return scene.obstacles().get(body).contour().closed()
                ? !Collections.disjoint(covers.facesOf(other), covers.facesOf(body))
                : covers.facesOf(other).contains(covers.faceAt(point));
    }
}
