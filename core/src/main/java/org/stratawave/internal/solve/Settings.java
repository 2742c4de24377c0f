package org.stratawave.internal.solve;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.numerics.algebra.LinearSolver;

/**
 * How to solve.
 *
 * @param nodes a fixed node count, or zero for automatic resolution
 * @param compressed whether the matrix is; or null to choose by its size
 */
public record Settings(
        double tolerance,
        int nodes,
        LinearSolver.Strategy strategy,
        @Nullable Boolean compressed) {
    public static final Settings DEFAULT = new Settings(1e-10, 0, LinearSolver.Strategy.CHEAPEST, null);

    public Settings withTolerance(double other) {
        return new Settings(other, nodes, strategy, compressed);
    }

    public Settings withNodes(int other) {
        return new Settings(tolerance, other, strategy, compressed);
    }

    public Settings withStrategy(LinearSolver.Strategy other) {
        return new Settings(tolerance, nodes, other, compressed);
    }

    public Settings withCompressed(@Nullable Boolean other) {
        return new Settings(tolerance, nodes, strategy, other);
    }

    Description describe() {
        return Description.of("Settings")
                .with("tolerance", tolerance)
                .with("nodes", nodes)
                .with("strategy", strategy)
                .with("compressed", compressed);
    }
}
