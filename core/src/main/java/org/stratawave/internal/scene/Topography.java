package org.stratawave.internal.scene;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.SeaFloor;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/**
 * A landscape fitted to a medium: where each wall and the seabed are, at every x.
 *
 * @param slab the medium's own flat walls
 * @param walls the course of each of those
 * @param seabed that of a fluid seabed, if it has bathymetry or the water changes with range
 * @param gradedWater that between profiles at several ranges, if they differ
 */
public record Topography(
        Landscape landscape,
        Slab slab,
        Map<Wall.Side, Relief> walls,
        Optional<SlopingSeabed> seabed,
        Optional<GradedWater> gradedWater) {
    /** The course of the water's lower end, and the layers that follow it. */
    public record SlopingSeabed(Relief relief, SeaFloor floor) {}

    /** It throws if they do not fit. The medium's sea floor is asked for only if there is bathymetry, or the water changes with range. */
    public static Topography of(Landscape landscape, Slab slab, Supplier<Optional<SeaFloor>> floor) {
        requireWalls(landscape, slab);
        Optional<SlopingSeabed> seabed = (landscape.bathymetry().isEmpty()
                                && landscape.profiles().isEmpty()
                        ? Optional.<SeaFloor>empty()
                        : floor.get())
                .map(own -> new SlopingSeabed(
                        Relief.of(landscape.bathymetry(), own.level(), slab, "the bathymetry")
                                .trimmed(),
                        own));
        Require.that(
                landscape.bathymetry().isEmpty() || seabed.isPresent() || slab.wall(Wall.Side.GROUND) != null,
                "bathymetry shapes a seabed or the ground, and there is neither: give one of them first");
        Require.that(
                seabed.isEmpty() || landscape.terrain().isEmpty(),
                "terrain under a seabed cannot be combined with profiles at several ranges: use bathymetry");
        for (RangeProfiles.RangeProfile each : landscape.profiles().all()) {
            Require.that(
                    each.beds().isEmpty()
                            || seabed.filter(own -> own.floor.hasBeds(each.beds()))
                                    .isPresent(),
                    "the seabed at the range " + (float) each.x()
                            + " has other layers than the first: only the water, and its depth, may change with range");
        }
        Map<Wall.Side, Relief> walls = new EnumMap<>(Wall.Side.class);
        for (Wall wall : slab.walls()) {
            walls.put(wall.side(), course(wall, landscape, slab, seabed));
        }
        Topography fitted = new Topography(
                landscape,
                slab,
                walls,
                seabed,
                GradedWater.of(landscape.profiles(), walls.get(Wall.Side.SURFACE), bottom(walls, seabed)));
        fitted.requireBelowSurface();
        return fitted;
    }

    private static void requireWalls(Landscape landscape, Slab slab) {
        slab.backed()
                .ifPresent(wall -> Require.that(
                        landscape.isPlain(),
                        (!landscape.profiles().isEmpty()
                                        ? "a profile at another range"
                                        : landscape.isFlat() ? "a stretch" : "a slope")
                                + " cannot be combined with " + wall.noun()
                                + ", which must be flat and the same at every range"));
        for (Landscape.WallStretch stretch : landscape.stretches()) {
            Require.that(
                    slab.wall(stretch.side()) != null,
                    "a stretch is part of " + stretch.side().noun()
                            + ", and there is none: give the whole of it a condition first");
        }
        Require.that(
                landscape.terrain().isEmpty() || landscape.bathymetry().isEmpty(),
                "terrain and bathymetry both shape the bottom: give only one of them");
        Require.that(
                landscape.terrain().isEmpty() || slab.wall(Wall.Side.GROUND) != null,
                "terrain shapes the ground, and there is none: give the ground a condition first");
        Require.that(
                landscape.altimetry().isEmpty() || slab.wall(Wall.Side.SURFACE) != null,
                "altimetry shapes a surface that is a wall, and there is none: give the surface a condition first");
    }

    private static Relief course(Wall wall, Landscape landscape, Slab slab, Optional<SlopingSeabed> seabed) {
        if (wall.side() == Wall.Side.SURFACE) {
            return Relief.of(landscape.altimetry(), wall.height(), slab, "the altimetry")
                    .trimmed();
        } else if (seabed.isPresent()) {
            return seabed.get().relief.lowered(seabed.get().floor.level() - wall.height());
        } else if (landscape.terrain().isEmpty()) {
            return Relief.of(landscape.bathymetry(), wall.height(), slab, "the bathymetry")
                    .trimmed();
        }
        Relief terrain = Relief.of(landscape.terrain(), wall.height(), slab, "the terrain");
        Require.that(
                terrain.flats().contains(wall.height()),
                "the ground was put at y = " + wall.height() + ", but the terrain starts at y = "
                        + (float) terrain.height(Double.NEGATIVE_INFINITY) + " and ends at y = "
                        + (float) terrain.height(Double.POSITIVE_INFINITY) + ": put the ground at one of those levels");
        // The default source of a scene with one level depends on the whole of its terrain.
        return terrain.flats().stream().distinct().count() > 1 ? terrain.trimmed() : terrain;
    }

    /** A fluid seabed may reach a flat surface, as at a beach. A wall would close the duct there. */
    private void requireBelowSurface() {
        Relief surface = walls.get(Wall.Side.SURFACE), bottom = bottom();
        if (surface == null || bottom == null) {
            return;
        }
        boolean mayTouch = seabed.isPresent() && surface.isFlat();
        double least = mayTouch ? -bottom.flatWithin() : slab.slack();
        Stream.concat(bottom.samples(), surface.samples().map(z -> new Point(z.x(), bottom.height(z.x()))))
                .filter(z -> !(surface.height(z.x()) - z.y() > least))
                .findFirst()
                .ifPresent(z -> {
                    throw new IllegalArgumentException(
                            (landscape.bathymetry().isEmpty() ? "the terrain" : "the bathymetry")
                                    + (z.y() - surface.height(z.x()) > slab.slack() ? " rises above" : " reaches")
                                    + " the surface at "
                                    + Require.place(z.x(), z.y()) + ", and must stay below it");
                });
    }

    /** The course of a sloping seabed, or else of the ground, if there is any. */
    public @Nullable Relief bottom() {
        return bottom(walls, seabed);
    }

    private static @Nullable Relief bottom(Map<Wall.Side, Relief> walls, Optional<SlopingSeabed> seabed) {
        return seabed.map(SlopingSeabed::relief).orElse(walls.get(Wall.Side.GROUND));
    }

    public Relief of(Wall wall) {
        return Objects.requireNonNull(walls.get(wall.side()));
    }

    /** Whether either wall is not flat. */
    public boolean hasUnevenWall() {
        return !walls.values().stream().allMatch(Relief::isFlat);
    }

    /** The flat walls that have the heights and conditions of some x. */
    public List<Wall> wallsAt(double x) {
        return slab.walls().stream()
                .map(wall -> new Wall(
                        wall.side(),
                        of(wall).height(x),
                        landscape.condition(wall, x) instanceof Condition.Impedance face ? face.lambda() : null))
                .toList();
    }

    /** The strata of some x, given those of the flat medium. */
    public Strata strataAt(double x, Strata flat) {
        Strata water = waterAt(x).orElse(flat);
        return seabed.map(own -> own.relief.height(x) == own.floor.level() && water.equals(own.floor.water())
                        ? flat
                        : new SeaFloor(water, own.floor.level(), own.floor.beds()).at(own.relief.height(x)))
                .orElse(water);
    }

    /** It goes on below any seabed. It is empty if neither that nor the water changes. */
    public Optional<Strata> waterAt(double x) {
        return landscape.profiles().isEmpty()
                ? seabed.map(own -> own.floor.water())
                : Optional.of(landscape.profiles().strataAt(x));
    }

    /** The wall that a point is in: the ground, or all that is above the surface. */
    public Optional<Wall> burying(Point z) {
        return slab.walls().stream()
                .filter(wall -> wall.up() * (z.y() - of(wall).height(z.x())) < 0)
                .findFirst();
    }

    /** Those of all that is not flat. */
    Envelope reliefBounds() {
        Envelope bounds = new Envelope();
        walls.values().forEach(wall -> bounds.expandToInclude(wall.bounds()));
        seabed.ifPresent(own -> own.floor
                .beds()
                .forEach(bed ->
                        bounds.expandToInclude(own.relief.lowered(bed.depth()).bounds())));
        gradedWater.ifPresent(water -> bounds.expandToInclude(water.bounds()));
        return bounds;
    }

    /** The same with the ends of the stretches. */
    Envelope bounds() {
        Envelope bounds = reliefBounds();
        for (Landscape.WallStretch stretch : landscape.stretches()) {
            Relief wall = Objects.requireNonNull(walls.get(stretch.side()));
            stretch.ends().forEach(x -> bounds.expandToInclude(x, wall.height(x)));
        }
        return bounds;
    }
}
