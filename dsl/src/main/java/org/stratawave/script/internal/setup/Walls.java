package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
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
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Point;

/**
 * What a script has said of the ground and the surface.
 *
 * @param terrain in the order given
 */
public record Walls(Optional<Flat> ground, Optional<Flat> surface, List<GivenStretch> stretches, List<Shape> terrain) {
    static final Walls NONE = new Walls(Optional.empty(), Optional.empty(), List.of(), List.of());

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

    /** A whole wall. */
    public record Flat(MaterialLaw material, double height) {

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
        if (options.has("x")) {
            return stretch(side, given, options);
        }
        Flat flat = new Flat(MaterialOptions.material(given, "what follows " + side.word), options.number("y", 0));
        Objects.requireNonNull(side.bound(Medium.of(1, 0), flat.material.placeholder(), flat.height));
        return side == WallSide.GROUND
                ? new Walls(Optional.of(flat), surface, stretches, terrain)
                : new Walls(ground, Optional.of(flat), stretches, terrain);
    }

    /** With the file's flat walls in place of any others. */
    Walls with(Sea sea) {
        return new Walls(flat(sea.ground(), sea.bottom()), flat(sea.surface(), sea.top()), stretches, terrain);
    }

    private static Optional<Flat> flat(@Nullable Boundary boundary, double height) {
        return Optional.ofNullable(boundary).map(given -> new Flat(MaterialLaw.of(given), height));
    }

    private Optional<Flat> flat(WallSide side) {
        return side == WallSide.GROUND ? ground : surface;
    }

    private Walls stretch(WallSide side, @Nullable Object given, Options options) {
        GivenStretch added = new GivenStretch(
                side,
                Values.interval(options.get("x"), "x"),
                MaterialOptions.material(given, "the condition of a stretch"));
        options.finish("a stretch, which is at the height of its wall");
        return new Walls(
                        ground,
                        surface,
                        Stream.concat(stretches.stream(), Stream.of(added)).toList(),
                        terrain)
                .checked();
    }

    public Walls terrain(Shape curve) {
        return new Walls(
                        ground,
                        surface,
                        stretches,
                        Stream.concat(terrain.stream(), Stream.of(curve)).toList())
                .checked();
    }

    /** So that parts which overlap or overhang are refused at the line that adds them. */
    private Walls checked() {
        vary(Problem.of(Medium.of(1, 0)), (material, height) -> material.placeholder());
        return this;
    }

    /** The height of the ground at some x, which is minus infinity if there is none. */
    public double groundLevel(double x) {
        for (Shape part : terrain) {
            List<Point> line = part.getPolyline();
            for (int k = 1; k < line.size(); k++) {
                Point from = line.get(k - 1), to = line.get(k);
                if (from.x() != to.x() && (x - from.x()) * (x - to.x()) <= 0) {
                    return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
                }
            }
        }
        return ground.map(Flat::height).orElse(Double.NEGATIVE_INFINITY);
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** Whether the walls scatter of themselves. */
    public boolean varies() {
        return !stretches.isEmpty() || !terrain.isEmpty();
    }

    Stream<MaterialLaw> materials() {
        return Stream.concat(
                stretches.stream().map(GivenStretch::material),
                Stream.concat(ground.stream(), surface.stream()).map(Flat::material));
    }

    /** The medium of the surroundings, between the flat walls. */
    Medium bound(Surroundings open) {
        Medium medium = open.medium();
        for (WallSide side : WallSide.values()) {
            Flat wall = flat(side).orElse(null);
            medium = wall == null ? medium : side.bound(medium, wall.material.at(open, wall.height), wall.height);
        }
        return medium;
    }

    /** Adds the stretches and the terrain. The function gives a material's condition at a height. */
    Problem vary(Problem plain, BiFunction<MaterialLaw, Double, Boundary> condition) {
        Problem problem = plain;
        for (GivenStretch stretch : stretches) {
            double height = flat(stretch.side).map(Flat::height).orElse(0.0);
            problem = stretch.side.stretch(problem, stretch.x, condition.apply(stretch.material, height));
        }
        for (Shape part : terrain) {
            problem = problem.terrain(part);
        }
        return problem;
    }

    Description describe() {
        return Description.of("Walls")
                .with("ground", ground.orElse(null))
                .with("surface", surface.orElse(null))
                .with("stretches", stretches)
                .with("terrain", terrain);
    }
}
