package org.stratawave.internal.numerics.special;

/** Sines and cosines of angles given in whole turns, for which reducing the argument is exact. */
public final class Turns {
    public static final double PER_RADIAN = 1 / (2 * Math.PI);

    private Turns() {}

    /** Fills the cosines and sines of the angles, in loops that vectorise. The angles are overwritten. */
    public static void toCosSin(double[] turns, double[] cos, double[] sin, int n) {
        for (int k = 0; k < n; k++) {
            turns[k] = halfAngle(turns[k]);
        }
        for (int k = 0; k < n; k++) {
            sin[k] = nearSin(turns[k]);
        }
        for (int k = 0; k < n; k++) {
            cos[k] = nearCos(turns[k]);
        }
        for (int k = 0; k < n; k++) {
            turns[k] = 2 * sin[k] * cos[k];
        }
        for (int k = 0; k < n; k++) {
            cos[k] = (cos[k] - sin[k]) * (cos[k] + sin[k]);
        }
        System.arraycopy(turns, 0, sin, 0, n);
    }

    /** Half the angle, in radians, brought within ±π/2. */
    public static double halfAngle(double turns) {
        return (turns - Math.rint(turns)) * Math.PI;
    }

    /** Taylor's series, good to rounding within ±π/2. */
    public static double nearSin(double x) {
        double s = x * x;
        double sum = Fused.of(s, 1 / 5.1090942e19, -1 / 121645100408832e3);
        sum = Fused.of(s, Fused.of(s, sum, 1 / 355687428096e3), -1 / 1307674368e3);
        sum = Fused.of(s, Fused.of(s, sum, 1 / 6227020800.0), -1 / 39916800.0);
        sum = Fused.of(s, Fused.of(s, sum, 1 / 362880.0), -1 / 5040.0);
        sum = Fused.of(s, Fused.of(s, sum, 1 / 120.0), -1 / 6.0);
        return Fused.of(x * s, sum, x);
    }

    public static double nearCos(double x) {
        double s = x * x;
        double sum = Fused.of(s, Fused.of(s, 1 / 2.432902008e18, -1 / 6402373705728e3), 1 / 20922789888e3);
        sum = Fused.of(s, Fused.of(s, sum, -1 / 87178291200.0), 1 / 479001600.0);
        sum = Fused.of(s, Fused.of(s, sum, -1 / 3628800.0), 1 / 40320.0);
        sum = Fused.of(s, Fused.of(s, sum, -1 / 720.0), 1 / 24.0);
        return Fused.of(s, Fused.of(s, sum, -0.5), 1);
    }
}
