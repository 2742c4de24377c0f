package org.stratawave.internal.numerics.special;

/** Chebyshev interpolation on [−1, 1], at the n zeros of the polynomial of degree n. */
public final class Chebyshev {
    /** The first sixteen polynomials, in powers of x. */
    private static final double[][] POWERS = new double[16][16];

    static {
        POWERS[0][0] = 1;
        POWERS[1][1] = 1;
        for (int k = 2; k < POWERS.length; k++) {
            for (int i = 0; i <= k; i++) {
                POWERS[k][i] = (i == 0 ? 0 : 2 * POWERS[k - 1][i - 1]) - POWERS[k - 2][i];
            }
        }
    }

    private final int size;

    /** cos(πk/2n) for k below 4n. */
    private final double[] cosines;

    public Chebyshev(int size) {
        this.size = size;
        cosines = new double[4 * size];
        for (int k = 0; k <= size; k++) {
            // By symmetry from small arguments, which round least.
            double value =
                    2 * k < size ? Math.cos(Math.PI * k / (2 * size)) : Math.sin(Math.PI * (size - k) / (2 * size));
            cosines[k] = value;
            cosines[2 * size - k] = -value;
            cosines[2 * size + k] = -value;
            cosines[(4 * size - k) % (4 * size)] = value;
        }
    }

    /** The nodes descend. */
    public double node(int index) {
        return cosines[2 * index + 1];
    }

    public double[] coefficients(double[] values) {
        double[] result = new double[size];
        for (int j = 0; j < size; j++) {
            result[0] += values[j] / size;
        }
        for (int k = 1; k < size; k++) {
            double sum = 0;
            for (int j = 0, angle = k; j < size; j++) {
                sum += (values[j] - result[0]) * cosines[angle];
                angle += angle + 2 * k < cosines.length ? 2 * k : 2 * k - cosines.length;
            }
            result[k] = 2 * sum / size;
        }
        return result;
    }

    /** The same polynomial in powers of x. This is stable only if the coefficients fall faster than 2.5⁻ᵏ. */
    public static double[] toPowers(double[] coefficients) {
        double[] powers = new double[coefficients.length];
        for (int k = coefficients.length - 1; k >= 0; k--) {
            for (int i = k; i >= 0; i -= 2) {
                powers[i] += coefficients[k] * POWERS[k][i];
            }
        }
        return powers;
    }
}
