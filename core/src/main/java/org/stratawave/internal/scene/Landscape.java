package org.stratawave.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/**
 * How the walls differ from plain ones.
 *
 * @param terrain open contours that run from left to right, in that order
 */
public record Landscape(List<WallStretch> stretches, List<Contour> terrain) {
    public static final Landscape PLAIN = new Landscape(List.of(), List.of());

    /** A formula's end may miss the level by this share of the terrain's size, as rounding in it would. */
    private static final double LEVEL = 1e-11;

    /** A stretch of a wall, between two values of x, with its own condition. It follows any terrain there. */
    public record WallStretch(Wall.Side side, double from, double to, Condition.Impenetrable condition) {

        Description describe() {
            return Description.of("Stretch")
                    .with("side", side)
                    .with("from", from)
                    .with("to", to)
                    .with("condition", condition);
        }
    }

    public boolean isPlain() {
        return stretches.isEmpty() && terrain.isEmpty();
    }

    public Landscape with(WallStretch added) {
        for (WallStretch other : stretches) {
            Require.that(
                    other.side != added.side || other.to <= added.from || added.to <= other.from,
                    "two stretches of " + added.side.noun() + " overlap, from x = " + Math.max(other.from, added.from)
                            + " to " + Math.min(other.to, added.to));
        }
        return new Landscape(Stream.concat(stretches.stream(), Stream.of(added)).toList(), terrain);
    }

    public Landscape with(Contour given) {
        Require.that(!given.closed(), "terrain must be an open curve");
        Contour added = given.paths().get(0).at(0).x() > last(given).x() ? given.reversed() : given;
        Coordinate[] points = added.line().getCoordinates();
        for (int k = 1; k < points.length; k++) {
            Require.that(
                    points[k].x - points[k - 1].x > -1e-13 * added.size(),
                    "the terrain overhangs near " + Require.place(points[k - 1].x, points[k - 1].y)
                            + ": x must not turn back. Use an obstacle for an overhang");
        }
        for (Contour other : terrain) {
            double from = Math.max(other.bounds().getMinX(), added.bounds().getMinX());
            double to = Math.min(other.bounds().getMaxX(), added.bounds().getMaxX());
            Require.that(
                    to - from <= 1e-13 * added.size(),
                    "two parts of the terrain overlap, from x = " + from + " to " + to);
        }
        return new Landscape(
                stretches,
                Stream.concat(terrain.stream(), Stream.of(added))
                        .sorted(Comparator.comparingDouble(part -> part.bounds().getMinX()))
                        .toList());
    }

    private static Point last(Contour contour) {
        return contour.end(contour.paths().size() - 1);
    }

    /** Checks that the walls are there, and that the terrain fits them. */
    public void requireFit(Slab slab) {
        for (WallStretch stretch : stretches) {
            Require.that(
                    slab.wall(stretch.side) != null,
                    "a stretch is part of " + stretch.side.noun()
                            + ", and there is none: give the whole of it a condition first");
        }
        Wall ground = slab.wall(Wall.Side.GROUND), surface = slab.wall(Wall.Side.SURFACE);
        for (Contour part : terrain) {
            if (ground == null) {
                throw new IllegalArgumentException(
                        "terrain shapes the ground, and there is none: give the ground a condition first");
            }
            for (Point end : List.of(part.paths().get(0).at(0), last(part))) {
                Require.that(
                        Math.abs(ground.gap(end.y())) <= flatWithin(part, slab),
                        "the terrain must start and end at the ground's level, y = " + ground.height()
                                + ", but has an end at " + Require.place(end.x(), end.y()));
            }
            Require.that(
                    surface == null || surface.gap(part.bounds().getMaxY()) > slab.slack(),
                    "the terrain reaches the surface, and must stay below it");
        }
    }

    /** What is nearer the level than this is flat. */
    public static double flatWithin(Contour part, Slab slab) {
        return Math.max(LEVEL * part.bounds().getHeight(), slab.slack() + 1e-13 * part.size());
    }

    /** The condition of a wall at some x. */
    public Condition.Impenetrable condition(Wall wall, double x) {
        return stretches.stream()
                .filter(stretch -> stretch.side == wall.side() && stretch.from < x && x < stretch.to)
                .map(WallStretch::condition)
                .findFirst()
                .orElse(Condition.of(wall));
    }

    /** The height of the ground at some x, given its level. */
    public double height(double x, double level) {
        for (Contour part : terrain) {
            if (part.bounds().getMinX() < x && x < part.bounds().getMaxX()) {
                List<Path> paths = part.paths();
                Path path = paths.get((int) Bisection.lastWhere(
                        0,
                        paths.size(),
                        k -> paths.get((int) Math.min(k, paths.size() - 1))
                                        .at(0)
                                        .x()
                                <= x));
                return path.at(Bisection.lastWhere(0, 1, t -> path.at(t).x() <= x))
                        .y();
            }
        }
        return level;
    }

    /** Whether a point is in the ground, or above the surface. */
    public boolean buries(Point point, Slab slab) {
        for (Wall wall : slab.walls()) {
            boolean ground = wall.side() == Wall.Side.GROUND;
            if (ground ? point.y() < height(point.x(), wall.height()) : point.y() > wall.height()) {
                return true;
            }
        }
        return false;
    }

    Envelope bounds(Slab slab) {
        Envelope bounds = new Envelope();
        terrain.forEach(part -> bounds.expandToInclude(part.bounds()));
        for (Wall wall : slab.walls()) {
            stretches.stream()
                    .filter(stretch -> stretch.side == wall.side())
                    .forEach(stretch -> bounds.expandToInclude(
                            new Envelope(stretch.from, stretch.to, wall.height(), wall.height())));
        }
        return bounds;
    }

    Description describe() {
        return Description.of("Landscape").with("stretches", stretches).with("terrain", terrain);
    }
}
