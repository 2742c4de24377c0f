package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** An obstacle or a cavity of a {@link Problem}. */
public final class Body {
    final Obstacle obstacle;
    private final Shape shape;
    private final List<Boundary> boundaries;
    private final @Nullable String name;

    /** With one boundary, or one for each side. */
    Body(Shape shape, List<Boundary> boundaries, Obstacle.ObstacleKind kind) {
        boolean cavity = kind == Obstacle.ObstacleKind.CAVITY,
                penetrable = boundaries.stream().anyMatch(Boundary::isPenetrable);
        Require.that(shape.isClosed() || !cavity, "a cavity needs a closed shape");
        Require.that(shape.isClosed() || !penetrable, "a screen has no inside, so it cannot be penetrable");
        Require.that(!(cavity && penetrable), "a cavity cannot be penetrable: use an obstacle");
        Require.that(
                !penetrable || Set.copyOf(boundaries).size() == 1,
                "a body is penetrable as a whole, so that cannot be the condition of only some sides");
        Require.that(
                !shape.isClosed()
                        || boundaries.stream().noneMatch(side -> side.condition instanceof Condition.TwoFaced),
                "only a screen has a left and a right face: give a closed shape one condition, or one for each side");
        this.shape = shape;
        name = null;
        this.boundaries = boundaries.stream().map(Boundary::requireLocal).toList();
        List<Contour> contours = shape.contours().stream()
                .map(each -> cavity ? each.reversed() : each)
                .toList();
        List<Condition> conditions = new ArrayList<>();
        int first = 0;
        for (Contour each : contours) {
            for (int side : each.sides()) {
                conditions.add(boundaries.get(boundaries.size() == 1 ? 0 : first + side).condition);
            }
            first += sideCount(each);
        }
        obstacle = new Obstacle(contours.get(0), contours.subList(1, contours.size()), List.copyOf(conditions), kind)
                .sampled();
    }

    private Body(Body other, Obstacle obstacle, @Nullable String name) {
        this.obstacle = obstacle;
        shape = other.shape;
        boundaries = other.boundaries;
        this.name = name;
    }

    /** With a constant added to any k² within it. Its boundaries still show what was given. */
    Body shifted(double energy) {
        return new Body(this, obstacle.with(condition -> condition.shifted(Complex.of(energy))), name);
    }

    Body named(String given) {
        Require.that(!given.isBlank(), "a body's name must not be blank");
        return new Body(this, obstacle, given);
    }

    private static int sideCount(Contour contour) {
        return IntStream.of(contour.sides()).max().orElse(0) + 1;
    }

    private static boolean isClosedAlongAxis(Contour contour) {
        int[] sides = contour.sides();
        return IntStream.range(0, sides.length)
                .filter(k -> sides[k] == sideCount(contour) - 1)
                .allMatch(k -> contour.paths().get(k).at(0.5).x() == 0);
    }

    static Body bySide(Shape shape, List<Boundary> boundaries, Obstacle.ObstacleKind kind) {
        int sides = shape.contours().stream().mapToInt(Body::sideCount).sum();
        List<Point> corners = shape.getCorners();
        Point axis = shape.getAxis();
        // The side that closes a polygon along its axis is no face.
        if (axis != null
                && boundaries.size() == sides - 1
                && sides == corners.size()
                && isClosedAlongAxis(shape.contour)) {
            return new Body(
                    shape,
                    Stream.concat(boundaries.stream(), boundaries.stream().limit(1))
                            .toList(),
                    kind);
        }
        Require.that(
                boundaries.size() == sides,
                "the shape has " + sides + (sides == 1 ? " side" : " sides") + ", but the list has " + boundaries.size()
                        + (boundaries.size() == 1 ? " condition" : " conditions"));
        return new Body(shape, boundaries, kind);
    }

    /** {@return its shape} */
    public Shape getShape() {
        return shape;
    }

    /** {@return its {@linkplain Problem#named name}, or null if it has none} */
    public @Nullable String getName() {
        return name;
    }

    /** {@return what holds on it, or on its first side if they differ} */
    public Boundary getBoundary() {
        return boundaries.get(0);
    }

    /** {@return what holds on it, as it was given: one condition, or one for each side} */
    public List<Boundary> getBoundaries() {
        return boundaries;
    }

    /** {@return whether the waves are inside it} */
    public boolean isCavity() {
        return obstacle.isCavity();
    }

    @Override
    public String toString() {
        return (isCavity() ? "cavity: " : "obstacle: ") + shape + ", "
                + (boundaries.size() == 1 ? getBoundary() : boundaries);
    }

    Description describe() {
        return Description.of("Body")
                .with("obstacle", obstacle)
                .with("shape", shape)
                .with("boundaries", boundaries)
                .with("name", name);
    }
}
