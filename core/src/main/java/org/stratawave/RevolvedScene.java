package org.stratawave;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.revolved.Meridian;
import org.stratawave.internal.revolved.RevolvedSolution;
import org.stratawave.internal.revolved.RevolvedSolver;
import org.stratawave.internal.revolved.SpaceWaves;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.DefaultSource;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.topology.BoundaryEdge;
import org.stratawave.value.Point;

/** A problem's bodies of revolution, as their solver sees them. */
record RevolvedScene(Problem problem) {
    /** Axes this close, relative to their coordinates and the bodies' size, are one. */
    private static final double SAME_AXIS = 1e-13;

    static final String NOUN = "a sphere or a revolved body";

    private Map<Point, List<Body>> byAxis() {
        Map<Point, List<Body>> groups = new LinkedHashMap<>();
        for (Body body : problem.getBodies()) {
            Point own = Objects.requireNonNull(body.getShape().getAxis());
            double slack = SAME_AXIS * (own.length() + body.getShape().contour.size());
            Point axis = groups.keySet().stream()
                    .filter(other -> other.minus(own).length() <= slack)
                    .findFirst()
                    .orElse(own);
            groups.computeIfAbsent(axis, key -> new ArrayList<>()).add(body);
        }
        return groups;
    }

    private Meridian meridian(Point axis, List<Body> bodies) {
        return Meridian.of(
                axis,
                Scene.plain(
                        problem.getMedium().background(),
                        bodies.stream().map(body -> body.obstacle).toList()),
                problem.getTolerance(),
                bodies.size() < problem.getBodies().size());
    }

    private List<Meridian> axes() {
        Require.that(problem.getNodes() == 0, NOUN + " has no fixed number of nodes: leave it automatic");
        Require.that(
                !Boolean.TRUE.equals(problem.settings.compressed())
                        && problem.settings.strategy() != LinearSolver.Strategy.ITERATIVE,
                NOUN + " is solved with dense factors, and cannot be combined with a compressed matrix or with GMRES");
        return byAxis().entrySet().stream()
                .map(group -> meridian(group.getKey(), group.getValue()))
                .toList();
    }

    private SpaceWaves waves() {
        return Wave.inSpace(problem.getMedium().background(), problem.getWaves());
    }

    void check() {
        RevolvedSolver.check(axes(), waves(), problem.getTolerance());
    }

    RevolvedSolution solveWith(RevolvedSolver solver) {
        return solver.solve(axes(), waves(), problem.settings);
    }

    /** Gives each edge that waves meet, with its body. */
    void forEachEdge(BiConsumer<Body, BoundaryEdge> action) {
        byAxis().forEach((axis, bodies) -> meridian(axis, bodies).arrangement().edges().stream()
                .filter(edge -> edge.origin().isOfBody())
                .forEach(edge -> action.accept(bodies.get(edge.body()), edge)));
    }

    /** As for a box round the bodies in a plane problem, at the z of the first. */
    Wave defaultSource() {
        Require.that(
                problem.getBodies().stream().noneMatch(Body::isCavity),
                "a revolved cavity has no default source: give a point source in it");
        Envelope box = new Envelope();
        for (Body body : problem.getBodies()) {
            double axis = Objects.requireNonNull(body.getShape().getAxis()).x();
            for (Point point : body.getShape().getPolyline()) {
                box.expandToInclude(point.x(), point.y());
                box.expandToInclude(2 * axis - point.x(), point.y());
            }
        }
        Shape diagonal = Shape.screen(new Point(box.getMinX(), box.getMinY()), new Point(box.getMaxX(), box.getMaxY()));
        Point position = DefaultSource.position(Scene.plain(
                problem.getMedium().background(),
                List.of(new Body(diagonal, List.of(Boundary.soft()), Obstacle.ObstacleKind.BODY).obstacle)));
        return Wave.pointSource(
                position.x(),
                position.y(),
                Objects.requireNonNull(problem.getBodies().get(0).getShape().getAxis())
                        .y());
    }
}
