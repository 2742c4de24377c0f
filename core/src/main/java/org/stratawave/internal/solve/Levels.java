package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.Seam;
import org.stratawave.internal.medium.Slab;
import org.stratawave.internal.medium.Wall;
import org.stratawave.internal.mesh.Piece;
import org.stratawave.internal.run.Require;

/** The heights at which a scene's curves are cut: its walls, and the seams that are sharp enough to matter. */
record Levels(Slab slab, List<Seam> seams) {
    /** A kink that is not cut leaves about this share of Δg/k³ in the error. Refinement then sees to the rest. */
    private static final double KINK_ERROR = 1e-4;

    static Levels of(Scene scene, double tolerance) {
        Envelope box = scene.bounds();
        Slab slab = scene.medium().slab();
        double margin = 1e-9 * box.getDiameter();
        Background medium = scene.landscape().terrain().isEmpty()
                ? scene.medium()
                : scene.medium().unbounded();
        List<Seam> seams = new ArrayList<>();
        for (Seam seam : medium.seams()) {
            double y = seam.height(), rate = medium.rate(y, y);
            boolean sharp = seam.changesDensity()
                    || seam.jump() > 0
                    || KINK_ERROR * seam.kink() > tolerance * rate * rate * rate;
            if (slab.at(y) != null) {
                Require.that(
                        !seam.changesDensity(),
                        "terrain cannot be combined with a jump of density at the level of a wall");
            } else if (sharp && y >= box.getMinY() - margin && y <= box.getMaxY() + margin) {
                seams.add(seam);
            }
        }
        return new Levels(slab, seams);
    }

    /** The level within a distance of a height, or else the height itself. */
    double snapped(double y, double distance) {
        return DoubleStream.concat(
                        slab.walls().stream().mapToDouble(Wall::height),
                        seams.stream().mapToDouble(Seam::height))
                .filter(level -> Math.abs(level - y) <= distance)
                .findFirst()
                .orElse(y);
    }

    @Nullable
    Seam seamAt(double y) {
        return seams.stream().filter(seam -> seam.height() == y).findFirst().orElse(null);
    }

    /** The strength of the image that a piece has if it lies along a level, on the side that it faces. */
    double mirror(Piece piece, boolean withWalls) {
        double y = piece.start().at().y();
        if (piece.path().steps() > 1 || piece.end().at().y() != y) {
            return 0;
        }
        Seam seam = seamAt(y);
        Wall wall = wallAlong(piece);
        return seam != null
                ? seam.mirror(piece.path().normal(0).y() > 0 ? 1 : -1)
                : wall == null || !withWalls ? 0 : wall.isSoft() ? -1 : 1;
    }

    @Nullable
    Wall wallAlong(Piece piece) {
        double y = piece.start().at().y();
        Wall wall = slab.at(y);
        return wall != null
                        && wall.height() == y
                        && piece.path().steps() == 1
                        && piece.end().at().y() == y
                ? wall
                : null;
    }
}
