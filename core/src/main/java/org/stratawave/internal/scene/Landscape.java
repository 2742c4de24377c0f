package org.stratawave.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;

/**
 * How the walls, the seabed and the water differ from plain ones, as the user gave it. Each list of contours runs from left to right.
 *
 * @param terrain it shapes the ground
 * @param altimetry it shapes the surface
 * @param bathymetry it shapes whatever the water ends on
 */
public record Landscape(
        List<WallStretch> stretches,
        List<Contour> terrain,
        List<Contour> altimetry,
        List<Contour> bathymetry,
        RangeProfiles profiles) {
    public static final Landscape PLAIN = new Landscape(List.of(), List.of(), List.of(), List.of(), RangeProfiles.NONE);

    /** A stretch of a wall, between two values of x, with its own condition. It follows any terrain there. One end may be infinite. */
    public record WallStretch(Wall.Side side, double from, double to, Condition.Impenetrable condition) {
        /** The finite ones. */
        public DoubleStream ends() {
            return DoubleStream.of(from + 0.0, to + 0.0).filter(Double::isFinite);
        }

        boolean isEndless() {
            return Double.isInfinite(to - from);
        }

        Description describe() {
            return Description.of("Stretch")
                    .with("side", side)
                    .with("from", from)
                    .with("to", to)
                    .with("condition", condition);
        }
    }

    public boolean isPlain() {
        return stretches.isEmpty() && isFlat() && profiles.isEmpty();
    }

    public boolean isFlat() {
        return terrain.isEmpty() && altimetry.isEmpty() && bathymetry.isEmpty();
    }

    /** Without the uneven boundaries. */
    public Landscape flattened() {
        return new Landscape(stretches, List.of(), List.of(), List.of(), profiles);
    }

    public Landscape with(RangeProfiles others) {
        return new Landscape(stretches, terrain, altimetry, bathymetry, others);
    }

    public Landscape with(WallStretch added) {
        for (WallStretch other : stretches) {
            Require.that(
                    other.side != added.side || other.to <= added.from || added.to <= other.from,
                    "two stretches of " + added.side.noun() + " overlap, from x = " + Math.max(other.from, added.from)
                            + " to " + Math.min(other.to, added.to));
        }
        return new Landscape(
                Stream.concat(stretches.stream(), Stream.of(added)).toList(), terrain, altimetry, bathymetry, profiles);
    }

    public Landscape withTerrain(Contour part) {
        return new Landscape(stretches, plus(terrain, part, "terrain"), altimetry, bathymetry, profiles);
    }

    public Landscape withAltimetry(Contour part) {
        return new Landscape(stretches, terrain, plus(altimetry, part, "altimetry"), bathymetry, profiles);
    }

    public Landscape withBathymetry(Contour part) {
        return new Landscape(stretches, terrain, altimetry, plus(bathymetry, part, "bathymetry"), profiles);
    }

    private static List<Contour> plus(List<Contour> parts, Contour given, String noun) {
        Require.that(!given.closed(), noun + " must be an open curve");
        Contour added = given.first().x() > given.last().x() ? given.reversed() : given;
        Coordinate[] points = added.line().getCoordinates();
        for (int k = 1; k < points.length; k++) {
            Require.that(
                    points[k].x - points[k - 1].x > -1e-13 * added.size(),
                    "the " + noun + " overhangs near " + Require.place(points[k - 1].x, points[k - 1].y)
                            + ": x must not turn back. Use an obstacle for an overhang");
        }
        for (Contour other : parts) {
            double from = Math.max(other.bounds().getMinX(), added.bounds().getMinX());
            double to = Math.min(other.bounds().getMaxX(), added.bounds().getMaxX());
            Require.that(
                    to - from <= 1e-13 * added.size(),
                    "two parts of the " + noun + " overlap, from x = " + from + " to " + to);
        }
        return Stream.concat(parts.stream(), Stream.of(added))
                .sorted(Comparator.comparingDouble(part -> part.bounds().getMinX()))
                .toList();
    }

    /** The condition of a wall at some x, which may be infinite. */
    public Condition.Impenetrable condition(Wall wall, double x) {
        double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
        return stretches.stream()
                .filter(stretch -> stretch.side == wall.side() && stretch.from < finite && finite < stretch.to)
                .map(WallStretch::condition)
                .findFirst()
                .orElse(Condition.of(wall));
    }

    Description describe() {
        return Description.of("Landscape")
                .with("stretches", stretches)
                .with("terrain", terrain)
                .with("altimetry", altimetry)
                .with("bathymetry", bathymetry)
                .with("profiles", profiles.all());
    }
}
