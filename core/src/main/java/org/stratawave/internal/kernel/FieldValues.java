package org.stratawave.internal.kernel;

import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A field at some targets, each array interleaved. The derivatives are empty unless they were asked for. */
public record FieldValues(double[] value, double[] dx, double[] dy) {
    /** Zeros. */
    public static FieldValues forAll(Targets targets) {
        return zero(targets.size(), targets.quantity());
    }

    public static FieldValues zero(int size, Targets.Quantity quantity) {
        int slopes = quantity == Targets.Quantity.GRADIENT ? 2 * size : 0;
        return new FieldValues(new double[2 * size], new double[slopes], new double[slopes]);
    }

    public boolean hasGradient() {
        return dx.length > 0;
    }

    public Targets.Quantity quantity() {
        return hasGradient() ? Targets.Quantity.GRADIENT : Targets.Quantity.VALUE;
    }

    public Complex at(int target) {
        return Vectors.get(value, target);
    }

    /** The derivative along a vector. */
    public Complex along(Point direction, int target) {
        return Vectors.get(dx, target)
                .times(direction.x())
                .plus(Vectors.get(dy, target).times(direction.y()));
    }

    /** Adds a multiple of other values at one target. */
    public void add(Complex factor, FieldValues other, int target) {
        add(factor, other.value, value, target);
        if (hasGradient()) {
            add(factor, other.dx, dx, target);
            add(factor, other.dy, dy, target);
        }
    }

    /** It makes no objects, for it runs at every point of a picture before it is compiled. */
    private static void add(Complex factor, double[] part, double[] sum, int target) {
        double re = part[2 * target], im = part[2 * target + 1];
        sum[2 * target] += factor.re() * re - factor.im() * im;
        sum[2 * target + 1] += factor.re() * im + factor.im() * re;
    }

    public void set(int target, Complex u, Complex across, Complex up) {
        Vectors.set(value, target, u);
        setGradient(target, across, up);
    }

    /** It does nothing if no gradient was asked for. */
    public void setGradient(int target, Complex across, Complex up) {
        if (hasGradient()) {
            Vectors.set(dx, target, across);
            Vectors.set(dy, target, up);
        }
    }

    /** Adds some first values of another, each at its place. */
    public void addAt(int[] places, FieldValues other) {
        for (int k = 0; k < places.length; k++) {
            for (int part = 0; part < 2; part++) {
                value[2 * places[k] + part] += other.value[2 * k + part];
                if (hasGradient()) {
                    dx[2 * places[k] + part] += other.dx[2 * k + part];
                    dy[2 * places[k] + part] += other.dy[2 * k + part];
                }
            }
        }
    }
}
