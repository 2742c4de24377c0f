package org.stratawave

import groovy.transform.CompileStatic

/** Bessel functions of whole order, by Miller's recurrence and Neumann's series (DLMF 10.23.17). It owes the solver nothing. */
@CompileStatic
class BesselRecurrence {
    private static final double EULER = 0.5772156649015329d

    final double[] j
    final double[] y
    private final double x

    /** The orders from 0 to one past the highest. */
    BesselRecurrence(double x, int highest) {
        this.x = x
        int start = 2 * (int) ((Math.max(x, highest) + 40 + 6 * Math.sqrt(x)) / 2)
        j = new double[start + 2]
        j[start] = 1e-280d
        for (int n = start; n > 0; n--) {
            j[n - 1] = 2 * n / x * j[n] - j[n + 1]
            if (Math.abs(j[n - 1]) > 1e100d) {
                scale(1e-100d)
            }
        }
        double sum = j[0]
        for (int n = 2; n <= start; n += 2) {
            sum += 2 * j[n]
        }
        scale(1 / sum)
        y = new double[highest + 2]
        y[0] = (Math.log(x / 2) + EULER) * j[0]
        y[1] = (Math.log(x / 2) + EULER) * j[1] - j[0] / x
        for (int k = 1; 2 * k < start; k++) {
            double weight = (k % 2 == 0 ? 1d : -1d) / k
            y[0] -= 2 * weight * j[2 * k]
            y[1] += weight * (j[2 * k - 1] - j[2 * k + 1])
        }
        y[0] *= 2 / Math.PI
        y[1] *= 2 / Math.PI
        for (int n = 1; n <= highest; n++) {
            y[n + 1] = 2 * n / x * y[n] - y[n - 1]
        }
    }

    private void scale(double factor) {
        for (int n = 0; n < j.length; n++) {
            j[n] *= factor
        }
    }

    double jPrime(int n) { n / x * j[n] - j[n + 1] }

    double yPrime(int n) { n / x * y[n] - y[n + 1] }
}
