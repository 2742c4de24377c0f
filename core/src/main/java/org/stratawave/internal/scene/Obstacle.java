package org.stratawave.internal.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Condition;

/**
 * A body that waves meet. Every contour has the body on its left, so a cavity's runs clockwise, and so does a hole's.
 *
 * @param sides the condition on each path of the contour, and then of the holes
 */
public record Obstacle(Contour contour, List<Contour> holes, List<Condition> sides, ObstacleKind kind) {
    /** Where the waves are. */
    public enum ObstacleKind {
        /** Outside it. */
        BODY,
        /** Inside it. */
        CAVITY;

        Description describe() {
            return Description.ofConstant(name(), "Kind");
        }
    }

    public boolean isCavity() {
        return kind == ObstacleKind.CAVITY;
    }

    public boolean isSoft() {
        return sides.stream().allMatch(Condition.Soft.class::isInstance);
    }

    public boolean isPenetrable() {
        return sides.get(0) instanceof Condition.Penetrable;
    }

    /** The contour, and then the holes. */
    public List<Contour> contours() {
        return Stream.concat(Stream.of(contour), holes.stream()).toList();
    }

    /** The polygon within the contour and outside the holes, or the line of a screen. */
    Geometry polygon() {
        return holes.stream().map(Contour::region).reduce(contour.region(), Geometry::difference);
    }

    public Obstacle with(UnaryOperator<Condition> change) {
        return new Obstacle(contour, holes, sides.stream().map(change).toList(), kind);
    }

    /** The paper's η = √E, made local and kept away from zero. */
    public double eta(Background medium) {
        return Math.max(
                medium.typicalWavenumber(
                        contour.bounds().getMinY(), contour.bounds().getMaxY()),
                2 / contour.size());
    }

    Description describe() {
        return Description.of("Obstacle")
                .with("contour", contour)
                .with("holes", holes)
                .with("sides", sides)
                .with("kind", kind);
    }
}
