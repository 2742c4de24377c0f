package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.Random;
import org.stratawave.value.Complex;

/** Arithmetic on interleaved complex vectors. */
public final class Vectors {
    private Vectors() {}

    public static Complex get(double[] x, int index) {
        return new Complex(x[2 * index], x[2 * index + 1]);
    }

    public static void set(double[] x, int index, Complex value) {
        x[2 * index] = value.re();
        x[2 * index + 1] = value.im();
    }

    public static void add(double[] x, int index, Complex value) {
        x[2 * index] += value.re();
        x[2 * index + 1] += value.im();
    }

    public static double norm(double[] x) {
        return Math.sqrt(inner(x, x).re());
    }

    /** The largest modulus, or NaN if there is one. */
    public static double largest(double[] x) {
        double largest = 0;
        for (int k = 0; k < x.length / 2; k++) {
            largest = Math.max(largest, get(x, k).abs());
        }
        return largest;
    }

    /** The largest absolute value of an array of reals. */
    public static double largestPart(double[] x) {
        return Arrays.stream(x).map(Math::abs).max().orElse(0);
    }

    /** For arrays of reals: adds a multiple of one to another. */
    public static void addMultiple(double factor, double[] x, double[] sum) {
        for (int k = 0; k < x.length; k++) {
            sum[k] += factor * x[k];
        }
    }

    /** For arrays of reals. */
    public static double realDot(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }

    /** Σ conj(x)·y. */
    static Complex inner(double[] x, double[] y) {
        double re = 0, im = 0;
        for (int k = 0; k < x.length; k += 2) {
            re += x[k] * y[k] + x[k + 1] * y[k + 1];
            im += x[k] * y[k + 1] - x[k + 1] * y[k];
        }
        return new Complex(re, im);
    }

    /** Σ x·y. */
    static Complex dot(double[] x, double[] y) {
        double re = 0, im = 0;
        for (int k = 0; k < x.length; k += 2) {
            re += x[k] * y[k] - x[k + 1] * y[k + 1];
            im += x[k] * y[k + 1] + x[k + 1] * y[k];
        }
        return new Complex(re, im);
    }

    /** y ← y + factor·x. */
    public static void add(Complex factor, double[] x, double[] y) {
        double re = factor.re(), im = factor.im();
        for (int k = 0; k < x.length; k += 2) {
            y[k] += re * x[k] - im * x[k + 1];
            y[k + 1] += re * x[k + 1] + im * x[k];
        }
    }

    public static double[] times(double factor, double[] x) {
        double[] result = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            result[k] = factor * x[k];
        }
        return result;
    }

    public static double[] minus(double[] x, double[] y) {
        double[] result = x.clone();
        add(Complex.of(-1), y, result);
        return result;
    }

    /** The same for the same seed. */
    public static double[] random(int size, long seed) {
        return new Random(seed).doubles(2L * size, -1, 1).toArray();
    }
}
