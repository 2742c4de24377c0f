package org.stratawave.internal.solve;

import java.util.Optional;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.operator.CompressedStorage;
import org.stratawave.internal.operator.DenseStorage;
import org.stratawave.internal.operator.HybridStorage;
import org.stratawave.internal.operator.Storage;
import org.stratawave.internal.run.Memory;

/** Chooses how to hold the matrices of one solve. */
record StorageChoice(Domain domain, Settings settings) {
    /** Compression is quicker from so many unknowns on; or from fewer, if the dense matrix would be factorised. */
    private static final int LARGE = 6000;

    private static final int LARGE_TO_FACTORISE = 3000;

    /** A first compression aims this far below the tolerance, which leaves room for a problem that amplifies errors. */
    private static final double MARGIN = 5e-4;

    /** A compression may cost this share of the tolerance. One that costs more is done again, so much tighter still. */
    private static final double SHARE = 0.4;

    private static final double AMPLY = 8;

    /** Aiming below this many times the rounding of the entries fits their noise, which adds both rank and error. */
    private static final double ROUNDINGS = 6;

    /** Corners cannot do without the factors of their clusters, with which a compressed matrix takes this many times the room. */
    private static final double WITH_FACTORS = 1.8;

    /** With a fixed node count, the nodes alone are to set the error. */
    double firstAccuracy(Discretisation rule) {
        return Math.max(tightest(rule), settings.nodes() > 0 ? 0 : MARGIN * settings.tolerance());
    }

    private double tightest(Discretisation rule) {
        return Math.max(ROUNDINGS * domain.rounding(rule.panels()), domain.isSpectral() ? domain.accuracy() : 0);
    }

    /** The accuracy to solve again with: zero for a dense matrix, or the same if nothing better is needed or possible. */
    double nextAccuracy(Attempt attempt) {
        double excess = attempt.compression() / settings.tolerance(), accuracy = attempt.accuracy();
        if (!(excess > SHARE)) {
            return accuracy;
        } else if (accuracy > 2 * tightest(attempt.rule())) {
            return Math.max(tightest(attempt.rule()), accuracy * SHARE / (AMPLY * excess));
        }
        return isCompressed(unknowns(attempt.rule()), 0)
                        || (domain.isSpectral()
                                && domain.accuracy()
                                        > ROUNDINGS
                                                * domain.rounding(attempt.rule().panels()))
                ? accuracy
                : 0;
    }

    double unknowns(Discretisation rule) {
        return domain.equations().unknowns(rule.pieceStarts());
    }

    Storage of(double unknowns, double accuracy) {
        return isCompressed(unknowns, accuracy) ? compressed(accuracy) : new DenseStorage();
    }

    CompressedStorage compressed(double accuracy) {
        return new CompressedStorage(accuracy, domain::rate, domain.fewestUnknowns() / Math.PI);
    }

    /** For equally spaced nodes, if the matrix would be compressed only in order to factorise it, and need not be. */
    Optional<Storage> hybrid(double unknowns) {
        Storage hybrid = new HybridStorage(domain::rate);
        return isCompressed(unknowns, settings.tolerance())
                        && settings.compressed() == null
                        && unknowns <= LARGE
                        && Assembly.mostBytes(domain, hybrid, unknowns) < Memory.budget() / 2
                ? Optional.of(hybrid)
                : Optional.empty();
    }

    /** The memory that so many unknowns cannot do without. */
    double leastBytes(double unknowns) {
        return leastBytes(of(unknowns, settings.tolerance()), unknowns);
    }

    private double leastBytes(Storage storage, double unknowns) {
        if (storage instanceof CompressedStorage && domain.convergence() == LinearSolver.ConvergenceRate.SLOW) {
            return WITH_FACTORS * Assembly.leastBytes(storage, unknowns);
        }
        return settings.strategy() == LinearSolver.Strategy.DIRECT
                ? Assembly.mostBytes(domain, storage, unknowns)
                : Assembly.leastBytes(storage, unknowns);
    }

    private boolean isCompressed(double unknowns, double accuracy) {
        Boolean chosen = settings.compressed();
        if (chosen != null) {
            return chosen;
        }

        boolean factorised = settings.strategy() == LinearSolver.Strategy.DIRECT
                || domain.convergence() == LinearSolver.ConvergenceRate.SLOW;
        return (accuracy > 0 && unknowns > (factorised ? LARGE_TO_FACTORISE : LARGE))
                || leastBytes(new DenseStorage(), unknowns) > Memory.budget();
    }
}
