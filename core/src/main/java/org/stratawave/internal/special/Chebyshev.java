package org.stratawave.internal.special;

/** Chebyshev interpolation on [−1, 1], at the n zeros of the polynomial of degree n. */
public final class Chebyshev {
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
            for (int j = 0, angle = k; j < size; j++, angle = (angle + 2 * k) % (4 * size)) {
                sum += (values[j] - result[0]) * cosines[angle];
            }
            result[k] = 2 * sum / size;
        }
        return result;
    }

    /** The same polynomial in powers of x. This is stable only if the coefficients fall faster than 2.5⁻ᵏ. */
    public static double[] toPowers(double[] coefficients) {
        int n = coefficients.length;
        double[] powers = new double[n];
        double[] previous = new double[n + 1];
        double[] current = new double[n + 1];
        current[0] = 1;
        for (int k = 0; k < n; k++) {
            for (int i = 0; i <= k; i++) {
                powers[i] += coefficients[k] * current[i];
            }
            for (int i = 0; i <= k + 1; i++) {
                previous[i] = (i == 0 ? 0 : (k == 0 ? 1 : 2) * current[i - 1]) - previous[i];
            }
            double[] next = previous;
            previous = current;
            current = next;
        }
        return powers;
    }
}
