package org.stratawave.internal.synthesis;

import org.stratawave.value.Complex;

/**
 * The trapezoid rule in s for an integral over κ(s), the wavenumber along z. The path leaves 0 at −45°, on steps that
 * grow geometrically, and levels off at some depth.
 *
 * @param finest the size of κ below which the steps stop shrinking
 * @param reach the greatest |z| that it serves, or zero if it never levels off
 * @param growth the depth times the reach: cos(κz) grows by e to this power
 */
record AxialPath(double finest, double reach, double growth, double step) {
    /** Every singularity is at least 45° from the path, so the integrand is bounded for |Im s| up to nearly π/4. */
    private static final double STRIP = 0.7;

    /** The rule aims this far below the tolerance. */
    private static final double MARGIN = 0.05;

    /** A deeper path needs fewer nodes, but magnifies the errors of their solutions. */
    private static final double LEAST_GROWTH = 1.5;

    private static final double MOST_GROWTH = 4;

    /** The plane problems are not to be asked for less than this. */
    private static final double ATTAINABLE = 3e-11;

    /** A node, and its weight in (1/π)∫dκ. */
    record AxialNode(double s, Complex kappa, Complex weight) {}

    static AxialPath of(double finest, double reach, double tolerance) {
        double growth =
                reach == 0 ? 0 : Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, Math.log(tolerance / ATTAINABLE)));
        return new AxialPath(
                reach == 0 ? finest : Math.min(finest, growth / reach / 4),
                reach,
                growth,
                2 * Math.PI * STRIP / (growth * (1 + STRIP) - Math.log(MARGIN * Math.min(tolerance, 1e-2))));
    }

    /** The reach of a path that is no more than halfway down to a singularity at some depth. */
    static double reachAbove(double depth) {
        return 2 * MOST_GROWTH / depth;
    }

    /** No part of its κ is −0, so that the first of every path is the plane problem itself. */
    AxialNode node(int index) {
        double s = index * step, weight = (index == 0 ? 0.5 : 1) * step / Math.PI;
        if (reach == 0) {
            Complex slant = new Complex(finest, -finest);
            return new AxialNode(s, slant.times(Math.sinh(s)).plus(Complex.ZERO), slant.times(weight * Math.cosh(s)));
        }
        // sinh(t/depth) = (finest/depth)·sinh(s), in a form that cannot overflow.
        double depth = growth / reach, ratio = finest / depth, fall = Math.exp(-s);
        double sinh = ratio * (1 - fall * fall) / 2, cosh = Math.hypot(fall, sinh), tanh = sinh / cosh;
        double speed = depth * ratio * (1 + fall * fall) / 2 / cosh;
        return new AxialNode(
                s,
                new Complex(index == 0 ? 0 : s + Math.log(sinh + cosh), 0 - tanh).times(depth),
                new Complex(1, tanh * tanh - 1).times(weight * speed));
    }

    /** By what the error of the rule with twice the step falls in this one. */
    double gain() {
        return Math.exp(-Math.PI * STRIP / step);
    }

    /** The error that is to be expected, relative to the sum of the terms' sizes. */
    double expectedError() {
        return gain() * gain() * Math.exp(growth * STRIP);
    }

    AxialPath halved() {
        return new AxialPath(finest, reach, growth, step / 2);
    }

    AxialPath finerAtZero(double factor) {
        return new AxialPath(finest / factor, reach, growth, step);
    }
}
