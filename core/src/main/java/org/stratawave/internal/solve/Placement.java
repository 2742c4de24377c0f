package org.stratawave.internal.solve;

import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** Where bodies and sources may be. Messages count bodies from 1. */
public final class Placement {
    /** Relative to the smaller body. The polygons that stand for the curves cannot resolve a narrower gap. */
    private static final double NARROWEST_GAP = 1e-5;

    private Placement() {}

    /** Checks a new body against those that are there. */
    public static void requireApart(Obstacle added, List<Obstacle> others) {
        for (int i = 0; i < others.size(); i++) {
            Obstacle other = others.get(i);
            String pair = "bodies " + (i + 1) + " and " + (others.size() + 1);
            Contour first = other.contour(), second = added.contour();
            double gap = NARROWEST_GAP * Math.min(first.size(), second.size());
            if (first.bounds().distance(second.bounds()) <= gap) {
                IndexedFacetDistance distance = new IndexedFacetDistance(first.line());
                if (distance.isWithinDistance(second.line(), gap)) {
                    Coordinate at = distance.nearestPoints(second.line())[0];
                    throw new IllegalArgumentException(pair + " overlap or touch, near " + Require.place(at.x, at.y));
                }
            }
            boolean misplaced = encloses(first, second) != other.cavity() || encloses(second, first) != added.cavity();
            Require.that(
                    !misplaced,
                    other.cavity() || added.cavity()
                            ? pair + " do not fit: an obstacle must lie inside the cavity"
                            : pair + " are nested, one inside the other, which is not supported");
        }
    }

    private static boolean encloses(Contour outer, Contour inner) {
        return outer.closed()
                && outer.bounds().covers(inner.bounds())
                && outer.region().contains(inner.line().getPointN(0));
    }

    /** Refuses a source that is in a body or on its boundary. */
    public static void requireOutside(Scene scene, Incident incident) {
        for (Incident.PointSource source : incident.sources()) {
            Point z = source.position();
            for (int i = 0; i < scene.obstacles().size(); i++) {
                Obstacle body = scene.obstacles().get(i);
                Envelope box = new Envelope(body.contour().bounds());
                box.expandBy(0.01 * body.contour().size());
                if (body.cavity() || box.contains(z.x(), z.y())) {
                    requireOutside(body, z, scene.obstacles().size() == 1 ? "the body" : "body " + (i + 1));
                }
            }
        }
    }

    private static void requireOutside(Obstacle body, Point z, String name) {
        Obstacle shape = new Obstacle(body.contour(), new Condition.Soft(), body.cavity());
        Locator locator = new Locator(new Scene(new Profile(0, 0), List.of(shape)).plan(1e-6));
        String source = "the source at " + Require.place(z.x(), z.y());
        Require.that(!locator.isOnBoundary(z.x(), z.y()), source + " is on the boundary of " + name);
        Require.that(
                locator.region(z.x(), z.y()) == Locator.WAVES,
                source + (body.cavity() ? " is outside the cavity" : " is inside " + name));
    }

    /**
     * Half the scene's size to its left, level with its centre unless waves do not travel there. In a cavity, the
     * point farthest from the walls, in the part where waves travel if there is one.
     */
    public static Point defaultSource(Scene scene) {
        Profile medium = scene.medium();
        Envelope box = scene.obstacles().isEmpty() ? new Envelope(0, 0, 0, 0) : scene.bounds();
        double y = box.centre().y, wanted = 4 * medium.airyScale() * medium.airyScale();
        if (scene.hasCavity()) {
            return inCavity(scene, box);
        } else if (medium.gradient() != 0 && medium.squaredWavenumber(y) < wanted) {
            y = (wanted - medium.energy()) / medium.gradient();
        }
        double size = Math.max(box.getWidth(), box.getHeight());
        // Rounded to a number that reads well.
        double unit = Math.pow(10, Math.floor(Math.log10(Math.min(size > 0 ? size : 1, 10 / medium.rate(y)))) - 1);
        return new Point(tidy(box.getMinX() - size / 2, unit), tidy(y, unit));
    }

    private static double tidy(double value, double unit) {
        return (unit < 1 ? Math.rint(value / unit) / Math.rint(1 / unit) : Math.rint(value / unit) * unit) + 0.0;
    }

    private static Point inCavity(Scene scene, Envelope box) {
        Geometry free = scene.obstacles().stream()
                .filter(Obstacle::cavity)
                .findFirst()
                .orElseThrow()
                .contour()
                .region();
        for (Obstacle body : scene.obstacles()) {
            free = body.cavity()
                    ? free
                    : free.difference(body.contour().region().buffer(1e-4 * box.getDiameter()));
        }
        Profile medium = scene.medium();
        if (medium.squaredWavenumber(box.getMinY()) * medium.squaredWavenumber(box.getMaxY()) < 0) {
            double turning = -medium.energy() / medium.gradient(),
                    far = medium.gradient() > 0 ? box.getMaxY() : box.getMinY();
            free = free.intersection(
                            free.getFactory().toGeometry(new Envelope(box.getMinX(), box.getMaxX(), turning, far)))
                    .buffer(0);
        }
        Coordinate centre =
                MaximumInscribedCircle.getCenter(free, 1e-3 * box.getDiameter()).getCoordinate();
        return new Point(centre.x, centre.y);
    }
}
