package org.stratawave.internal.topology;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Complex;

/**
 * Finds the edges that need unknowns, and what holds on each. An edge needs none if no waves touch it, if one region lies
 * on both sides of it, or if the Green's function in front of it already meets its condition.
 */
record BoundaryEdges(Scene scene, PlanarGraph graph, FaceCovers covers, Regions regions) {
    /** Those of the bodies, in order, and then the others. */
    List<BoundaryEdge> all() {
        return IntStream.range(0, graph.edges().size())
                .mapToObj(this::of)
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingInt(edge -> edge.origin().isOfBody() ? edge.body() : Integer.MAX_VALUE))
                .toList();
    }

    private Optional<BoundaryEdge> of(int number) {
        Edge edge = graph.edges().get(number);
        int front = regions.of(graph.face(number, true)), back = regions.of(graph.face(number, false));
        List<Edge.DirectedCurve> screens = edge.curves(curve -> curve.origin() == CurveOrigin.SCREEN);
        if (edge.has(CurveOrigin.FRAME)
                || edge.has(CurveOrigin.AXIS)
                || (front == back && (front == Piece.SOLID || screens.isEmpty()))) {
            return Optional.empty();
        } else if (screens.size() > 1) {
            throw new IllegalArgumentException("two screens lie along each other near " + edge.place());
        } else if (!screens.isEmpty()) {
            return Optional.of(screen(screens.get(0).curve(), piece(number, screens.get(0))));
        }
        Edge.DirectedCurve top = topmost(number);
        SceneCurve curve = top.curve();
        Piece piece = piece(number, top);
        if (piece.back() != Piece.SOLID) {
            return Optional.of(new BoundaryEdge(piece, transmission(piece), curve.origin(), curve.body()));
        }
        Wall wall = piece.wallOf(background(piece.front()));
        boolean met = curve.origin() == CurveOrigin.LEVEL
                && wall != null
                && curve.condition().equals(Condition.of(wall));
        EdgeCondition condition = new EdgeCondition.OneSided((Condition.Impenetrable) curve.condition());
        return met ? Optional.empty() : Optional.of(new BoundaryEdge(piece, condition, curve.origin(), curve.body()));
    }

    /** One of an edge's curves, between the regions on its own two sides. */
    private Piece piece(int edge, Edge.DirectedCurve each) {
        return each.curve()
                .piece()
                .between(regions.of(graph.face(edge, each.forwards())), regions.of(graph.face(edge, !each.forwards())));
    }

    private Background background(int region) {
        return regions.media().get(region).background();
    }

    /**
     * The curve that has waves in front of it, and behind it what it bounds: a wall, or the body that is on top there.
     * If there is none, the edge is the mouth of a cutting, a seabed or a cut.
     */
    private Edge.DirectedCurve topmost(int edge) {
        return graph.edges().get(edge).curves().stream()
                .filter(each -> regions.of(graph.face(edge, each.forwards())) != Piece.SOLID)
                .max(Comparator.comparingInt(each -> {
                    int behind = graph.face(edge, !each.forwards());
                    if (each.curve().origin() != CurveOrigin.OUTLINE) {
                        return covers.bounds(each.curve()) ? Integer.MAX_VALUE : -1;
                    }
                    return covers.top(behind).orElse(-1) == each.curve().body()
                            ? each.curve().body()
                            : -2;
                }))
                .orElseThrow();
    }

    /** A piece along a jump of density has one density on each side. */
    private EdgeCondition transmission(Piece piece) {
        double y = piece.path().at(0.5).y(), ahead = y, behind = y;
        if (piece.liesAt(piece.start().at().y())) {
            double level = piece.start().at().y();
            boolean upwards = piece.path().normal(0).y() > 0;
            ahead = upwards ? level : Math.nextDown(level);
            behind = upwards ? Math.nextDown(level) : level;
        }
        return new EdgeCondition.Transmission(regions.media()
                .get(piece.back())
                .densityAt(behind)
                .div(regions.media().get(piece.front()).densityAt(ahead))
                .plus(Complex.ZERO));
    }

    private BoundaryEdge screen(SceneCurve curve, Piece given) {
        Condition.TwoFaced faces = curve.condition() instanceof Condition.TwoFaced two
                ? two
                : new Condition.TwoFaced(
                        (Condition.Impenetrable) curve.condition(), (Condition.Impenetrable) curve.condition());
        Piece piece = given;
        // The equations allow for an image of the front alone.
        if (piece.front() == Piece.SOLID || hasImageBehind(piece)) {
            piece = piece.reversed();
            faces = faces.reversed();
        }
        Require.that(
                !hasImageBehind(piece),
                scene.name(curve.body())
                        + " is a screen that lies along a jump of density: move it a little to one side");
        EdgeCondition condition = piece.back() == Piece.SOLID
                ? new EdgeCondition.OneSided(faces.front())
                : new EdgeCondition.Screen(faces.front(), faces.back());
        return new BoundaryEdge(piece, condition, curve.origin(), curve.body());
    }

    private boolean hasImageBehind(Piece piece) {
        return piece.back() != Piece.SOLID
                && piece.imageIn(background(piece.back())).abs() != 0;
    }
}
