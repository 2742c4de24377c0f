package org.stratawave.internal.numerics.algebra;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Memory;

/** Solves with one operator for any number of right sides, from any thread. */
public final class LinearSolver {
    /** When to use the operator's preconditioner. */
    public enum Strategy {
        /** Iterate until that has cost as much as making it would, then make it: never twice the best choice. */
        CHEAPEST,
        DIRECT,
        ITERATIVE;

        Description describe() {
            return Description.ofConstant(name(), "Strategy");
        }
    }

    /** How the iteration is expected to fare without a preconditioner. */
    public enum ConvergenceRate {
        QUICK,
        SLOW
    }

    /** The result, and the preconditioner that it came through, if any. */
    public record Answer(Gmres.Iterate result, @Nullable Preconditioner through) {}

    /** Up to this size, factorising takes under 50 ms, and is not worth avoiding. */
    private static final int SMALL = 800;

    /** A basis this long takes about as much memory, and time to orthogonalise, as a matrix that needs it. */
    private static final int RESTART = 1000;

    /** But the basis takes no more than this share of the memory. */
    private static final double BASIS_SHARE = 0.25;

    private static final int MOST_ITERATIONS = 4 * RESTART;

    /** With factors in single precision, only modes that they cannot tell from null ones take an iteration each. */
    private static final int REFINING_RESTART = 40;

    private static final int MOST_REFINEMENTS = 3 * REFINING_RESTART;

    private final Operator operator;
    private final ConvergenceRate expected;
    private final AtomicInteger spent = new AtomicInteger();
    private volatile @Nullable Preconditioner preconditioner;
    private @Nullable LinearOperator lowPrecision;
    private @Nullable Preconditioner local;

    public LinearSolver(Operator operator, ConvergenceRate expected) {
        this.operator = operator;
        this.expected = expected;
    }

    public Answer solve(double[] rightSide, double tolerance, Strategy strategy) {
        double cost = strategy == Strategy.ITERATIVE ? Double.POSITIVE_INFINITY : operator.preconditionerCost();
        boolean worthwhile = operator.rows() <= SMALL
                || spent.get() >= cost
                || preconditioner != null
                || (expected == ConvergenceRate.SLOW && local() == null);
        if (strategy != Strategy.DIRECT && (Double.isInfinite(cost) || !worthwhile)) {
            // Low precision may fail near a resonance, so it is used only if there are factors to fall back on.
            LinearOperator inner = Double.isInfinite(cost) ? operator : lowPrecision();
            Gmres.Iterate result = iterate(inner, rightSide, tolerance, (int) Math.min(cost, MOST_ITERATIONS));
            if (result.converged() || Double.isInfinite(cost)) {
                return new Answer(result, null);
            }
        }
        Preconditioner inverse = preconditioner();
        return inverse == null
                ? new Answer(iterate(operator, rightSide, tolerance, MOST_ITERATIONS), null)
                : new Answer(
                        new Gmres(operator, inverse, REFINING_RESTART).solve(rightSide, tolerance, MOST_REFINEMENTS),
                        inverse);
    }

    private Gmres.Iterate iterate(LinearOperator inner, double[] rightSide, double tolerance, int limit) {
        Preconditioner near = expected == ConvergenceRate.SLOW ? local() : null;
        int restart = (int) Math.min(
                RESTART,
                Math.max(
                        REFINING_RESTART,
                        BASIS_SHARE * Memory.budget() / (near == null ? 1 : 2) / Double.BYTES / rightSide.length));
        Gmres.Iterate result = new Gmres(operator, inner, near == null ? vector -> vector : near, restart)
                .solve(rightSide, tolerance, limit);
        spent.addAndGet(result.iterations());
        return result;
    }

    private synchronized @Nullable Preconditioner local() {
        if (local == null && preconditioner == null) {
            local = operator.localPreconditioner();
        }
        return local;
    }

    private synchronized LinearOperator lowPrecision() {
        if (lowPrecision == null) {
            lowPrecision = operator.lowPrecision();
        }
        return lowPrecision;
    }

    private synchronized @Nullable Preconditioner preconditioner() {
        if (preconditioner == null) {
            lowPrecision = operator;
            local = null;
            preconditioner = operator.preconditioner();
        }
        return preconditioner;
    }
}
