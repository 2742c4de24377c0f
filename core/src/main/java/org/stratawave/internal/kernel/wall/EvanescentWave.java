package org.stratawave.internal.kernel.wall;

import org.stratawave.value.Complex;

/**
 * The wave that leaves a wall with ξ far above k, by the asymptotic series of its rate of decay, Γ = γ·Σ bⱼ(g/γ³)ʲ.
 * Lengths are in units of 1/ξ₀, and h is the distance from the wall.
 *
 * @param squared k² at the wall
 * @param gradient that of k² in h
 */
record EvanescentWave(double squared, double gradient) {
    /** At the split g/γ³ is under 1/170, so the last of these terms is below rounding. */
    private static final double[] SERIES = new double[12];

    static {
        // From Riccati's equation, Γ² − Γ′ = γ².
        SERIES[0] = 1;
        for (int j = 1; j < SERIES.length; j++) {
            double sum = (3 * j - 4) / 2.0 * SERIES[j - 1];
            for (int i = 1; i < j; i++) {
                sum -= SERIES[i] * SERIES[j - i];
            }
            SERIES[j] = sum / 2;
        }
    }

    /** Γ at the wall, given γ there. For the wave that arrives, the sign of g is the other. */
    Complex rate(Complex gamma, int sign) {
        Complex small = Complex.of(sign * gradient).div(gamma.times(gamma).times(gamma)), sum = Complex.ZERO;
        for (int j = SERIES.length - 1; j >= 0; j--) {
            sum = sum.times(small).plus(SERIES[j]);
        }
        return sum.times(gamma);
    }

    /** The change of Γ over that of γ, between two values of γ however close. */
    Complex rateQuotient(Complex first, Complex second) {
        Complex sum = Complex.ONE, quotient = Complex.ZERO, power = Complex.ONE;
        for (int n = 1; n < 3 * SERIES.length - 3; n++) {
            // That of γ⁻ⁿ.
            power = power.div(second);
            quotient = quotient.minus(power).div(first);
            if (n % 3 == 2) {
                sum = sum.plus(quotient.times(SERIES[n / 3 + 1] * Math.pow(gradient, (n + 1) / 3.0)));
            }
        }
        return sum;
    }

    /** The γ at which Γ has a given value. */
    Complex gammaFor(Complex rate) {
        Complex gamma = rate;
        for (int i = 0; i < 20; i++) {
            gamma = gamma.plus(rate.minus(rate(gamma, 1)));
        }
        return gamma;
    }

    /** Taylor's coefficients in h of the wave times exp(ξh), which is 1 at the wall. */
    double[] amplitude(double xi, int degree) {
        double gammaSquared = xi * xi - squared, gamma = Math.sqrt(gammaSquared);
        // Those of Γ − ξ, by the binomial series of each power of γ² − gh.
        double[] excess = new double[degree + 1], result = new double[degree + 1];
        for (int j = 0; j < SERIES.length; j++) {
            double term = SERIES[j] * gamma * Math.pow(gradient / (gamma * gammaSquared), j);
            for (int i = 0; i <= degree; i++) {
                excess[i] += i == 0 && j == 0 ? -squared / (gamma + xi) : term;
                term *= -((1 - 3 * j) / 2.0 - i) / (i + 1) * gradient / gammaSquared;
            }
        }
        result[0] = 1;
        for (int n = 1; n <= degree; n++) {
            for (int i = 0; i < n; i++) {
                result[n] -= excess[i] * result[n - 1 - i] / n;
            }
        }
        return result;
    }
}
