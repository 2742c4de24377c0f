package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.value.Point;

/** The jumps of the medium. Those of a seabed follow its bathymetry. */
record InterfaceOverlay(Problem problem) {
    private static final Color SEDIMENT = new Color(232, 222, 200);

    /** Those that follow the bathymetry, from the top down. */
    List<BoundaryPolyline> sloping() {
        if (problem.getBathymetry().isEmpty()) {
            return List.of();
        }
        Medium left = problem.mediumAt(Double.NEGATIVE_INFINITY);
        double seabed = problem.groundLevel(Double.NEGATIVE_INFINITY);
        return DoubleStream.concat(DoubleStream.of(seabed), jumps(left).filter(y -> y < seabed))
                .filter(y -> y > left.getGroundHeight())
                .mapToObj(BoundaryPolyline.of(problem.getBathymetry(), 0)::startingAt)
                .toList();
    }

    private static DoubleStream jumps(Medium medium) {
        return medium.getBreaks().stream().mapToDouble(Double::doubleValue).filter(y -> {
            double below = Math.nextDown(y), squared = medium.squaredWavenumber(y);
            return medium.density(y) != medium.density(below)
                    || Math.abs(squared - medium.squaredWavenumber(below)) > 1e-6 * Math.abs(squared);
        });
    }

    /** With no field beneath it, a sloping seabed is tinted. */
    void draw(Canvas canvas, Viewport window, Color ink, boolean bare) {
        List<BoundaryPolyline> sloping = sloping();
        Optional<Point> deepest = sloping.stream()
                .limit(1)
                .flatMap(top -> top.corners().stream())
                .min(Comparator.comparingDouble(Point::y));
        double floor = deepest.map(z -> problem.groundLevel(z.x())).orElse(Double.NEGATIVE_INFINITY);
        jumps(deepest.map(z -> problem.mediumAt(z.x())).orElse(problem.getMedium()))
                .filter(y -> y > floor)
                .forEach(y -> canvas.line(BoundaryPolyline.flat(y).between(window.left(), window.right()), ink, 0.6f));
        for (int k = 0; k < sloping.size(); k++) {
            List<Point> line = sloping.get(k).between(window.left(), window.right());
            if (bare && k == 0) {
                WallOverlay.fill(canvas, line, Math.min(window.bottom(), floor), SEDIMENT);
            }
            canvas.line(line, ink, k == 0 ? 1.2f : 0.6f);
        }
    }
}
