package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** Finds the region that a point is in, however close to a boundary it is. A point on a piece is in its front region. */
public final class PointLocator {
    /** A point this close to a boundary, relative to the largest coordinate, is on it: a hundred roundings. */
    private static final double ON_BOUNDARY = 2e-14;

    /** Below this, relative to the largest coordinate, even a {@link DoubleDoublePoint} cannot tell points apart. */
    private static final double FINEST = 1e-27;

    /** A position on a panel is good to this share of its distance from the panel's nearer end. */
    private static final double PANEL_ROUNDING = 4e-15;

    /** In node spacings. No place is over 0.8 from a node, and a chord strays by far less. */
    private static final double CLOSE = 1.5;

    private final Mesh mesh;
    private final int farRegion;
    private final DoubleFunction<Slab> slabs;
    private final Heights farWalls;
    private final RayCasting chords;
    private final double reach;

    public PointLocator(Mesh mesh, int farRegion) {
        this(mesh, farRegion, x -> Slab.ALL, Integer.MAX_VALUE);
    }

    /** The far region is the one that lies to the right of every piece, between the walls there. The function gives the flat walls at each x, and no piece crosses one. Waves enter so many regions, and any with a higher number counts as solid. */
    public PointLocator(Mesh mesh, int farRegion, DoubleFunction<Slab> slabs, int regions) {
        this.slabs = slabs;
        farWalls = slabs.apply(Double.POSITIVE_INFINITY).heights();
        this.mesh = mesh;
        this.farRegion = farRegion;
        reach = mesh.nodes().stream()
                .mapToDouble(node ->
                        Math.abs(node.position().x()) + Math.abs(node.position().y()))
                .max()
                .orElse(0);
        chords = new RayCasting(mesh, region -> region < regions ? region : Piece.SOLID);
    }

    public int region(double x, double y) {
        List<Mesh.Foot> feet = closest(new DoubleDoublePoint(x, y, 0, 0));
        if (feet.isEmpty()) {
            return regionAway(x, y);
        }
        Mesh.Foot foot = feet.get(0);
        Piece piece = mesh.pieceOf(foot.panel());
        return isOn(foot) || foot.offset().dot(normal(foot)) >= 0 ? piece.front() : piece.back();
    }

    /** The same, quickly, for a point that is near no panel. */
    public int regionAway(double x, double height) {
        double y = height;
        Slab slab = slabs.apply(x);
        for (Wall wall : slab.walls()) {
            // A chord holds its lower end, so a point on the surface is moved just beneath it.
            if (wall.gap(y) <= 0 && wall.gap(y) >= -slab.slack()) {
                y = wall.up() > 0 ? wall.height() : Math.nextDown(wall.height());
            }
        }
        return (y >= farWalls.bottom() && y < farWalls.top() ? farRegion : Piece.SOLID) + chords.jumpsToRight(x, y);
    }

    /** The point itself, or on a wall if it is only just beyond. */
    public DoubleDoublePoint ontoWalls(DoubleDoublePoint point) {
        return slabs.apply(point.x()).onto(point);
    }

    public boolean isOnBoundary(double x, double y) {
        return closest(new DoubleDoublePoint(x, y, 0, 0)).stream().anyMatch(this::isOn);
    }

    /** Whether the point is at a corner or a screen's edge, as far as a gradient could tell. */
    public boolean isAtCorner(DoubleDoublePoint point) {
        double radius = 100 * ON_BOUNDARY * reach;
        return mesh.candidates(point, radius).stream()
                .flatMap(panel -> Stream.of(0, 1).flatMap(place -> mesh.cornerAt(panel, place).stream()))
                .anyMatch(end -> point.minus(DoubleDoublePoint.at(end.at())).length() < radius);
    }

    /** The point itself; or, if it is on a boundary, one just off it towards the front, which gives the limit. */
    public DoubleDoublePoint offBoundary(DoubleDoublePoint point) {
        List<Mesh.Foot> feet = closest(point);
        if (feet.isEmpty() || !isOn(feet.get(0))) {
            return point;
        }
        Mesh.Foot foot = feet.get(0);
        Panel panel = mesh.panels.get(foot.panel());
        double lift = Math.max(PANEL_ROUNDING * panel.distanceFromEnd(foot.place()), 10 * FINEST * reach);
        return panel.position(foot.place()).plus(intoFront(feet).times(lift));
    }

    /** The normal; or at a joint, halfway from the first side round to the next one in front of it. */
    private Point intoFront(List<Mesh.Foot> feet) {
        Point along = away(feet.get(0)), normal = normal(feet.get(0));
        double opening = feet.size() == 1 ? Math.PI : 2 * Math.PI;
        List<Point> sides =
                new ArrayList<>(feet.stream().skip(1).map(this::away).toList());
        DoubleDoublePoint place =
                mesh.panels.get(feet.get(0).panel()).position(feet.get(0).place());
        if (slabs.apply(place.x()).at(place.y()) != null) {
            sides.addAll(List.of(new Point(1, 0), new Point(-1, 0)));
        }
        for (Point side : sides) {
            double angle = Math.atan2(side.dot(normal), side.dot(along));
            opening = Math.min(opening, angle > 0 ? angle : angle + 2 * Math.PI);
        }
        return along.times(Math.cos(opening / 2)).plus(normal.times(Math.sin(opening / 2)));
    }

    private Point normal(Mesh.Foot foot) {
        return mesh.panels.get(foot.panel()).normal(foot.place());
    }

    /** The unit tangent that points away from the panel's nearer end. */
    private Point away(Mesh.Foot foot) {
        Point normal = normal(foot);
        return new Point(-normal.y(), normal.x())
                .times(mesh.panels.get(foot.panel()).direction() * (foot.place() < 0.5 ? 1 : -1));
    }

    private boolean isOn(Mesh.Foot foot) {
        return foot.offset().length() <= ON_BOUNDARY * reach;
    }

    /** The plain parts of a wall are no pieces, so what lies on its other side must not be asked. */
    private boolean isInSight(int panel, DoubleDoublePoint point) {
        DoubleDoublePoint middle =
                mesh.nodes().get(panel * mesh.rule.order + mesh.rule.order / 2).position();
        for (Wall wall : slabs.apply(point.x()).walls()) {
            if (Math.abs(wall.gap(middle)) > DoubleDoublePoint.LEAN
                    && (wall.gap(middle) > 0) != (wall.gap(point) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the point could be on a near panel, or between it and its chords. */
    private boolean isClose(int panel, DoubleDoublePoint point) {
        boolean close = mesh.spans.get(panel).power() > 1;
        for (int j = panel * mesh.rule.order; !close && j < (panel + 1) * mesh.rule.order; j++) {
            Site node = mesh.nodes().get(j);
            Point d = point.minus(node.position());
            double within = CLOSE * node.spacing() + ON_BOUNDARY * reach;
            close = d.dot(d) < within * within;
        }
        return close;
    }

    /**
     * Empty for a point clear of every panel. At a joint there is a foot on each panel that meets there. The first points
     * most nearly at the point, and so has nothing between it and the point.
     */
    private List<Mesh.Foot> closest(DoubleDoublePoint point) {
        List<Integer> near = mesh.nearPanels(point).stream()
                .filter(panel -> isClose(panel, point) && isInSight(panel, point))
                .toList();
        if (near.isEmpty()) {
            return List.of();
        }
        // Smaller panels may be closer still, though the point is clear of them.
        double bound = mesh.foot(point, near.get(0)).offset().length();
        List<Mesh.Foot> feet = mesh.candidates(point, bound).stream()
                .filter(panel -> isInSight(panel, point))
                .map(panel -> mesh.foot(point, panel))
                .toList();
        Point least = Collections.min(
                        feet, Comparator.comparingDouble(foot -> foot.offset().length()))
                .offset();
        return feet.stream()
                .filter(foot -> foot.offset().minus(least).length() <= 1e-14 * least.length() + FINEST * reach)
                .sorted(Comparator.comparingDouble(foot -> -foot.offset().dot(away(foot)) + 0.0))
                .toList();
    }
}
