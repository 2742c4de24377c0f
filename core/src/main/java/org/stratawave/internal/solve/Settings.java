package org.stratawave.internal.solve;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.numerics.algebra.LinearSolver;

/**
 * How to solve.
 *
 * @param nodes a fixed node count, or zero for automatic resolution
 * @param compressed whether the matrix is; or null to choose by its size
 * @param accepted an error above the tolerance at which dividing stops, since the caller will judge by the errors at its own points; or zero
 */
public record Settings(
        double tolerance,
        int nodes,
        LinearSolver.Strategy strategy,
        @Nullable Boolean compressed,
        double accepted) {
    public static final Settings DEFAULT = new Settings(1e-10, 0, LinearSolver.Strategy.CHEAPEST, null, 0);

    public Settings withTolerance(double other) {
        return new Settings(other, nodes, strategy, compressed, accepted);
    }

    public Settings withNodes(int other) {
        return new Settings(tolerance, other, strategy, compressed, accepted);
    }

    public Settings withStrategy(LinearSolver.Strategy other) {
        return new Settings(tolerance, nodes, other, compressed, accepted);
    }

    public Settings withCompressed(@Nullable Boolean other) {
        return new Settings(tolerance, nodes, strategy, other, accepted);
    }

    public Settings accepting(double error) {
        return new Settings(tolerance, nodes, strategy, compressed, error);
    }

    Description describe() {
        return Description.of("Settings")
                .with("tolerance", tolerance)
                .with("nodes", nodes)
                .with("strategy", strategy)
                .with("compressed", compressed);
    }
}
