package org.stratawave.internal.solve;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.Polyline;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Piece;
import org.stratawave.internal.mesh.Planner;
import org.stratawave.value.Point;

/** Tells exactly whether a point is in one body, or on it. */
final class Interior {
    private final Obstacle body;
    private final Envelope box;
    private @Nullable Locator locator;

    private Interior(Obstacle body) {
        this.body = body;
        box = new Envelope(body.contour().bounds());
        box.expandBy(0.01 * body.contour().size());
    }

    /** One for each body, in order. */
    static Crowd<Interior> of(Scene scene) {
        return Crowd.of(
                scene.obstacles().stream().map(Interior::new).toList(),
                interior -> interior.body.isCavity() ? Placement.reach(interior.body) : interior.box);
    }

    boolean contains(Point z) {
        if (!box.contains(z.x(), z.y())) {
            return body.isCavity();
        }
        Polyline line = body.contour().indexed();
        return line.isClearOf(z)
                ? line.encloses(z) != body.isCavity()
                : locator().region(z.x(), z.y()) != 0;
    }

    boolean borders(Point z) {
        return box.contains(z.x(), z.y())
                && !body.contour().indexed().isClearOf(z)
                && locator().isOnBoundary(z.x(), z.y());
    }

    private Locator locator() {
        if (locator == null) {
            // Any mesh that follows the curve serves.
            Planner planner = new Planner(1e-6);
            Piece.of(body.contour(), 0, body.contour().closed() ? Piece.SOLID : 0)
                    .forEach(piece -> planner.add(piece, (bottom, top) -> 0));
            locator = new Locator(planner.mesh(), body.isCavity() ? Piece.SOLID : 0);
        }
        return locator;
    }
}
