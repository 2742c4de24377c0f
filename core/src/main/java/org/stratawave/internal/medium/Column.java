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
        double sumRe = 0, sumIm = 0;
        for (int k = 0; k < size; k++) {
            sumRe += re[k] * other.re[k] - im[k] * other.im[k];
            sumIm += re[k] * other.im[k] + im[k] * other.re[k];
        }
        return new Complex(sumRe, sumIm);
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
