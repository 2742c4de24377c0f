package org.stratawave.internal.numerics.special;

/**
 * One step of Horner's rule in two variables, over many points: sum ← sum · y + c(x).
 *
 * <p>The JIT compiler of JDK 17 vectorises a loop only if it is short, has one store and indexes every array alike.
 * Hence one loop for each length of c. Even and odd powers form two chains, which halves the latency.
 */
public final class Horner {
    /** The lengths of c are multiples of this, up to four times it. */
    public static final int STRIDE = 4;

    /** Shorter runs stay out of the vector loops, whose profile they would spoil. */
    private static final int SHORT_RUN = 12;

    private Horner() {}

    public static void step(double[] c, double[] x, double[] y, double[] sum, int n) {
        switch (n < SHORT_RUN ? 0 : c.length) {
            case 4 -> four(c, x, y, sum, n);
            case 8 -> eight(c, x, y, sum, n);
            case 12 -> twelve(c, x, y, sum, n);
            case 16 -> sixteen(c, x, y, sum, n);
            default -> plain(c, x, y, sum, n);
        }
    }

    /** The twin of the vector loops, equal to them to the last bit. */
    static void plain(double[] c, double[] x, double[] y, double[] sum, int n) {
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = c[c.length - 2];
            double odd = c[c.length - 1];
            for (int i = c.length - 4; i >= 0; i -= 2) {
                even = Fused.of(s, even, c[i]);
                odd = Fused.of(s, odd, c[i + 1]);
            }
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void four(double[] c, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[0], c1 = c[1], c2 = c[2], c3 = c[3];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, c2, c0);
            double odd = Fused.of(s, c3, c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void eight(double[] c, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[0], c1 = c[1], c2 = c[2], c3 = c[3], c4 = c[4], c5 = c[5], c6 = c[6], c7 = c[7];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, Fused.of(s, Fused.of(s, c6, c4), c2), c0);
            double odd = Fused.of(s, Fused.of(s, Fused.of(s, c7, c5), c3), c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void twelve(double[] c, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[0], c1 = c[1], c2 = c[2], c3 = c[3], c4 = c[4], c5 = c[5], c6 = c[6], c7 = c[7];
        double c8 = c[8], c9 = c[9], c10 = c[10], c11 = c[11];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, Fused.of(s, c10, c8), c6);
            even = Fused.of(s, Fused.of(s, Fused.of(s, even, c4), c2), c0);
            double odd = Fused.of(s, Fused.of(s, c11, c9), c7);
            odd = Fused.of(s, Fused.of(s, Fused.of(s, odd, c5), c3), c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void sixteen(double[] c, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[0], c1 = c[1], c2 = c[2], c3 = c[3], c4 = c[4], c5 = c[5], c6 = c[6], c7 = c[7];
        double c8 = c[8], c9 = c[9], c10 = c[10], c11 = c[11], c12 = c[12], c13 = c[13], c14 = c[14], c15 = c[15];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, Fused.of(s, Fused.of(s, Fused.of(s, c14, c12), c10), c8), c6);
            even = Fused.of(s, Fused.of(s, Fused.of(s, even, c4), c2), c0);
            double odd = Fused.of(s, Fused.of(s, Fused.of(s, Fused.of(s, c15, c13), c11), c9), c7);
            odd = Fused.of(s, Fused.of(s, Fused.of(s, odd, c5), c3), c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }
}
