package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.formulation.DirectFormulation;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.geometry.curve.SpatialIndex;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Point;

/**
 * Makes a domain of a scene. Everything is cut where it meets something else. Each part then finds what is on either
 * side of it, and stays if waves touch it and the medium's own Green's function does not already account for it.
 */
public final class Arrangement {
    /** Relative to the scene's coordinates, what is closer than this touches: a few hundred roundings. */
    private static final double TOUCHING = 1e-13;

    /** A gap narrower than this share of a body is thin. */
    private static final double THIN = 0.01;

    private final Scene scene;
    private final Slab slab;
    private final CutHeights levels;
    private final double tolerance;
    private final Junctions junctions;
    private final SpatialIndex<BodyInterior> interiors;
    private final List<Subdomain> regions = new ArrayList<>();
    /** The region behind each body that has one, by the body's number. */
    private final Map<Integer, Integer> insides = new HashMap<>();

    private final List<SceneCurve> kept = new ArrayList<>();
    private final List<Formulation> formulations = new ArrayList<>();

    /** The accuracy decides which interfaces are sharp enough to cut curves. */
    public Arrangement(Scene scene, double accuracy) {
        this.scene = scene;
        slab = scene.medium().slab();
        levels = CutHeights.of(scene, accuracy);
        Envelope box = scene.bounds();
        tolerance =
                box.isNull() ? 0 : TOUCHING * (box.getDiameter() + Math.abs(box.centre().x) + Math.abs(box.centre().y));
        List<SceneCurve> curves =
                new ArrayList<>(box.isNull() ? List.of() : WallCurves.curves(scene.landscape(), slab, box));
        for (int k = 0; k < scene.obstacles().size(); k++) {
            curves.addAll(SceneCurve.of(scene.obstacles().get(k), k));
        }
        curves.addAll(WallCurves.interfaces(levels.interfaces(), box));
        junctions = new Junctions(curves, levels, tolerance);
        interiors = BodyInterior.of(scene);
        regions.add(new Subdomain(scene.medium(), 1));
        if (!scene.landscape().terrain().isEmpty()) {
            regions.add(new Subdomain(scene.medium().unbounded(), 1));
        }
    }

    public Domain domain() {
        List<SceneCurve> parts = junctions.parts();
        parts.stream().filter(part -> !part.isGround()).forEach(this::addOfBody);
        Set<Integer> present = kept.stream().map(SceneCurve::owner).collect(Collectors.toSet());
        int far = 0;
        for (int k = 0; k < scene.obstacles().size(); k++) {
            if (!present.contains(k)) {
                throw new IllegalArgumentException(scene.name(k) + " is wholly "
                        + hidingPlace(scene.obstacles().get(k)) + ", where no waves are");
            }
            far = scene.obstacles().get(k).isCavity() ? insides.getOrDefault(k, Piece.SOLID) : far;
        }
        parts.stream().filter(SceneCurve::isGround).forEach(this::addOfGround);
        return new Domain(regions, VertexGrading.graded(kept, junctions, levels), formulations, far);
    }

    private String hidingPlace(Obstacle body) {
        Wall surface = slab.wall(Wall.Side.SURFACE);
        Coordinate centre = body.contour().bounds().centre();
        boolean buried = scene.landscape().buries(new Point(centre.x, centre.y), slab);
        return !buried
                ? "inside another body"
                : surface != null && surface.gap(centre.y) < 0 ? "above the surface" : "under the ground";
    }

    /** The region at a point if there were no bodies. */
    private int openRegion(Point point) {
        boolean sunken = slab.walls().stream().anyMatch(wall -> wall.gap(point.y()) < 0);
        return scene.landscape().buries(point, slab) ? Piece.SOLID : sunken ? Scene.CUTTING : 0;
    }

    private int region(Point point) {
        int open = openRegion(point);
        for (int k : open == Piece.SOLID ? List.<Integer>of() : interiors.near(point)) {
            if (scene.obstacles().get(k).contour().closed() && interiors.get(k).contains(point)) {
                return inside(k, scene.obstacles().get(k).sides().get(0).inside(scene.medium()));
            }
        }
        return open;
    }

    private int inside(int body, @Nullable Subdomain region) {
        if (region == null) {
            return Piece.SOLID;
        }
        return insides.computeIfAbsent(body, key -> {
            regions.add(region);
            return regions.size() - 1;
        });
    }

    private void addOfBody(SceneCurve part) {
        Obstacle body = scene.obstacles().get(part.owner());
        double eta = body.eta(scene.medium());
        Point ahead = part.beside(2 * tolerance), behind = part.beside(-2 * tolerance);
        if (part.origin() == SceneCurve.Origin.SCREEN) {
            int front = region(ahead);
            Require.that(
                    front == region(behind),
                    scene.name(part.owner()) + " is a screen that lies along a wall or another body, near "
                            + Require.place(ahead.x(), ahead.y()) + ": use a stretch, or a condition for that side");
            Require.that(
                    levels.image(part.piece(), false) == 0,
                    scene.name(part.owner())
                            + " is a screen that lies along a jump of density: move it a little to one side");
            keep(part, front, front, part.condition().screen(eta));
        } else if (openRegion(behind) != Piece.SOLID) {
            int front = openRegion(ahead);
            Condition condition = part.condition().amid(scene.medium().density(ahead.y()));
            // The combined field also serves a soft body at a wall, and only it can take boundary data.
            boolean alone = !(junctions.touches(part.owner()) || isHugging(body))
                    || (body.isSoft() && scene.landscape().terrain().isEmpty());
            if (body.isUniform() && alone) {
                Condition.Treatment treatment = condition.closed(scene.medium(), eta);
                Subdomain own = part.condition().inside(scene.medium());
                keep(
                        part,
                        front,
                        inside(part.owner(), own != null ? own : treatment.behind()),
                        treatment.formulation());
            } else {
                int back = inside(part.owner(), part.condition().inside(scene.medium()));
                keep(part, front, back, condition.on(face(part, front, eta), eta));
            }
        }
    }

    /** In a thin gap the layers of a closed body's own equations grow large, and cancel. */
    private boolean isHugging(Obstacle body) {
        Envelope box = body.contour().bounds();
        return slab.walls().stream()
                .anyMatch(wall ->
                        Math.abs(wall.gap(wall.up() > 0 ? box.getMinY() : box.getMaxY())) < THIN * box.getDiameter());
    }

    private void addOfGround(SceneCurve part) {
        int front = region(part.beside(2 * tolerance));
        Point behind = part.beside(-2 * tolerance);
        if (front == Piece.SOLID) {
            return;
        }
        DirectFormulation face = face(part, front, scene.groundEta());
        if (part.origin() == SceneCurve.Origin.LEVEL && openRegion(behind) != Piece.SOLID) {
            if (front == 0 && region(behind) == Scene.CUTTING) {
                keep(part, front, Scene.CUTTING, face.open(scene.groundEta(), 1));
            }
        } else if (front != 0 || part.origin() == SceneCurve.Origin.TERRAIN || !isPlain(part)) {
            keep(part, front, Piece.SOLID, part.condition().on(face, scene.groundEta()));
        }
    }

    private boolean isPlain(SceneCurve level) {
        Wall wall = slab.at(level.beside(0).y());
        return wall != null && level.condition().equals(Condition.of(wall));
    }

    private DirectFormulation face(SceneCurve part, int front, double eta) {
        Wall wall = levels.wallAlong(part.piece());
        return front == 0 && wall != null ? DirectFormulation.along(wall) : DirectFormulation.clear(eta);
    }

    private void keep(SceneCurve part, int front, int back, Formulation formulation) {
        if (front != Piece.SOLID) {
            Piece piece = part.piece();
            kept.add(new SceneCurve(
                    new Piece(piece.path(), piece.start(), piece.end(), front, back),
                    part.origin(),
                    part.owner(),
                    part.condition()));
            // Inside a body the medium has no walls and one density.
            boolean open = front == 0
                    || (front == Scene.CUTTING && !scene.landscape().terrain().isEmpty());
            formulations.add(formulation.withImage(open ? levels.image(piece, front == 0) : 0));
        }
    }
}
