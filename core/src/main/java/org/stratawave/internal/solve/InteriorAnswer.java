package org.stratawave.internal.solve;

import java.util.Optional;
import org.stratawave.internal.estimate.ErrorBudget;
import org.stratawave.internal.estimate.ResidualCheck;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.volume.Interior;
import org.stratawave.internal.volume.VolumeField;
import org.stratawave.value.Point;

/**
 * The field of the elements in one solve, and their part in its error.
 *
 * @param local the largest error in any of them
 * @param spread the errors that travel, which the whole problem may amplify. Both are relative to the datum.
 */
record InteriorAnswer(Interior interior, VolumeField field, double datum, double local, double spread) {
    /** A residual of up to so many times the largest error in an element is put down to that. */
    private static final double ROUGHNESS = 0.3;

    double error(ErrorBudget budget) {
        double error = local + budget.gain().random() * spread;
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** The trace of the elements is as rough as their error, and dividing panels does nothing for that. */
    boolean explains(ResidualCheck.Residual residual) {
        return residual.largest() < ROUGHNESS * local;
    }

    /** The elements to try next for some error, if these are at fault. */
    Optional<Interior> finer(ResidualCheck.Residual residual, ErrorBudget budget, double wanted) {
        double excess = Math.max(error(budget), explains(residual) ? budget.discretisation() : 0) / wanted;
        return excess > 1
                ? Optional.of(interior.finer(field, Math.min(wanted, local / excess) * datum, datum))
                : Optional.empty();
    }

    /** For a warning, if their error is greater than that of the boundaries. */
    Optional<String> cause(ErrorBudget budget) {
        if (error(budget) > budget.total()) {
            Point worst = field.worstPlace();
            return Optional.of(
                    "the field in a graded region is not resolved near " + Require.place(worst.x(), worst.y()));
        }
        return Optional.empty();
    }
}
