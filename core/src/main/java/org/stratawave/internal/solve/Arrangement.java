package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.medium.Wall;
import org.stratawave.internal.mesh.Piece;
import org.stratawave.internal.operator.Face;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/**
 * Makes a domain of a scene. Everything is cut where it meets something else. Each part then finds what is on either
 * side of it, and stays if waves touch it and the medium's own Green's function does not already account for it.
 */
final class Arrangement {
    /** Relative to the scene's coordinates, what is closer than this touches: a few hundred roundings. */
    private static final double TOUCHING = 1e-13;

    /** A gap narrower than this share of a body is thin. */
    private static final double THIN = 0.01;

    private final Scene scene;
    private final Slab slab;
    private final Levels levels;
    private final double tolerance;
    private final Junctions junctions;
    private final Crowd<Interior> interiors;
    private final List<Region> regions = new ArrayList<>();
    /** The region behind each body that has one, by the body's number. */
    private final Map<Integer, Integer> insides = new HashMap<>();

    private final List<Curve> kept = new ArrayList<>();
    private final List<Formulation> formulations = new ArrayList<>();

    /** The accuracy decides which seams are sharp enough to cut curves. */
    Arrangement(Scene scene, double accuracy) {
        this.scene = scene;
        slab = scene.medium().slab();
        levels = Levels.of(scene, accuracy);
        Envelope box = scene.bounds();
        tolerance =
                box.isNull() ? 0 : TOUCHING * (box.getDiameter() + Math.abs(box.centre().x) + Math.abs(box.centre().y));
        List<Curve> curves =
                new ArrayList<>(box.isNull() ? List.of() : Groundwork.curves(scene.landscape(), slab, box));
        for (int k = 0; k < scene.obstacles().size(); k++) {
            curves.addAll(Curve.of(scene.obstacles().get(k), k));
        }
        curves.addAll(Groundwork.seams(levels.seams(), box));
        junctions = new Junctions(curves, levels, tolerance);
        interiors = Interior.of(scene);
        regions.add(new Region(scene.medium(), 1));
        if (!scene.landscape().terrain().isEmpty()) {
            regions.add(new Region(scene.medium().unbounded(), 1));
        }
    }

    Domain domain() {
        List<Curve> parts = junctions.parts();
        parts.stream().filter(part -> !part.isGround()).forEach(this::addOfBody);
        Set<Integer> present = kept.stream().map(Curve::owner).collect(Collectors.toSet());
        int far = 0;
        for (int k = 0; k < scene.obstacles().size(); k++) {
            if (!present.contains(k)) {
                throw new IllegalArgumentException(scene.name(k) + " is wholly "
                        + hidingPlace(scene.obstacles().get(k)) + ", where no waves are");
            }
            far = scene.obstacles().get(k).isCavity() ? insides.getOrDefault(k, Piece.SOLID) : far;
        }
        parts.stream().filter(Curve::isGround).forEach(this::addOfGround);
        return new Domain(regions, Joints.graded(kept, junctions, levels), formulations, far);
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

    private int inside(int body, @Nullable Region region) {
        if (region == null) {
            return Piece.SOLID;
        }
        return insides.computeIfAbsent(body, key -> {
            regions.add(region);
            return regions.size() - 1;
        });
    }

    private void addOfBody(Curve part) {
        Obstacle body = scene.obstacles().get(part.owner());
        double eta = body.eta(scene.medium());
        Point ahead = part.beside(2 * tolerance), behind = part.beside(-2 * tolerance);
        if (part.origin() == Curve.Origin.SCREEN) {
            int front = region(ahead);
            Require.that(
                    front == region(behind),
                    scene.name(part.owner()) + " is a screen that lies along a wall or another body, near "
                            + Require.place(ahead.x(), ahead.y()) + ": use a stretch, or a condition for that side");
            Require.that(
                    levels.mirror(part.piece(), false) == 0,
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
                Region own = part.condition().inside(scene.medium());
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

    private void addOfGround(Curve part) {
        int front = region(part.beside(2 * tolerance));
        Point behind = part.beside(-2 * tolerance);
        if (front == Piece.SOLID) {
            return;
        }
        Face face = face(part, front, scene.groundEta());
        if (part.origin() == Curve.Origin.LEVEL && openRegion(behind) != Piece.SOLID) {
            if (front == 0 && region(behind) == Scene.CUTTING) {
                keep(part, front, Scene.CUTTING, face.open(scene.groundEta(), 1));
            }
        } else if (front != 0 || part.origin() == Curve.Origin.TERRAIN || !isPlain(part)) {
            keep(part, front, Piece.SOLID, part.condition().on(face, scene.groundEta()));
        }
    }

    private boolean isPlain(Curve level) {
        Wall wall = slab.at(level.beside(0).y());
        return wall != null && level.condition().equals(Condition.of(wall));
    }

    private Face face(Curve part, int front, double eta) {
        Wall wall = levels.wallAlong(part.piece());
        return front == 0 && wall != null ? Face.along(wall) : Face.clear(eta);
    }

    private void keep(Curve part, int front, int back, Formulation formulation) {
        if (front != Piece.SOLID) {
            Piece piece = part.piece();
            kept.add(new Curve(
                    new Piece(piece.path(), piece.start(), piece.end(), front, back),
                    part.origin(),
                    part.owner(),
                    part.condition()));
            // Inside a body the medium has no walls and one density.
            boolean open = front == 0
                    || (front == Scene.CUTTING && !scene.landscape().terrain().isEmpty());
            formulations.add(formulation.mirrored(open ? levels.mirror(piece, front == 0) : 0));
        }
    }
}
