package org.stratawave.internal.kernel.ring;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** Bessel's J of every order up to some, at many complex arguments near the real axis. One thread uses it. */
final class BesselOrders {
    /** From here on Hankel's series (DLMF 10.17) reach rounding level. */
    private static final double FAR = 19;

    private static final int HANKEL_TERMS = 38;

    /** The upward recurrence is stable while the argument is this many times the order. */
    private static final double STABLE = 1.5;

    private final int size;
    private final Column[] values;
    private final Column arguments;
    private final Column ratios;
    private final Column sums;
    private final Column scratch;

    /** 1 where the argument is beneath the real axis, and else −1. */
    private final double[] signs;

    /** It holds one more order than the highest, for the slopes. */
    BesselOrders(int highest, int size) {
        this.size = size;
        values = Column.zeros(highest + 2, size);
        arguments = new Column(size);
        ratios = new Column(size);
        sums = new Column(size);
        scratch = new Column(size);
        signs = new double[size];
    }

    /** Those of one order. */
    Column of(int order) {
        return values[order];
    }

    /** Half of Jₘ₋₁ + sign·Jₘ₊₁: the slope (−1), or m·Jₘ(z)/z (1). */
    void neighbours(int order, int sign, Column result) {
        result.copy(values[Math.abs(order - 1)], order == 0 ? -0.5 : 0.5, size);
        result.add(0.5 * sign, 0, values[order + 1], 0, size);
    }

    /** Moves to the arguments ξ·r. It is quickest if they grow in size. */
    void moveTo(Column xi, double radius) {
        arguments.copy(xi, radius, size);
        double least = Math.max(FAR, STABLE * values.length), greatest = 0;
        int split = size;
        while (split > 0 && arguments.square(split - 1) >= least * least) {
            split--;
        }
        for (int k = 0; k < split; k++) {
            greatest = Math.max(greatest, arguments.square(k));
        }
        if (split > 0) {
            downwards(split, Math.sqrt(greatest));
        }
        if (split < size) {
            upwards(split);
        }
    }

    /** Miller's recurrence on the ratios Jₘ/Jₘ₋₁, which cannot overflow. It is scaled by J₀ + 2Σ(±i)ᵐJₘ = exp(±iz). */
    private void downwards(int count, double greatest) {
        ratios.clear(count);
        sums.clear(count);
        for (int k = 0; k < count; k++) {
            signs[k] = arguments.im()[k] > 0 ? -1 : 1;
        }
        for (int order = (int) Math.max(values.length, greatest + 11.5 * Math.cbrt(greatest)) + 7; order > 0; order--) {
            stepDown(order, count);
            if (order < values.length) {
                values[order].copy(ratios, 1, count);
            }
        }
        for (int k = 0; k < count; k++) {
            values[0].set(
                    k,
                    ComplexMath.exp(arguments.get(k).times(new Complex(0, signs[k])))
                            .div(sums.get(k).plus(1)));
        }
        for (int order = 1; order < values.length; order++) {
            Column.multiply(values[order], values[order - 1], values[order], count);
        }
    }

    private void stepDown(int order, int count) {
        double[] re = scratch.re(), im = scratch.im(), sumRe = sums.re(), sumIm = sums.im(), sign = signs;
        Column.multiply(arguments, ratios, scratch, count);
        double twice = 2.0 * order;
        for (int k = 0; k < count; k++) {
            double a = twice - re[k], b = im[k], scale = 1 / (a * a + b * b + 1e-60);
            re[k] = a * scale;
            im[k] = b * scale;
        }
        Column.multiply(arguments, scratch, ratios, count);
        for (int k = 0; k < count; k++) {
            re[k] = -sign[k] * sumIm[k];
            im[k] = sign[k] * (sumRe[k] + 2);
        }
        Column.multiply(ratios, scratch, sums, count);
    }

    private void upwards(int from) {
        for (int k = from; k < size; k++) {
            Complex z = arguments.get(k), inverse = ComplexMath.inverse(z);
            scratch.set(k, inverse);
            // The series hold to the right of the imaginary axis.
            double side = z.re() < 0 ? -1 : 1;
            Complex phase = ComplexMath.exp(z.times(side).minus(Math.PI / 4).times(Complex.I)),
                    root = ComplexMath.sqrt(inverse.times(side * Turns.PER_RADIAN));
            values[0].set(k, far(0, inverse.times(side), phase).times(root));
            values[1].set(
                    k,
                    far(1, inverse.times(side), phase.times(new Complex(0, -1)))
                            .times(root)
                            .times(side));
        }
        for (int order = 1; order + 1 < values.length; order++) {
            Column own = values[order], before = values[order - 1], next = values[order + 1];
            stepUp(next.re(), 2.0 * order, own.re(), -2.0 * order, own.im(), before.re(), from);
            stepUp(next.im(), 2.0 * order, own.im(), 2.0 * order, own.re(), before.im(), from);
        }
    }

    /** One part of the next order, with the inverse arguments in the scratch. */
    private void stepUp(double[] next, double a, double[] x, double b, double[] y, double[] before, int from) {
        double[] p = scratch.re(), q = scratch.im();
        for (int k = from; k < size; k++) {
            next[k] = a * p[k] * x[k] + b * q[k] * y[k] - before[k];
        }
    }

    /** The two Hankel functions' series, each times its phase. */
    private static Complex far(int order, Complex inverse, Complex phase) {
        double re = 1, im = 0, upRe = 1, upIm = 0, downRe = 1, downIm = 0;
        for (int k = 1; k < HANKEL_TERMS && Math.abs(re) + Math.abs(im) > 1e-17; k++) {
            double factor = (4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / (8.0 * k), sign = k % 2 == 0 ? 1 : -1;
            double next = -factor * (re * inverse.im() + im * inverse.re());
            im = factor * (re * inverse.re() - im * inverse.im());
            re = next;
            upRe += re;
            upIm += im;
            downRe += sign * re;
            downIm += sign * im;
        }
        return new Complex(upRe, upIm).times(phase).plus(new Complex(downRe, downIm).times(ComplexMath.inverse(phase)));
    }
}
