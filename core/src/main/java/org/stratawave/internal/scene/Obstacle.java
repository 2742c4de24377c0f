package org.stratawave.internal.scene;

import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Condition;

/**
 * A body that waves meet. For a cavity the contour runs clockwise, and the body is all that lies outside it.
 *
 * @param sides the condition on each of the contour's paths
 */
public record Obstacle(Contour contour, List<Condition> sides, ObstacleKind kind) {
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

    public boolean isUniform() {
        return sides.stream().allMatch(sides.get(0)::equals);
    }

    public boolean isSoft() {
        return sides.stream().allMatch(Condition.Soft.class::isInstance);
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
                .with("sides", sides)
                .with("kind", kind);
    }
}
