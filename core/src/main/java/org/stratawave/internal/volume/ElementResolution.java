package org.stratawave.internal.volume;

import java.util.stream.IntStream;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.topology.End;

/**
 * How fine the elements of some graded regions must be for a tolerance. See "Resolution" in docs/method/graded.md.
 *
 * @param extent the diameter of the regions
 */
record ElementResolution(double tolerance, double extent) {
    /** Rounding in the elements allows no better. */
    private static final double TIGHTEST = 1e-12;

    /** The share of the tolerance for a plane wave's first term beyond the degree. A focus has several times the amplitude of the data. */
    private static final double FOR_WAVE = 0.01;

    /** What an error in k² that a polynomial leaves does to the field: nearby, and by each radian of the way, through the error of the quadrature. */
    private static final double LOCAL = 0.25;

    private static final double FOR_RADIAN = 0.0015;

    /** The share of the tolerance for that, and for a corner. */
    private static final double SHARE = 0.2;

    /** With each further smooth derivative, the misfit at a kink falls by this share of the distance between nodes. */
    private static final double FOR_ORDER = 0.3;

    /** A corner's exponent is that of its worst case. Most are far milder, and refinement finds the others. */
    private static final double MILDER = 1.35;

    ElementResolution {
        tolerance = Math.min(1e-2, Math.max(TIGHTEST, tolerance));
    }

    int degree() {
        return Math.max(10, Math.min(20, 2 * (int) Math.round(3.9 - 0.66 * Math.log10(tolerance))));
    }

    TriangleBasis basis() {
        return TriangleBasis.of(degree());
    }

    /** Those of the longest edge: twice the x at which Bessel's J of the next order is the error that is allowed. */
    double radians() {
        int order = degree() + 1;
        double logarithm = Math.log(FOR_WAVE * tolerance)
                + IntStream.rangeClosed(1, order).mapToDouble(Math::log).sum();
        return 2 * Bisection.lastWhere(0, order, x -> order * Math.log(x / 2) - x * x / (4 * (order + 1)) < logarithm);
    }

    /** Whether k² may be so far from a polynomial on an element of some size. */
    boolean allows(double misfit, double size, double wavenumber) {
        double rate = Math.max(wavenumber, 1 / extent), step = rate * size / degree();
        return misfit
                        / (rate * rate)
                        * Math.max(LOCAL * step * Math.max(step, 1), FOR_RADIAN * rate * extent * Math.min(1, step))
                <= SHARE * tolerance;
    }

    /** Whether edges must follow a kink. */
    boolean isSharp(Variation.Kink kink, double wavenumber) {
        double size = Math.min(extent, radians() / wavenumber);
        double step = size / degree();
        return kink.order() == 0
                || !allows(
                        wavenumber * wavenumber * kink.jump() * step / 4 * Math.pow(FOR_ORDER * step, kink.order() - 1),
                        size,
                        wavenumber);
    }

    /** The size of the elements at a corner, where the field changes over some length. A polynomial follows r^λ down to the size over its degree squared. */
    double atCorner(End end, double length) {
        return length
                * degree()
                * degree()
                * Math.pow(SHARE * tolerance / end.strength(), 1 / (MILDER * end.exponent()));
    }

    /** An element must be this share of its size from a source, for the logarithm to be outside the ellipse of Bernstein's that it needs. */
    double clearance() {
        double ellipse = Math.pow(1 / tolerance, 1.0 / degree());
        return (ellipse - 1 / ellipse) / 4;
    }

    /** Within this distance of a source, the rest of the field is linear. */
    double core(double wavenumber) {
        return 0.1 * Math.sqrt(tolerance) / Math.max(wavenumber, 1 / extent);
    }
}
