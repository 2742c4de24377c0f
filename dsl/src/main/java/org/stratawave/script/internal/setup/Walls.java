package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.constitutive.Surroundings;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.value.Point;

/**
 * What a script has said of the ground, the surface and their slopes.
 */
public record Walls(Optional<Flat> ground, Optional<Flat> surface, List<GivenStretch> stretches, Slopes slopes) {
    static final Walls NONE = new Walls(Optional.empty(), Optional.empty(), List.of(), Slopes.NONE);

    /** Which of the two is meant. */
    public enum WallSide {
        GROUND("ground"),
        SURFACE("surface");

        private final String word;

        WallSide(String word) {
            this.word = word;
        }

        private Medium bound(Medium medium, Boundary boundary, double height) {
            return this == GROUND ? medium.ground(boundary, height) : medium.surface(boundary, height);
        }

        private Problem stretch(Problem problem, Interval x, Boundary boundary) {
            return this == GROUND
                    ? problem.groundStretch(x.first(), x.last(), boundary)
                    : problem.surfaceStretch(x.first(), x.last(), boundary);
        }
    }

    /**
     * A whole wall.
     *
     * @param placed whether its height was given, or else is that of its slope's first point
     */
    public record Flat(MaterialLaw material, double height, boolean placed) {
        private Flat following(Slopes slopes, WallSide side) {
            return placed ? this : new Flat(material, slopes.firstLevel(side), false);
        }

        Description describe() {
            return Description.of("Flat").with("boundary", material).with("height", height);
        }
    }

    /** Part of a wall, between two values of x. */
    public record GivenStretch(WallSide side, Interval x, MaterialLaw material) {

        Description describe() {
            return Description.of("Stretch")
                    .with("onGround", side == WallSide.GROUND)
                    .with("x", x)
                    .with("boundary", material);
        }
    }

    /** The statements ground and surface. */
    public Walls with(WallSide side, @Nullable Object given, Options options) {
        if (options.has("x") || options.has("from") || options.has("to")) {
            return stretch(side, given, options);
        }
        Flat flat = new Flat(
                MaterialOptions.material(given, "what follows " + side.word), options.number("y", 0), options.has("y"));
        Objects.requireNonNull(side.bound(Medium.of(1, 0), flat.material.placeholder(), flat.height));
        Optional<Flat> own = Optional.of(flat);
        return new Walls(
                        side == WallSide.GROUND ? own : ground,
                        side == WallSide.SURFACE ? own : surface,
                        stretches,
                        slopes)
                .with(slopes);
    }

    private Walls with(Slopes others) {
        return new Walls(
                ground.map(flat -> flat.following(others, WallSide.GROUND)),
                surface.map(flat -> flat.following(others, WallSide.SURFACE)),
                stretches,
                others);
    }

    /** With the file's walls and slopes in place of any others. */
    Walls with(Sea sea, Optional<Shape> bathymetry, Optional<Shape> altimetry) {
        return new Walls(
                flat(sea.ground(), sea.bottom()),
                flat(sea.surface(), sea.top()),
                stretches,
                slopes.withOfEnvironment(WallSide.GROUND, bathymetry).withOfEnvironment(WallSide.SURFACE, altimetry));
    }

    private static Optional<Flat> flat(@Nullable Boundary boundary, double height) {
        return Optional.ofNullable(boundary).map(given -> new Flat(MaterialLaw.of(given), height, true));
    }

    private Optional<Flat> flat(WallSide side) {
        return side == WallSide.GROUND ? ground : surface;
    }

    private Walls stretch(WallSide side, @Nullable Object given, Options options) {
        Interval x = options.has("x")
                ? options.interval("x")
                : new Interval(
                        options.number("from", Double.NEGATIVE_INFINITY),
                        options.number("to", Double.POSITIVE_INFINITY));
        GivenStretch added = new GivenStretch(side, x, MaterialOptions.material(given, "the condition of a stretch"));
        options.finish(options.has("y") ? "a stretch, which is at the height of its wall" : "a stretch that has x:");
        return new Walls(
                        ground,
                        surface,
                        Stream.concat(stretches.stream(), Stream.of(added)).toList(),
                        slopes)
                .checked();
    }

    public Walls terrain(Shape curve) {
        return with(slopes.withTerrain(curve)).checked();
    }

    /** The statements bathymetry and altimetry. */
    public Walls sloping(WallSide side, Shape curve) {
        return with(slopes.with(side, curve)).checked();
    }

    /** So that parts which overlap or overhang are refused at the line that adds them. */
    private Walls checked() {
        vary(Problem.of(Medium.of(1, 0)), (material, height) -> material.placeholder());
        return this;
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** Whether the walls scatter of themselves. */
    public boolean varies() {
        return !stretches.isEmpty() || !slopes.equals(Slopes.NONE);
    }

    /** From the lowest height that the water reaches to the highest, given those at which it ends on layers, which may be infinite. */
    Interval reach(double floor, double ice) {
        double bottom = Math.max(floor, ground.map(Flat::height).orElse(floor)),
                top = Math.min(ice, surface.map(Flat::height).orElse(ice));
        return new Interval(
                heights(Stream.concat(slopes.terrain().stream(), slopes.bathymetry().stream()))
                        .reduce(bottom, Math::min),
                heights(slopes.altimetry().stream()).reduce(top, Math::max));
    }

    private static DoubleStream heights(Stream<Shape> curves) {
        return curves.flatMap(curve -> curve.getPolyline().stream()).mapToDouble(Point::y);
    }

    Stream<MaterialLaw> materials() {
        return Stream.concat(
                stretches.stream().map(GivenStretch::material),
                Stream.concat(ground.stream(), surface.stream()).map(Flat::material));
    }

    /** A medium between the flat walls. The function gives a material's condition at a height. */
    Medium bound(Medium open, BiFunction<MaterialLaw, Double, Boundary> condition) {
        Medium medium = open;
        for (WallSide side : WallSide.values()) {
            Flat wall = flat(side).orElse(null);
            // Ice takes the place of the free surface that it floats on.
            boolean frozen = wall != null
                    && side == WallSide.SURFACE
                    && wall.height == open.getSurfaceHeight()
                    && open.isSolid(Double.MAX_VALUE)
                    && wall.material.placeholder().equals(Boundary.soft());
            medium = wall == null || frozen
                    ? medium
                    : side.bound(medium, condition.apply(wall.material, wall.height), wall.height);
        }
        return medium;
    }

    Medium bound(Surroundings open) {
        return bound(open.medium(), (material, height) -> material.at(open, height));
    }

    /** Adds the stretches and the slopes. */
    Problem vary(Problem plain, BiFunction<MaterialLaw, Double, Boundary> condition) {
        Problem problem = plain;
        for (GivenStretch stretch : stretches) {
            double height = flat(stretch.side).map(Flat::height).orElse(0.0);
            problem = stretch.side.stretch(problem, stretch.x, condition.apply(stretch.material, height));
        }
        return slopes.addTo(problem);
    }

    Description describe() {
        return Description.of("Walls")
                .with("ground", ground.orElse(null))
                .with("surface", surface.orElse(null))
                .with("stretches", stretches)
                .with("terrain", slopes.terrain())
                .with("bathymetry", slopes.bathymetry().orElse(null))
                .with("altimetry", slopes.altimetry().orElse(null));
    }
}
