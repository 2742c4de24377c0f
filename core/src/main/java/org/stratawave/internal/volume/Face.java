package org.stratawave.internal.volume;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Condition;
import org.stratawave.value.Complex;

/**
 * One side of a piece of boundary, with a graded region on it.
 *
 * @param condition what holds there; or null if waves pass, into a region that has a Green's function
 * @param eta that of the impedance trace ∂u/∂n − iηu, with n out of the region, which is then its data
 */
public record Face(int piece, boolean front, int region, Condition.@Nullable Impenetrable condition, double eta) {
    public boolean isCoupled() {
        return condition == null;
    }

    boolean isSoft() {
        return condition instanceof Condition.Soft;
    }

    /** The λ of ∂u/∂n − iλu, which is zero or is the data. */
    Complex lambda() {
        return condition instanceof Condition.Impedance own ? own.lambda() : Complex.of(eta);
    }
}
