package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/**
 * What a script has said of the ground and the surface.
 *
 * @param terrain in the order given
 */
public record Walls(@Nullable Flat ground, @Nullable Flat surface, List<GivenStretch> stretches, List<Shape> terrain) {
    static final Walls NONE = new Walls(null, null, List.of(), List.of());

    /** Each condition is a {@link Boundary} or a {@link Lining}. */
    public record Flat(Object boundary, double height) {

        Description describe() {
            return Description.of("Flat").with("boundary", boundary).with("height", height);
        }
    }

    /** Part of a wall, between two values of x. */
    public record GivenStretch(boolean onGround, Interval x, Object boundary) {

        Description describe() {
            return Description.of("Stretch")
                    .with("onGround", onGround)
                    .with("x", x)
                    .with("boundary", boundary);
        }
    }

    /** The statement ground. */
    public Walls ground(@Nullable Object given, Options options) {
        return options.has("x")
                ? stretch(true, given, options)
                : new Walls(flat(given, options, "ground"), surface, stretches, terrain);
    }

    /** The statement surface. */
    public Walls surface(@Nullable Object given, Options options) {
        return options.has("x")
                ? stretch(false, given, options)
                : new Walls(ground, flat(given, options, "surface"), stretches, terrain);
    }

    private static Flat flat(@Nullable Object given, Options options, String word) {
        Flat flat = new Flat(Lining.checked(given, "what follows " + word), options.number("y", 0));
        Medium any = Medium.of(1, 0);
        Boundary boundary = Lining.standIn(flat.boundary);
        Objects.requireNonNull(
                word.equals("ground") ? any.ground(boundary, flat.height) : any.surface(boundary, flat.height));
        return flat;
    }

    private Walls stretch(boolean onGround, @Nullable Object given, Options options) {
        GivenStretch added = new GivenStretch(
                onGround, Values.interval(options.get("x"), "x"), Lining.checked(given, "the condition of a stretch"));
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
        vary(Problem.of(Medium.of(1, 0)), (boundary, height) -> Lining.standIn(boundary));
        return this;
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** Whether the walls scatter of themselves. */
    public boolean varies() {
        return !stretches.isEmpty() || !terrain.isEmpty();
    }

    /** The function gives the condition that something stands for at a height. */
    Medium bound(Medium open, BiFunction<Object, Double, Boundary> resolve) {
        Medium medium =
                ground == null ? open : open.ground(resolve.apply(ground.boundary, ground.height), ground.height);
        return surface == null
                ? medium
                : medium.surface(resolve.apply(surface.boundary, surface.height), surface.height);
    }

    Problem vary(Problem plain, BiFunction<Object, Double, Boundary> resolve) {
        Problem problem = plain;
        for (GivenStretch stretch : stretches) {
            Flat wall = stretch.onGround ? ground : surface;
            Boundary boundary = resolve.apply(stretch.boundary, wall == null ? 0 : wall.height);
            problem = stretch.onGround
                    ? problem.groundStretch(stretch.x.first(), stretch.x.last(), boundary)
                    : problem.surfaceStretch(stretch.x.first(), stretch.x.last(), boundary);
        }
        for (Shape part : terrain) {
            problem = problem.terrain(part);
        }
        return problem;
    }

    Description describe() {
        return Description.of("Walls")
                .with("ground", ground)
                .with("surface", surface)
                .with("stretches", stretches)
                .with("terrain", terrain);
    }
}
