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
    private static final int SHORT_RUN = 6;

    private Horner() {}

    /** The coefficients are so many, from some place on. */
    public static void step(double[] c, int at, int length, double[] x, double[] y, double[] sum, int n) {
        switch (n < SHORT_RUN ? 0 : length) {
            case 4 -> four(c, at, x, y, sum, n);
            case 8 -> eight(c, at, x, y, sum, n);
            case 12 -> twelve(c, at, x, y, sum, n);
            case 16 -> sixteen(c, at, x, y, sum, n);
            default -> plain(c, at, length, x, y, sum, n);
        }
    }

    /** Two steps of the shortest length, whose coefficients follow each other. On short runs, starting a loop takes longer than its work. */
    public static void twoShortSteps(double[] c, int at, double[] x, double[] y, double[] sum, int n) {
        if (n < SHORT_RUN) {
            plain(c, at, STRIDE, x, y, sum, n);
            plain(c, at + STRIDE, STRIDE, x, y, sum, n);
        } else {
            fourTwice(c, at, x, y, sum, n);
        }
    }

    /** The twin of the vector loops, equal to them to the last bit. */
    static void plain(double[] c, int at, int length, double[] x, double[] y, double[] sum, int n) {
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = c[at + length - 2];
            double odd = c[at + length - 1];
            for (int i = at + length - 4; i >= at; i -= 2) {
                even = Fused.of(s, even, c[i]);
                odd = Fused.of(s, odd, c[i + 1]);
            }
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void fourTwice(double[] c, int at, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[at],
                c1 = c[at + 1],
                c2 = c[at + 2],
                c3 = c[at + 3],
                c4 = c[at + 4],
                c5 = c[at + 5],
                c6 = c[at + 6],
                c7 = c[at + 7];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double first = Fused.of(x[k], Fused.of(s, c3, c1), Fused.of(s, c2, c0));
            double second = Fused.of(x[k], Fused.of(s, c7, c5), Fused.of(s, c6, c4));
            sum[k] = Fused.of(Fused.of(sum[k], y[k], first), y[k], second);
        }
    }

    private static void four(double[] c, int at, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[at], c1 = c[at + 1], c2 = c[at + 2], c3 = c[at + 3];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, c2, c0);
            double odd = Fused.of(s, c3, c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void eight(double[] c, int at, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[at],
                c1 = c[at + 1],
                c2 = c[at + 2],
                c3 = c[at + 3],
                c4 = c[at + 4],
                c5 = c[at + 5],
                c6 = c[at + 6],
                c7 = c[at + 7];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, Fused.of(s, Fused.of(s, c6, c4), c2), c0);
            double odd = Fused.of(s, Fused.of(s, Fused.of(s, c7, c5), c3), c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void twelve(double[] c, int at, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[at],
                c1 = c[at + 1],
                c2 = c[at + 2],
                c3 = c[at + 3],
                c4 = c[at + 4],
                c5 = c[at + 5],
                c6 = c[at + 6],
                c7 = c[at + 7];
        double c8 = c[at + 8], c9 = c[at + 9], c10 = c[at + 10], c11 = c[at + 11];
        for (int k = 0; k < n; k++) {
            double s = x[k] * x[k];
            double even = Fused.of(s, Fused.of(s, c10, c8), c6);
            even = Fused.of(s, Fused.of(s, Fused.of(s, even, c4), c2), c0);
            double odd = Fused.of(s, Fused.of(s, c11, c9), c7);
            odd = Fused.of(s, Fused.of(s, Fused.of(s, odd, c5), c3), c1);
            sum[k] = Fused.of(sum[k], y[k], Fused.of(x[k], odd, even));
        }
    }

    private static void sixteen(double[] c, int at, double[] x, double[] y, double[] sum, int n) {
        double c0 = c[at],
                c1 = c[at + 1],
                c2 = c[at + 2],
                c3 = c[at + 3],
                c4 = c[at + 4],
                c5 = c[at + 5],
                c6 = c[at + 6],
                c7 = c[at + 7];
        double c8 = c[at + 8],
                c9 = c[at + 9],
                c10 = c[at + 10],
                c11 = c[at + 11],
                c12 = c[at + 12],
                c13 = c[at + 13],
                c14 = c[at + 14],
                c15 = c[at + 15];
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
