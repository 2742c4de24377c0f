package org.stratawave.internal.solve;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.estimate.Amplification;
import org.stratawave.internal.estimate.DensityNorm;
import org.stratawave.internal.estimate.ResidualCheck;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.numerics.algebra.LinearOperator;
import org.stratawave.internal.numerics.algebra.LinearSolver;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.operator.NystromMatrix;
import org.stratawave.internal.operator.Storage;
import org.stratawave.internal.operator.SummedRows;
import org.stratawave.internal.volume.Interior;

/** A domain's operator on one discretisation, with the means to check answers by. No wave enters into it. */
final class Assembly {
    /** The check rows are about this share of the rows. */
    private static final double CHECK_SHARE = 0.1;

    final Domain domain;
    final Equations equations;
    final Discretisation rule;
    final Mesh mesh;
    final PointLocator locator;
    final LinearSolver solver;
    final ResidualCheck check;
    final LinearOperator checkRows;
    final DensityNorm norm;
    final double rounding;
    final double greenError;
    final double bytes;

    /** What a compression aimed for, and what it was measured to lose; or zero for a dense matrix. */
    final double accuracy;

    final double loss;

    private @Nullable Amplification amplification;
    private @Nullable Amplification probed;
    private boolean fieldChecked;

    Assembly(Domain domain, Discretisation rule, Storage storage) {
        this.domain = domain;
        this.rule = rule;
        equations = storage.aim() > 0 ? domain.equations() : domain.equations().split(rule.nodes());
        mesh = rule.panels();
        locator = domain.locator(mesh);
        check = new ResidualCheck(domain, equations, rule);

        // Equally spaced nodes are checked on panels, so those rows can share nothing with the matrix.
        boolean summed = !(rule instanceof Mesh) && storage.aim() > 0;
        NystromMatrix square = NystromMatrix.of(equations, rule);
        List<Operator> stored = storage.store(summed ? List.of(square) : List.of(square, check.matrix()));
        Operator operator = stored.get(0);
        checkRows = summed ? new SummedRows(check.matrix()) : stored.get(1);
        solver = new LinearSolver(operator, domain.convergence());

        norm = new DensityNorm(domain, equations, rule.nodes());
        rounding = domain.rounding(mesh);
        greenError = Math.max(domain.greenError(), mesh.near.accuracy());
        accuracy = storage.aim();
        loss = operator.error();
        bytes = mostBytes(domain, storage, operator.rows());
    }

    /** The memory for so many unknowns, without a preconditioner. */
    static double leastBytes(Storage storage, double unknowns) {
        return storage.bytes(unknowns, unknowns) + storage.bytes(CHECK_SHARE * unknowns, unknowns);
    }

    static double mostBytes(Domain domain, Storage storage, double unknowns) {
        return leastBytes(storage, unknowns)
                + storage.preconditionerBytes(unknowns)
                + domain.interior().map(Interior::bytes).orElse(0.0);
    }

    Amplification.Inverse inverse(LinearSolver.Strategy strategy) {
        return (rightSide, tolerance) -> solver.solve(rightSide, tolerance, strategy);
    }

    synchronized Amplification amplification(LinearSolver.Strategy strategy) {
        if (amplification == null) {
            amplification = Amplification.measure(inverse(strategy), norm);
        }
        return amplification;
    }

    /** On panels that were only planned, the residual is at the same corners for every source. So the lanes of a band share one probe of it. */
    synchronized Amplification probedOnce(Supplier<Amplification> probe) {
        if (probed == null) {
            probed = probe.get();
        }
        return probed;
    }

    /** The lanes of a band have one rule for their fields, so only the first checks that along a second path. */
    synchronized GreenAccuracy checkedOnce() {
        GreenAccuracy accuracy = GreenAccuracy.of(domain.accuracy());
        boolean first = !fieldChecked;
        fieldChecked = true;
        return first ? accuracy : accuracy.withoutChecks();
    }
}
