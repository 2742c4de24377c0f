package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Decides how the field behaves at each end of the boundary edges, from all that meets there. */
final class VertexGrading {
    /** Directions that differ by less than this are one. */
    private static final double TANGENT = 1e-4;

    /** Just under the ½ that an ordinary corner's grading serves. */
    private static final double STRONG_SINGULARITY = 0.45;

    /** A corner counts as bent by this much at least, for its jump in curvature. */
    private static final double LEAST_BEND = 0.01;

    /** Where only k² jumps, u has a term r²·log r. Its slope is an unknown too, which makes that count as this power. */
    private static final double ONLY_WAVENUMBERS = 1.5;

    /** Terrain that dips with a greater sine may overhang. */
    private static final double STEEP = 0.9;

    private final List<BoundaryEdge> edges;
    private final List<RegionMedium> media;
    private final SectionHeights heights;
    private final boolean meridian;
    private final HalfEdges halfEdges;

    /** An edge as it leaves a vertex. Seen from there, its front is on the right if it runs forwards. */
    private record Arm(BoundaryEdge edge, boolean forwards, End end, Point direction) {
        boolean isCurved() {
            return edge.piece().path().isCurved();
        }

        boolean isAlong(Point line) {
            return Math.abs(PlaneVectors.cross(direction, line)) < TANGENT;
        }

        int regionOn(boolean right) {
            return right == forwards ? edge.piece().front() : edge.piece().back();
        }

        Condition.@Nullable Impenetrable conditionOn(boolean right) {
            return edge.condition().on(right == forwards);
        }
    }

    VertexGrading(List<BoundaryEdge> edges, List<RegionMedium> media, SectionHeights heights, boolean meridian) {
        this.meridian = meridian;
        this.edges = edges;
        this.media = media;
        this.heights = heights;
        halfEdges = new HalfEdges(edges.stream().map(BoundaryEdge::piece).toList());
    }

    List<BoundaryEdge> graded() {
        End[] ends = new End[2 * edges.size()];
        for (List<Integer> around : halfEdges.byVertex().values()) {
            List<Arm> arms = around.stream()
                    .map(half -> new Arm(
                            edges.get(half / 2),
                            HalfEdges.isForwards(half),
                            halfEdges.origin(half),
                            halfEdges.direction(half)))
                    .toList();
            Point at = arms.get(0).end.at();
            // A cut is where everything is flat, so the field has no singularity on it.
            End end = arms.stream().anyMatch(arm -> arm.edge.origin() == CurveOrigin.CUT)
                    ? new End(at, End.Grading.SMOOTH)
                    : milder(
                            new End(
                                    at,
                                    onInterface(
                                            grading(arms), arms, heights.at(at).interfaceAt(at.y()))),
                            arms);
            End own = meridian && at.x() == 0 ? onAxis(at, arms) : end;
            around.forEach(half -> ends[half] = own);
        }
        return IntStream.range(0, edges.size())
                .mapToObj(k -> {
                    Piece piece = edges.get(k).piece();
                    return edges.get(k).with(piece.withEnds(ends[2 * k], ends[2 * k + 1]));
                })
                .toList();
    }

    /** A level face is smooth across the axis, unless it is tangent there to another, to a wall or to an interface. Any other is the tip of a cone. */
    private End onAxis(Point at, List<Arm> arms) {
        if (!arms.stream().allMatch(arm -> arm.isAlong(new Point(1, 0)))) {
            return End.corner(at);
        }
        boolean onLevel = wallAt(at) != null || heights.at(at).interfaceAt(at.y()) != null;
        return new End(
                at, arms.size() > 1 || (onLevel && arms.get(0).isCurved()) ? End.Grading.CUSP : End.Grading.SMOOTH);
    }

    private @Nullable Wall wallAt(Point z) {
        return heights.at(z).slab().at(z.y());
    }

    private End.Grading grading(List<Arm> arms) {
        Arm first = arms.get(0), last = arms.get(arms.size() - 1);
        boolean onLevel = wallAt(first.end.at()) != null;
        boolean alike = arms.size() <= 2 && haveOneCondition(first, last);
        if (alike && arms.size() == 2 && !first.isCurved() && !last.isCurved() && isStraightOn(first, last)) {
            return End.Grading.SMOOTH;
        }
        boolean oneCurve = first.edge.origin() == last.edge.origin() && first.edge.body() == last.edge.body();
        if (alike && oneCurve && !onLevel && !isMixed(arms) && first.end.kind() == last.end.kind()) {
            boolean bends = arms.size() == 2 && first.direction.dot(last.direction) > -0.99;
            End.Grading plain = bends ? End.Grading.CORNER : first.end.kind();
            return plain == End.Grading.CORNER && hasMetal(arms) && hasStrongContrast(arms) ? End.Grading.MIXED : plain;
        }
        // In a cusp the nodes of a corner would be too close to tell apart.
        Point line = onLevel ? new Point(1, 0) : first.direction;
        if (arms.stream().allMatch(arm -> arm.isAlong(line))
                && arms.stream().anyMatch(Arm::isCurved)
                && (onLevel || arms.size() > 3)) {
            requireClearOfSolid(arms);
            // Terrain that glances into the level still has a jump in curvature there.
            return arms.stream().allMatch(arm -> arm.edge.origin().isOfWall())
                    ? End.Grading.EDGE
                    : hasImpedance(arms) ? End.Grading.CUSP : End.Grading.SMOOTH;
        }
        // Above a wall no wedge is wider than a half-plane, so even mixed conditions give no worse than √r.
        boolean wide = !onLevel || arms.stream().anyMatch(this::dipsBeyondWall);
        return (isMixed(arms) && wide) || (!onLevel && hasStrongContrast(arms))
                ? End.Grading.MIXED
                : End.Grading.CORNER;
    }

    /** In such a cusp the solid's motion makes the pressure unbounded, and no grading converges. Any gap at all does. */
    private void requireClearOfSolid(List<Arm> arms) {
        Point at = arms.get(0).end.at();
        Wall wall = wallAt(at);
        if (wall != null && wall.backing() != null && !faces(arms).allMatch(Condition.Soft.class::isInstance)) {
            throw new IllegalArgumentException("a curved body that is not soft is tangent to " + wall.noun() + " at "
                    + Require.place(at.x(), at.y())
                    + ", where the pressure has no bound: leave a gap, such as a thousandth of its size");
        }
    }

    /** Whether waves pass through it. A screen that goes on as such an edge has a tip there, however straight the two are. */
    private static boolean isOpen(Arm arm) {
        return arm.edge.condition() instanceof EdgeCondition.Transmission;
    }

    /** The exponent of a corner whose wedges are plain to see. See "Corners" in docs/method/equations.md. */
    private End milder(End worst, List<Arm> arms) {
        Arm first = arms.get(0), last = arms.get(arms.size() - 1);
        Wall wall = wallAt(worst.at());
        LayerInterface jump = heights.at(worst.at()).interfaceAt(worst.at().y());
        if (worst.kind() != End.Grading.CORNER
                || (jump != null && jump.changesDensity())
                || isMixed(arms)
                || hasMetal(arms)) {
            return worst;
        } else if (wall == null
                && arms.stream()
                        .allMatch(arm -> arm.edge.condition().equals(new EdgeCondition.Transmission(Complex.ONE)))) {
            return new End(worst.at(), worst.kind(), ONLY_WAVENUMBERS, 1);
        } else if (wall == null && arms.size() == 2 && isOpen(first) == isOpen(last)) {
            double bend = Math.acos(Math.max(-1, Math.min(1, -first.direction.dot(last.direction))));
            return new End(
                    worst.at(),
                    worst.kind(),
                    Math.PI / (Math.PI + bend),
                    haveOneCondition(first, last) ? Math.min(1, Math.max(bend, LEAST_BEND)) : 1);
        } else if (wall == null
                || wall.isSoft()
                || faces(arms).anyMatch(Condition.Soft.class::isInstance)
                || arms.stream()
                        .anyMatch(arm -> arm.edge.condition() instanceof EdgeCondition.Transmission open
                                && !open.densityRatio().equals(Complex.ONE))) {
            return worst;
        }
        double dip = arms.stream()
                .mapToDouble(arm -> Math.asin(Math.min(1, -wall.up() * arm.direction.y())))
                .max()
                .orElseThrow();
        boolean steep = arms.stream().anyMatch(arm -> dipsBeyondWall(arm) && Math.abs(arm.direction.y()) > STEEP);
        boolean plainGround = arms.stream().allMatch(arm -> arm.edge.origin() == CurveOrigin.TERRAIN)
                && faces(arms).allMatch(Condition.of(wall)::equals);
        double rise = arms.stream()
                .mapToDouble(arm -> Math.acos(Math.min(1, Math.abs(arm.direction.x()))))
                .sum();
        return steep
                ? worst
                : new End(
                        worst.at(),
                        worst.kind(),
                        Math.PI / (Math.PI + 2 * Math.max(0, dip)),
                        plainGround ? Math.min(1, Math.max(2 * rise, LEAST_BEND)) : 1);
    }

    private static boolean haveOneCondition(Arm first, Arm last) {
        return first.equals(last)
                || (first.edge.condition().equals(last.edge.condition()) && first.forwards != last.forwards);
    }

    /** As where two boxes side by side have one top. A polygon keeps the corners that it was given. */
    private static boolean isStraightOn(Arm first, Arm last) {
        return first.direction.plus(last.direction).length() < 1e-14
                && (first.edge.body() != last.edge.body() || first.edge.origin() == CurveOrigin.LEVEL);
    }

    private boolean dipsBeyondWall(Arm arm) {
        return heights.at(arm.end.at())
                        .slab()
                        .beyond(arm.edge.piece().path().at(0.5).y())
                != null;
    }

    /** Whether a soft face meets one of another kind. */
    private static boolean isMixed(List<Arm> arms) {
        return faces(arms).map(Condition.Soft.class::isInstance).distinct().count() > 1;
    }

    /** Whether a face there, or the wall, is neither soft nor hard, and none is soft. */
    private boolean hasImpedance(List<Arm> arms) {
        List<Condition.Impenetrable> faces = Stream.concat(
                        faces(arms),
                        Stream.ofNullable(wallAt(arms.get(0).end.at())).map(Condition::of))
                .toList();
        return faces.stream().noneMatch(Condition.Soft.class::isInstance)
                && faces.stream()
                        .anyMatch(face -> face instanceof Condition.Impedance own
                                && own.lambda().abs() > 0);
    }

    private static Stream<Condition.Impenetrable> faces(List<Arm> arms) {
        return arms.stream()
                .flatMap(arm -> Stream.of(true, false).map(arm::conditionOn))
                .filter(Objects::nonNull);
    }

    /** Where three densities meet, or two and a face, the exponent may be as low as their contrast likes. */
    private boolean hasStrongContrast(List<Arm> arms) {
        if (arms.size() < 3 && !hasMetal(arms)) {
            return false;
        }
        List<WedgeExponents.Wedge> wedges = new ArrayList<>();
        double y = arms.get(0).end.at().y();
        for (int k = 0; k < arms.size(); k++) {
            Arm from = arms.get(k), to = arms.get((k + 1) % arms.size());
            int region = from.regionOn(false);
            if (region != Piece.SOLID) {
                double angle = PlaneVectors.angle(from.direction, to.direction);
                wedges.add(new WedgeExponents.Wedge(
                        angle < -TANGENT ? angle + 2 * Math.PI : Math.max(0, angle),
                        media.get(region).densityAt(y),
                        from.conditionOn(false),
                        to.conditionOn(true)));
            }
        }
        if (!hasMetal(arms)) {
            return WedgeExponents.anyBelow(STRONG_SINGULARITY, wedges);
        }
        Point at = arms.get(0).end.at();
        Require.that(
                !WedgeExponents.anyImaginary(wedges),
                "the polarisation H has no solution at the sharp corner of lossless metal at "
                        + Require.place(at.x(), at.y()) + ": round the corner, or give the metal some loss");
        return true;
    }

    /** Whether the density changes its sign there, as n² does at a metal. */
    private static boolean hasMetal(List<Arm> arms) {
        return arms.stream()
                .anyMatch(arm -> arm.edge.condition() instanceof EdgeCondition.Transmission open
                        && open.densityRatio().re() < 0);
    }

    /** A jump of density makes a corner of any place, and one of k² leaves a term r²·log(r). */
    private static End.Grading onInterface(End.Grading own, List<Arm> arms, @Nullable LayerInterface jump) {
        if (jump == null
                || (own == End.Grading.SMOOTH && arms.stream().allMatch(arm -> arm.isAlong(new Point(1, 0))))) {
            return own;
        }
        End.Grading least =
                jump.changesDensity() ? End.Grading.CORNER : jump.jump() > 0 ? End.Grading.EDGE : End.Grading.SMOOTH;
        return own.compareTo(least) > 0 ? own : least;
    }
}
