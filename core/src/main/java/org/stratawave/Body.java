package org.stratawave;

import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Condition;
import org.stratawave.internal.solve.Obstacle;

/** An obstacle or a cavity of a {@link Problem}. */
public final class Body {
    final Obstacle obstacle;
    private final Shape shape;
    private final Boundary boundary;

    Body(Shape shape, Boundary boundary, Obstacle.Kind kind) {
        boolean cavity = kind == Obstacle.Kind.CAVITY;
        Require.that(shape.isClosed() || !cavity, "a cavity needs a closed shape");
        Require.that(
                shape.isClosed() || boundary.condition instanceof Condition.Soft,
                "a screen can only be soft, not " + boundary);
        Require.that(!(cavity && boundary.isPenetrable()), "a cavity cannot be penetrable: use an obstacle");
        this.shape = shape;
        this.boundary = boundary;
        obstacle = Obstacle.of(cavity ? shape.contour.reversed() : shape.contour, boundary.condition, kind);
    }

    /** {@return its shape} */
    public Shape getShape() {
        return shape;
    }

    /** {@return what holds on it} */
    public Boundary getBoundary() {
        return boundary;
    }

    /** {@return whether the waves are inside it} */
    public boolean isCavity() {
        return obstacle.isCavity();
    }

    @Override
    public String toString() {
        return (isCavity() ? "cavity: " : "obstacle: ") + shape + ", " + boundary;
    }
}
