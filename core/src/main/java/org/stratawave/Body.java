package org.stratawave;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Obstacle;

/** An obstacle or a cavity of a {@link Problem}. */
public final class Body {
    final Obstacle obstacle;
    private final Shape shape;
    private final List<Boundary> boundaries;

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
        this.shape = shape;
        this.boundaries = List.copyOf(boundaries);
        Contour contour = cavity ? shape.contour.reversed() : shape.contour;
        obstacle = new Obstacle(
                contour,
                IntStream.of(contour.sides())
                        .mapToObj(side -> boundaries.get(boundaries.size() == 1 ? 0 : side).condition)
                        .toList(),
                kind);
    }

    static Body bySide(Shape shape, List<Boundary> boundaries, Obstacle.ObstacleKind kind) {
        int sides = IntStream.of(shape.contour.sides()).max().orElse(0) + 1;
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
                .with("boundaries", boundaries);
    }
}
