package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.value.Point;

/** Finds the side of the boundaries that a point is on, however close to them it is. */
public final class Locator {
    /** The region of the points that are in no body, boundaries included. */
    public static final int WAVES = -1;

    /** A point this close to a boundary, relative to the largest coordinate, is on it. */
    private static final double ON_BOUNDARY = 2e-14;

    /** Below this, relative to the largest coordinate, even an {@link Anchor} cannot tell points apart. */
    private static final double FINEST = 1e-27;

    private record Ring(int body, boolean inverted, Envelope bounds, IndexedPointInAreaLocator inside) {}

    private record Closest(Mesh.Foot foot, Point normal) {}

    private final Mesh mesh;
    private final List<Ring> rings = new ArrayList<>();
    private final double reach;

    public Locator(Mesh mesh) {
        this.mesh = mesh;
        reach = mesh.nodes().stream()
                .mapToDouble(node ->
                        Math.abs(node.position().x()) + Math.abs(node.position().y()))
                .max()
                .orElse(0);
        List<List<Coordinate>> corners = new ArrayList<>();
        mesh.contours.forEach(contour -> corners.add(new ArrayList<>()));
        for (Panel panel : mesh.panels) {
            for (int j = 0; j < mesh.rule.order; j++) {
                double place = (double) j / mesh.rule.order;
                Anchor z = panel.position(panel.direction() > 0 ? place : 1 - place);
                corners.get(panel.span.body()).add(new Coordinate(z.x(), z.y()));
            }
        }
        for (int body = 0; body < corners.size(); body++) {
            Contour contour = mesh.contours.get(body);
            if (contour.closed()) {
                corners.get(body).add(corners.get(body).get(0));
                Polygon polygon =
                        new GeometryFactory().createPolygon(corners.get(body).toArray(Coordinate[]::new));
                rings.add(new Ring(
                        body,
                        contour.clockwise(),
                        polygon.getEnvelopeInternal(),
                        new IndexedPointInAreaLocator(polygon)));
            }
        }
    }

    /** The body that holds the point, or {@link #WAVES}. Everything outside a cavity is its body. */
    public int region(double x, double y) {
        Closest closest = closest(new Anchor(x, y, 0, 0));
        if (closest != null) {
            int body = mesh.spans.get(closest.foot.panel()).body();
            if (isOn(closest)) {
                return WAVES;
            } else if (mesh.contours.get(body).closed()) {
                return closest.foot.offset().dot(closest.normal) < 0 ? body : WAVES;
            }
        }
        return regionAway(x, y);
    }

    /** The same, quickly, for a point that is near no panel. */
    public int regionAway(double x, double y) {
        for (Ring ring : rings) {
            boolean inside =
                    ring.bounds.contains(x, y) && ring.inside.locate(new Coordinate(x, y)) != Location.EXTERIOR;
            if (inside != ring.inverted) {
                return ring.body;
            }
        }
        return WAVES;
    }

    public boolean isOnBoundary(double x, double y) {
        Closest closest = closest(new Anchor(x, y, 0, 0));
        return closest != null && isOn(closest);
    }

    /** Whether the point is at a corner or a screen's edge, as far as a gradient could tell. */
    public boolean isAtCorner(Anchor point) {
        return mesh.candidates(point, 100 * ON_BOUNDARY * reach).stream()
                .map(mesh.panels::get)
                .anyMatch(panel -> panel.span.touchesCorner()
                        && point.minus(panel.position(0)).length() < 100 * ON_BOUNDARY * reach);
    }

    /** The point itself; or, if it is on a boundary, one just off it towards the waves, which gives the limit. */
    public Anchor offBoundary(Anchor point) {
        Closest closest = closest(point);
        if (closest == null || !isOn(closest)) {
            return point;
        }
        Panel panel = mesh.panels.get(closest.foot.panel());
        double lift = Math.max(4e-15 * panel.distanceFromEnd(closest.foot.place()), 10 * FINEST * reach);
        return panel.position(closest.foot.place()).plus(closest.normal.times(lift / closest.normal.length()));
    }

    private boolean isOn(Closest closest) {
        return closest.foot.offset().length() <= ON_BOUNDARY * reach;
    }

    /** Null for a point clear of every panel. At a corner the normal is the sum of those of its two sides. */
    private @Nullable Closest closest(Anchor point) {
        List<Integer> near = mesh.nearPanels(point);
        if (near.isEmpty()) {
            return null;
        }
        // Smaller panels may be closer still, though the point is clear of them.
        double bound = mesh.foot(point, near.get(0)).offset().length();
        List<Mesh.Foot> feet = mesh.candidates(point, bound).stream()
                .map(panel -> mesh.foot(point, panel))
                .toList();
        Mesh.Foot best = feet.get(0);
        for (Mesh.Foot foot : feet) {
            best = foot.offset().length() < best.offset().length() ? foot : best;
        }
        Point normal = new Point(0, 0);
        for (Mesh.Foot foot : feet) {
            if (foot.offset().minus(best.offset()).length()
                    <= 1e-14 * best.offset().length() + FINEST * reach) {
                normal = normal.plus(mesh.panels.get(foot.panel()).normal(foot.place()));
            }
        }
        return new Closest(best, normal);
    }
}
