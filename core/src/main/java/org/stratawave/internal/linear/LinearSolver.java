package org.stratawave.internal.linear;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Memory;

/** Solves with one matrix for any number of right sides, from any thread. */
public final class LinearSolver {
    /** How to solve. */
    public enum Strategy {
        /** Iterate until that has cost as much as factorising would, then factorise: never twice the best choice. */
        CHEAPEST,
        DIRECT,
        ITERATIVE
    }

    /** The answer, and whether it came through the factors. */
    public record Answer(Gmres.Result result, boolean direct) {}

    /** Factorising costs about one product with the matrix for this many unknowns. */
    private static final int UNKNOWNS_PER_PRODUCT = 10;

    private static final int SMALL = 800;
    private static final int RESTART = 1000;
    private static final int MOST_ITERATIONS = 4000;
    private static final int MOST_REFINEMENTS = 120;

    private final DenseMatrix matrix;
    private final AtomicInteger spent = new AtomicInteger();
    private volatile @Nullable BlockLu factors;

    /** A matrix known to be slow under GMRES is factorised at once. */
    public LinearSolver(DenseMatrix matrix, boolean slow) {
        this.matrix = matrix;
        spent.set(slow || matrix.rows() <= SMALL ? matrix.rows() : 0);
    }

    /** The memory for a matrix, with or without its factors. */
    public static double bytes(double unknowns, boolean factorised) {
        return (factorised ? 24 : 16) * unknowns * unknowns;
    }

    public Answer solve(double[] rightSide, double tolerance, Strategy strategy) {
        int size = matrix.rows();
        boolean mayFactorise = strategy != Strategy.ITERATIVE && 1.15 * bytes(size, true) < Memory.budget();
        int allowance = size / UNKNOWNS_PER_PRODUCT - spent.get();
        if (strategy != Strategy.DIRECT && (!mayFactorise || (allowance > 0 && factors == null))) {
            Gmres.Result result = new Gmres(matrix, vector -> vector, RESTART)
                    .solve(rightSide, tolerance, mayFactorise ? size / UNKNOWNS_PER_PRODUCT : MOST_ITERATIONS);
            spent.addAndGet(result.iterations());
            if (result.converged() || !mayFactorise) {
                return new Answer(result, false);
            }
        }
        return new Answer(
                new Gmres(matrix, factors(), MOST_REFINEMENTS / 3).solve(rightSide, tolerance, MOST_REFINEMENTS), true);
    }

    private synchronized BlockLu factors() {
        BlockLu known = factors;
        if (known == null) {
            known = new BlockLu(matrix);
            factors = known;
        }
        return known;
    }
}
