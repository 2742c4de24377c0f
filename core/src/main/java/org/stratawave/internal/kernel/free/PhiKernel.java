package org.stratawave.internal.kernel.free;

/**
 * The fundamental solution Φ = F(a, b) = (1/4π) ∫ exp i(a/t + bt − g²t³/12) dt/t over t from 0 to ∞, where a = r²/4
 * and b is the squared wavenumber at the mean height of source and target.
 *
 * <p>With d = target − source, the gradient in the target is (d/2)·F_a + (0, g·F_b/2). In the source, the first term
 * changes sign.
 */
@FunctionalInterface
interface PhiKernel {
    /** The output F. */
    int VALUE = 0;

    /** The output a·F_a, which stays bounded at r = 0. */
    int RADIAL = 1;

    /** The output F_b. */
    int SLOPE = 2;

    /** The output F_bb. It is only ever multiplied by g², and a uniform medium gives zero. */
    int CURVATURE = 3;

    /** Fills the outputs up to the last one named, for the first pairs of the batch. They are NaN at r = 0. */
    void evaluate(KernelBatch batch, int size, int lastOutput);

    /** Whether it is Φ itself, which meets the radiation condition. */
    default boolean isOutgoing() {
        return true;
    }
}
