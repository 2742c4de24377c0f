package org.stratawave.internal.medium;

import java.util.Arrays;
import org.stratawave.value.Complex;

/** A complex number for each pair, with the parts apart so that loops vectorise. */
public record Column(double[] re, double[] im) {
    public Column(int capacity) {
        this(new double[capacity], new double[capacity]);
    }

    public Complex get(int pair) {
        return new Complex(re[pair], im[pair]);
    }

    public void set(int pair, Complex value) {
        re[pair] = value.re();
        im[pair] = value.im();
    }

    public void add(int pair, Complex value) {
        re[pair] += value.re();
        im[pair] += value.im();
    }

    /** The sum of the products with another column, unconjugated. */
    public Complex dot(Column other, int size) {
        // Four sums of one product each, so that none waits on another.
        double bothReal = 0, bothImaginary = 0, firstReal = 0, secondReal = 0;
        double[] otherRe = other.re, otherIm = other.im;
        for (int k = 0; k < size; k++) {
            bothReal += re[k] * otherRe[k];
            bothImaginary += im[k] * otherIm[k];
            firstReal += re[k] * otherIm[k];
            secondReal += im[k] * otherRe[k];
        }
        return new Complex(bothReal - bothImaginary, firstReal + secondReal);
    }

    /** Becomes a multiple of another column, which may be this one. */
    public void copy(Column other, double factor, int size) {
        scale(re, other.re, factor, size);
        scale(im, other.im, factor, size);
    }

    private static void scale(double[] result, double[] x, double factor, int size) {
        for (int k = 0; k < size; k++) {
            result[k] = factor * x[k];
        }
    }

    /** Element by element, into a third column. */
    public static void multiply(Column first, Column second, Column result, int size) {
        products(result.re, first.re, second.re, -1, first.im, second.im, size);
        products(result.im, first.re, second.im, 1, first.im, second.re, size);
    }

    private static void products(
            double[] result, double[] p, double[] q, double sign, double[] r, double[] s, int size) {
        for (int k = 0; k < size; k++) {
            result[k] = p[k] * q[k] + sign * r[k] * s[k];
        }
    }

    public void conjugate() {
        scale(im, im, -1, im.length);
    }

    public void clear(int size) {
        Arrays.fill(re, 0, size, 0);
        Arrays.fill(im, 0, size, 0);
    }

    /** Adds a multiple of another column. */
    public void add(Complex factor, Column other, int size) {
        addMultiples(re, factor.re(), other.re, -factor.im(), other.im, size);
        addMultiples(im, factor.im(), other.re, factor.re(), other.im, size);
    }

    private static void addMultiples(double[] sum, double a, double[] x, double b, double[] y, int size) {
        for (int k = 0; k < size; k++) {
            sum[k] += a * x[k] + b * y[k];
        }
    }

    /** Becomes the component of the vector (x, y) along (sign·nx, ny), pair by pair. */
    public void project(Column x, Column y, double sign, double[] nx, double[] ny, int size) {
        project(re, x.re, y.re, sign, nx, ny, size);
        project(im, x.im, y.im, sign, nx, ny, size);
    }

    private static void project(
            double[] result, double[] x, double[] y, double sign, double[] nx, double[] ny, int size) {
        for (int k = 0; k < size; k++) {
            result[k] = sign * x[k] * nx[k] + y[k] * ny[k];
        }
    }
}
