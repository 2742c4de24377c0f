package org.stratawave.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.BoundaryEdge;
import org.stratawave.internal.topology.CurveOrigin;
import org.stratawave.internal.topology.CutWindow;
import org.stratawave.internal.topology.EdgeCondition;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/**
 * Chooses each boundary edge's equations. Green's formula with Burton and Miller's combination serves everywhere, but is
 * hypersingular. So a connected part of the boundary that allows it has equations of the second kind instead. The two
 * cannot be mixed within one part, since Green's formula needs the field to vanish behind all of it.
 */
final class EquationChoice {
    /** A gap narrower than this share of a body is thin. */
    private static final double THIN = 0.01;

    private final Arrangement arrangement;
    private final Scene scene;
    private final List<BoundaryEdge> edges;
    private final Piece[] pieces;
    private final Formulation[] formulations;
    private final List<Background> fictitious = new ArrayList<>();

    EquationChoice(Arrangement arrangement) {
        this.arrangement = arrangement;
        scene = arrangement.scene();
        edges = arrangement.edges();
        pieces = edges.stream().map(BoundaryEdge::piece).toArray(Piece[]::new);
        formulations = new Formulation[pieces.length];
    }

    Domain domain(double accuracy) {
        DisjointSets components = arrangement.components();
        IntStream.range(0, pieces.length)
                .boxed()
                .collect(Collectors.groupingBy(components::find, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::choose);
        return new Domain(
                scene.sections(),
                arrangement.media(),
                fictitious,
                List.of(pieces),
                List.of(formulations),
                arrangement.farRegion(),
                accuracy,
                arrangement.isMeridian(),
                Optional.empty());
    }

    private void choose(List<Integer> component) {
        List<BoundaryEdge> own = component.stream().map(edges::get).toList();
        // A body of revolution has a matrix for each order, so it cannot afford a fictitious field's unknown.
        boolean doubled = arrangement.isMeridian() && own.get(0).condition().on(true) instanceof Condition.Impedance;
        if (!doubled && own.stream().noneMatch(arrangement::hasGradedSide) && isLoneLoop(own)) {
            chooseForLoop(component, own.stream().mapToDouble(this::eta).max().orElseThrow());
            return;
        }
        // The combined field also serves soft bodies that meet walls, screens or each other.
        // Only it can take boundary data.
        boolean soft = own.stream().allMatch(edge -> isSoftOutline(edge) || isSelfContained(edge));
        for (int k : component) {
            BoundaryEdge edge = edges.get(k);
            Formulation chosen = arrangement.hasGradedSide(edge)
                    ? graded(edge)
                    : soft && !isSelfContained(edge) ? Formulation.soft(eta(edge)) : direct(edge);
            formulations[k] = chosen.withImage(edge.piece().imageIn(front(edge)));
        }
    }

    private void chooseForLoop(List<Integer> loop, double eta) {
        EdgeCondition condition = edges.get(loop.get(0)).condition();
        Formulation chosen = Formulation.soft(eta);
        if (condition instanceof EdgeCondition.Transmission open) {
            chosen = Formulation.penetrable(open.densityRatio());
        } else if (condition.on(true) instanceof Condition.Impedance face) {
            chosen = Formulation.impedance(face.lambda(), eta);
            int behind = arrangement.media().size() + fictitious.size();
            fictitious.add(new LinearMedium(-eta * eta, 0));
            loop.forEach(k -> pieces[k] = pieces[k].between(pieces[k].front(), behind));
        }
        for (int k : loop) {
            formulations[k] = chosen;
        }
    }

    /** Whether some connected edges are one closed curve with one condition, which meets nothing else. It may close along an axis. */
    private boolean isLoneLoop(List<BoundaryEdge> own) {
        BoundaryEdge first = own.get(0);
        Set<Point> starts =
                own.stream().map(edge -> edge.piece().start().vertex()).collect(Collectors.toSet());
        Set<Point> ends = own.stream().map(edge -> edge.piece().end().vertex()).collect(Collectors.toSet());
        return starts.size() == own.size()
                && offAxis(starts).equals(offAxis(ends))
                && Stream.concat(starts.stream(), ends.stream()).noneMatch(arrangement::hasImageAt)
                && own.stream()
                        .allMatch(edge -> edge.origin() == CurveOrigin.OUTLINE
                                && edge.condition().equals(first.condition())
                                && edge.piece().front() == first.piece().front()
                                && edge.piece().back() == first.piece().back()
                                && !isHuggingWall(edge));
    }

    private Set<Point> offAxis(Set<Point> vertices) {
        return vertices.stream()
                .filter(vertex -> !arrangement.isMeridian() || vertex.x() != 0)
                .collect(Collectors.toSet());
    }

    /** In a thin gap the layers of a closed body's own equations grow large, and cancel. */
    private boolean isHuggingWall(BoundaryEdge edge) {
        Envelope box = scene.obstacles().get(edge.body()).contour().bounds();
        return scene.sections().slabAt(box.getMinX()).walls().stream()
                .anyMatch(wall -> Math.abs(wall.gap(box)) < THIN * box.getDiameter());
    }

    private static boolean isSoftOutline(BoundaryEdge edge) {
        return edge.origin().isOfBody() && edge.condition().equals(new EdgeCondition.OneSided(new Condition.Soft()));
    }

    /** Whether its equations ask nothing of the field behind it, as on a screen within a region or a stretch of wall. */
    private boolean isSelfContained(BoundaryEdge edge) {
        Piece piece = edge.piece();
        return piece.front() == piece.back()
                || (edge.origin() != CurveOrigin.OUTLINE
                        && piece.back() == Piece.SOLID
                        && piece.wallOf(front(edge)) != null);
    }

    private Formulation direct(BoundaryEdge edge) {
        Optional<CutWindow> window =
                arrangement.windowAt(edge.piece().path().at(0.5).y());
        if (edge.origin() == CurveOrigin.CUT && window.isPresent()) {
            return Formulation.windowed(window.get());
        }
        double eta = eta(edge);
        DirectFormulation face = face(edge);
        if (edge.condition() instanceof EdgeCondition.OneSided solid) {
            return face.oneSided(solid.front(), eta);
        } else if (edge.condition() instanceof EdgeCondition.Screen screen) {
            return edge.piece().front() == edge.piece().back()
                    ? DirectFormulation.screen(screen, eta)
                    : face.twoSided(screen, eta);
        }
        return face.transmission(eta, ((EdgeCondition.Transmission) edge.condition()).densityRatio());
    }

    private Formulation graded(BoundaryEdge edge) {
        boolean inFront = arrangement.isGraded(edge.piece().front());
        if (inFront
                && (edge.piece().back() == Piece.SOLID
                        || arrangement.isGraded(edge.piece().back()))) {
            return GradedFormulation.trivial();
        } else if (edge.condition() instanceof EdgeCondition.Screen screen) {
            return inFront ? GradedFormulation.backOf(direct(edge)) : face(edge).oneSided(screen.front(), eta(edge));
        }
        return GradedFormulation.coupled(
                face(edge).transmission(eta(edge), ((EdgeCondition.Transmission) edge.condition()).densityRatio()),
                inFront);
    }

    private DirectFormulation face(BoundaryEdge edge) {
        Wall wall = edge.piece().wallOf(front(edge));
        return wall != null ? DirectFormulation.along(wall) : DirectFormulation.burtonMiller(eta(edge));
    }

    private Background front(BoundaryEdge edge) {
        return arrangement.media().get(edge.piece().front()).background();
    }

    private double eta(BoundaryEdge edge) {
        return edge.origin().isOfBody() ? scene.obstacles().get(edge.body()).eta(front(edge)) : scene.groundEta();
    }
}
