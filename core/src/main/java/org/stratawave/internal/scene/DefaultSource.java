package org.stratawave.internal.scene;

import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Where a source goes if none is given. */
public final class DefaultSource {
    private DefaultSource() {}

    /**
     * Half the scene's size to its left, level with its centre unless waves do not travel there. In a cavity, the
     * point farthest from the walls, in the part where waves travel if there is one.
     */
    public static Point position(Scene scene) {
        Background medium = scene.sections().all().get(0).medium();
        Envelope box = scene.bounds().isNull() ? new Envelope(0, 0, 0, 0) : scene.bounds();
        if (scene.hasCavity()) {
            return inCavity(scene, box);
        }
        double y = medium.travellingHeight(scene.topography().seabed().isPresent() ? inWater(scene) : box.centre().y);
        double size = Math.max(box.getWidth(), box.getHeight());
        // Rounded to a number that reads well.
        double unit = Math.pow(10, Math.floor(Math.log10(Math.min(size > 0 ? size : 1, 10 / medium.rate(y, y)))) - 1);
        double height =
                medium.slab().holds(tidy(y, unit)) && medium.slab().at(tidy(y, unit)) == null ? tidy(y, unit) : y;
        return new Point(tidy(box.getMinX() - size / 2, unit), height);
    }

    /** Halfway up from a sloping seabed, on the left. */
    private static double inWater(Scene scene) {
        double bed = scene.topography().seabed().orElseThrow().relief().height(Double.NEGATIVE_INFINITY);
        double top = Math.min(
                scene.sections().varied().top(),
                scene.sections().slabAt(Double.NEGATIVE_INFINITY).heights().top());
        return (bed + top) / 2;
    }

    private static double tidy(double value, double unit) {
        return (unit < 1 ? Math.rint(value / unit) / Math.rint(1 / unit) : Math.rint(value / unit) * unit) + 0.0;
    }

    private static Point inCavity(Scene scene, Envelope box) {
        Geometry free = scene.obstacles().stream()
                .filter(Obstacle::isCavity)
                .findFirst()
                .orElseThrow()
                .polygon();
        List<Geometry> taken = scene.obstacles().stream()
                .filter(body -> !body.isCavity())
                .map(body -> body.polygon().buffer(1e-4 * box.getDiameter()))
                .toList();
        free = taken.isEmpty() ? free : free.difference(UnaryUnionOp.union(taken));
        Require.that(!free.isEmpty(), "the cavity is wholly hidden by what is in it, so no waves are there");
        Heights all = new Heights(box.getMinY(), box.getMaxY()),
                travelling = scene.medium().travellingPart(all);
        if (!travelling.equals(all)) {
            free = free.intersection(free.getFactory()
                            .toGeometry(
                                    new Envelope(box.getMinX(), box.getMaxX(), travelling.bottom(), travelling.top())))
                    .buffer(0);
        }
        Coordinate centre =
                MaximumInscribedCircle.getCenter(free, 1e-3 * box.getDiameter()).getCoordinate();
        return new Point(centre.x, centre.y);
    }
}
