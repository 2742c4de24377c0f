package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Point;

/** Decides how the field behaves at each end of the pieces that stay, from all that meets there. */
final class VertexGrading {
    /** Directions that differ by less than this are one. */
    private static final double TANGENT = 1e-4;

    /** A piece as it leaves a joint. */
    private record Arm(SceneCurve curve, End end, Point direction) {}

    private VertexGrading() {}

    static List<Piece> graded(List<SceneCurve> curves, Junctions junctions, CutHeights levels) {
        Map<DoubleDoublePoint, List<Arm>> arms = new HashMap<>();
        for (SceneCurve curve : curves) {
            Piece piece = curve.piece();
            for (Arm arm : List.of(
                    new Arm(curve, piece.start(), unit(piece.path().velocity(0))),
                    new Arm(curve, piece.end(), unit(piece.path().velocity(1)).times(-1)))) {
                arms.computeIfAbsent(DoubleDoublePoint.at(arm.end.at()), key -> new ArrayList<>())
                        .add(arm);
            }
        }
        Map<DoubleDoublePoint, End> ends = new HashMap<>();
        arms.forEach((at, meeting) -> ends.put(at, new End(meeting.get(0).end.at(), kind(meeting, junctions, levels))));
        return curves.stream()
                .map(SceneCurve::piece)
                .map(piece -> new Piece(
                        piece.path(),
                        ends.getOrDefault(DoubleDoublePoint.at(piece.start().at()), piece.start()),
                        ends.getOrDefault(DoubleDoublePoint.at(piece.end().at()), piece.end()),
                        piece.front(),
                        piece.back()))
                .toList();
    }

    private static Point unit(Point vector) {
        return vector.times(1 / vector.length());
    }

    private static End.Grading kind(List<Arm> arms, Junctions junctions, CutHeights levels) {
        Point at = arms.get(0).end.at();
        requireDistinct(arms);
        boolean mixed = arms.stream()
                        .map(arm -> arm.curve.condition() instanceof Condition.Soft)
                        .distinct()
                        .count()
                > 1;
        boolean alike =
                arms.stream().map(arm -> arm.curve.condition()).distinct().count() == 1;
        if (!junctions.isJunction(at)) {
            return onInterface(
                    alike ? arms.get(0).end.kind() : mixed ? End.Grading.MIXED : End.Grading.CORNER,
                    arms,
                    levels.interfaceAt(at.y()));
        }
        // In a cusp the field is smooth on either side, and graded nodes would be too close to tell apart.
        boolean level = levels.slab().at(at.y()) != null;
        Point line = level ? new Point(1, 0) : arms.get(0).direction;
        boolean cusp = arms.stream()
                        .allMatch(
                                arm -> Math.abs(arm.direction.x() * line.y() - arm.direction.y() * line.x()) < TANGENT)
                && arms.stream().anyMatch(arm -> arm.curve.piece().path().steps() > 1)
                && (level || arms.size() > 3);
        // Above a wall no wedge is wider than a half-plane, so even mixed conditions give no worse than √r.
        boolean wide = !level
                || arms.stream().anyMatch(arm -> arm.curve.piece().front() == Scene.CUTTING && arm.curve.isGround());
        // Terrain that glances into the level still has a jump in curvature there.
        End.Grading gentle =
                arms.stream().allMatch(arm -> arm.curve.isGround()) ? End.Grading.EDGE : End.Grading.SMOOTH;
        return cusp ? gentle : mixed && wide ? End.Grading.MIXED : End.Grading.CORNER;
    }

    /** A jump of density makes a corner of any place, and one of k² leaves a term r²·log(r). */
    private static End.Grading onInterface(End.Grading own, List<Arm> arms, @Nullable LayerInterface layerInterface) {
        if (layerInterface == null
                || (own == End.Grading.SMOOTH
                        && arms.stream().allMatch(arm -> Math.abs(arm.direction.y()) < TANGENT))) {
            return own;
        }
        End.Grading least = layerInterface.changesDensity()
                ? End.Grading.CORNER
                : layerInterface.jump() > 0 ? End.Grading.EDGE : End.Grading.SMOOTH;
        return own.compareTo(least) > 0 ? own : least;
    }

    private static void requireDistinct(List<Arm> arms) {
        for (int i = 0; i < arms.size(); i++) {
            for (Arm other : arms.subList(0, i)) {
                SceneCurve first = arms.get(i).curve, second = other.curve;
                Point middle = first.beside(0);
                Require.that(
                        first.owner() == second.owner()
                                || middle.minus(second.beside(0)).length()
                                        > 1e-12 * middle.minus(other.end.at()).length(),
                        "two screens lie along each other near " + Require.place(middle.x(), middle.y()));
            }
        }
    }
}
