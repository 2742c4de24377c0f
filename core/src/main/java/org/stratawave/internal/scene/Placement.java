package org.stratawave.internal.scene;

import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.SpatialIndex;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Where bodies may be, and where a source goes if none is given. Messages count bodies from 1. */
public final class Placement {
    /** Relative to the smaller body. The polygons that stand for the curves cannot resolve a narrower gap. */
    private static final double NARROWEST_GAP = 1e-5;

    /** Finite, because an index sorts boxes by their centres. */
    private static final double EVERYWHERE = Double.MAX_VALUE / 4;

    private Placement() {}

    /** The box in which another body could be in its way. A cavity is all that lies outside its contour. */
    public static Envelope reach(Obstacle body) {
        Envelope box = body.contour().bounds();
        box.expandBy(
                body.isCavity() ? EVERYWHERE : NARROWEST_GAP * body.contour().size());
        return box;
    }

    /** Checks a new body against those that are there, whose boxes are their reaches. A screen may meet or cross anything. */
    public static <T> void requireApart(Obstacle added, SpatialIndex<T> others, Function<T, Obstacle> obstacle) {
        for (int number : others.near(reach(added))) {
            requireApart(
                    obstacle.apply(others.get(number)),
                    added,
                    "bodies " + (number + 1) + " and " + (others.size() + 1));
        }
    }

    private static void requireApart(Obstacle other, Obstacle added, String pair) {
        Contour first = other.contour(), second = added.contour();
        double gap = NARROWEST_GAP * Math.min(first.size(), second.size());
        // The larger keeps its index, since it may have many more neighbours.
        Contour large = first.size() >= second.size() ? first : second,
                small = first.size() >= second.size() ? second : first;
        if (first.bounds().distance(second.bounds()) <= gap && large.indexed().isWithin(gap, small)) {
            if (!first.closed() || !second.closed()) {
                return;
            }
            Coordinate at = first.indexed().nearest(second);
            throw new IllegalArgumentException(pair + " overlap or touch, near " + Require.place(at.x, at.y));
        }
        boolean misplaced = encloses(first, second) != other.isCavity() || encloses(second, first) != added.isCavity();
        Require.that(
                !misplaced,
                other.isCavity() || added.isCavity()
                        ? pair + " do not fit: an obstacle must lie inside the cavity"
                        : pair + " are nested, one inside the other, which is not supported");
    }

    private static boolean encloses(Contour outer, Contour inner) {
        return outer.bounds().covers(inner.bounds())
                && outer.indexed().encloses(inner.paths().get(0).at(0));
    }

    /**
     * Half the scene's size to its left, level with its centre unless waves do not travel there. In a cavity, the
     * point farthest from the walls, in the part where waves travel if there is one.
     */
    public static Point defaultSource(Scene scene) {
        Background medium = scene.medium();
        Envelope box = scene.bounds().isNull() ? new Envelope(0, 0, 0, 0) : scene.bounds();
        if (scene.hasCavity()) {
            return inCavity(scene, box);
        }
        double y = medium.travellingHeight(box.centre().y);
        double size = Math.max(box.getWidth(), box.getHeight());
        // Rounded to a number that reads well.
        double unit = Math.pow(10, Math.floor(Math.log10(Math.min(size > 0 ? size : 1, 10 / medium.rate(y, y)))) - 1);
        double height =
                medium.slab().holds(tidy(y, unit)) && medium.slab().at(tidy(y, unit)) == null ? tidy(y, unit) : y;
        return new Point(tidy(box.getMinX() - size / 2, unit), height);
    }

    private static double tidy(double value, double unit) {
        return (unit < 1 ? Math.rint(value / unit) / Math.rint(1 / unit) : Math.rint(value / unit) * unit) + 0.0;
    }

    private static Point inCavity(Scene scene, Envelope box) {
        Geometry free = scene.obstacles().stream()
                .filter(Obstacle::isCavity)
                .findFirst()
                .orElseThrow()
                .contour()
                .region();
        List<Geometry> taken = scene.obstacles().stream()
                .filter(body -> !body.isCavity())
                .map(body -> body.contour().region().buffer(1e-4 * box.getDiameter()))
                .toList();
        free = taken.isEmpty() ? free : free.difference(UnaryUnionOp.union(taken));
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
