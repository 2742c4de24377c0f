package org.stratawave.internal.numerics.special;

/** Exponentials to rounding, in loops that vectorise. */
public final class Exponentials {
    /** What has decayed by e to this power is given as that, and no less. */
    private static final double LEAST = -700;

    private static final double PER_OCTAVE = 1 / Math.log(2);

    /** The logarithm of 2, and what rounding took from it. */
    private static final double OCTAVE = 0.6931471803691238;

    private static final double OCTAVE_REST = 1.9082149292705877e-10;

    private Exponentials() {}

    /** The exponents must be below 700. They are overwritten, and so is the scratch. */
    public static void of(double[] exponents, double[] scratch, double[] result, int n) {
        for (int k = 0; k < n; k++) {
            scratch[k] = Math.rint(Math.max(LEAST, exponents[k]) * PER_OCTAVE);
        }
        for (int k = 0; k < n; k++) {
            exponents[k] = (Math.max(LEAST, exponents[k]) - scratch[k] * OCTAVE) - scratch[k] * OCTAVE_REST;
        }
        for (int k = 0; k < n; k++) {
            double x = exponents[k], high = Fused.of(x, Fused.of(x, 1 / 6227020800.0, 1 / 479001600.0), 1 / 39916800.0);
            high = Fused.of(x, Fused.of(x, high, 1 / 3628800.0), 1 / 362880.0);
            result[k] = Fused.of(x, Fused.of(x, high, 1 / 40320.0), 1 / 5040.0);
        }
        for (int k = 0; k < n; k++) {
            double x = exponents[k], high = Fused.of(x, Fused.of(x, result[k], 1 / 720.0), 1 / 120.0);
            high = Fused.of(x, Fused.of(x, high, 1 / 24.0), 1 / 6.0);
            result[k] = Fused.of(x, Fused.of(x, Fused.of(x, high, 0.5), 1), 1);
        }
        for (int k = 0; k < n; k++) {
            result[k] *= Double.longBitsToDouble((long) ((int) scratch[k] + Double.MAX_EXPONENT) << 52);
        }
    }
}
