package org.stratawave.internal.solve;

import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.numerics.algebra.LinearSolver;

/** Chooses how accurate a matrix's entries are: its near rules, and its Green's functions where those are integrals. */
public final class EntryAccuracy {
    /** They first aim this far below the tolerance, which leaves room for a problem that amplifies errors. */
    private static final double MARGIN = 1e-3;

    /** Below this, rounding makes an integral twice as dear, so the margin may shrink to the least. */
    private static final double DEAR = 1e-12;

    private static final double LEAST_MARGIN = 0.01;

    /** Along a cornered boundary of more radians than this, errors add up as the root of its length. */
    private static final double LONG = 300;

    /** They may cost this share of the tolerance. */
    private static final double SHARE = 0.3;

    private EntryAccuracy() {}

    /** With a fixed node count, the nodes alone are to set the error. */
    public static Domain first(Domain domain, Settings settings) {
        double tolerance = settings.tolerance();
        double length = domain.convergence() == LinearSolver.ConvergenceRate.SLOW
                ? Math.max(1, domain.fewestUnknowns() / LONG)
                : 1;
        // In few steps, so that like problems share their tables.
        double wanted = MARGIN * tolerance / Math.pow(4, Math.rint(Math.log(length) / Math.log(16)));
        return settings.nodes() > 0
                ? domain
                : domain.withAccuracy(
                        Math.max(GreenAccuracy.FULL, Math.max(wanted, Math.min(DEAR, LEAST_MARGIN * tolerance))));
    }

    /** The same domain, unless its entries cost too much of the tolerance. A compression can be no better than they are. */
    static Domain next(Domain domain, Attempt attempt, double tolerance) {
        return next(domain, attempt.greenError() + (domain.isSpectral() ? attempt.compression() : 0), tolerance);
    }

    /** Given what they cost. */
    public static Domain next(Domain domain, double error, double tolerance) {
        double excess = error / (SHARE * tolerance);
        return excess > 1
                ? domain.withAccuracy(Math.max(
                        GreenAccuracy.FULL, domain.accuracy() / Math.pow(10, Math.ceil(Math.log10(3 * excess)))))
                : domain;
    }
}
