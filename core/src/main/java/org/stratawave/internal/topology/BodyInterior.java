package org.stratawave.internal.topology;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.IndexedContour;
import org.stratawave.internal.geometry.curve.SpatialIndex;
import org.stratawave.internal.mesh.MeshPlanner;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.internal.scene.Placement;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Point;

/** Tells exactly whether a point is in one body, or on it. */
public final class BodyInterior {
    private final Obstacle body;
    private final Envelope box;
    private @Nullable PointLocator locator;

    private BodyInterior(Obstacle body) {
        this.body = body;
        box = new Envelope(body.contour().bounds());
        box.expandBy(0.01 * body.contour().size());
    }

    /** One for each body, in order. */
    public static SpatialIndex<BodyInterior> of(Scene scene) {
        return SpatialIndex.of(
                scene.obstacles().stream().map(BodyInterior::new).toList(),
                interior -> interior.body.isCavity() ? Placement.reach(interior.body) : interior.box);
    }

    public boolean contains(Point z) {
        if (!box.contains(z.x(), z.y())) {
            return body.isCavity();
        }
        IndexedContour line = body.contour().indexed();
        return line.isClearOf(z)
                ? line.encloses(z) != body.isCavity()
                : locator().region(z.x(), z.y()) != 0;
    }

    public boolean borders(Point z) {
        return box.contains(z.x(), z.y())
                && !body.contour().indexed().isClearOf(z)
                && locator().isOnBoundary(z.x(), z.y());
    }

    private PointLocator locator() {
        if (locator == null) {
            // Any mesh that follows the curve serves.
            MeshPlanner planner = new MeshPlanner(1e-6);
            Piece.of(body.contour(), 0, body.contour().closed() ? Piece.SOLID : 0)
                    .forEach(piece -> planner.add(piece, (bottom, top) -> 0));
            locator = new PointLocator(planner.mesh(), body.isCavity() ? Piece.SOLID : 0);
        }
        return locator;
    }
}
