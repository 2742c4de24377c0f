package org.stratawave.internal.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.value.Complex;

/** Complex numbers, with their parts apart so that loops vectorise. */
public record Column(double[] re, double[] im) {
    public Column(int capacity) {
        this(new double[capacity], new double[capacity]);
    }

    /** So many columns of zeros. */
    public static Column[] zeros(int width, int height) {
        return Stream.generate(() -> new Column(height)).limit(width).toArray(Column[]::new);
    }

    /** One after another. */
    public static Column joined(List<Column> parts) {
        Column result = new Column(parts.stream().mapToInt(Column::size).sum());
        int first = 0;
        for (Column part : parts) {
            result.paste(first, part);
            first += part.size();
        }
        return result;
    }

    /** From an interleaved vector. */
    public static Column of(double[] vector) {
        Column result = new Column(vector.length / 2);
        for (int k = 0; k < result.size(); k++) {
            result.re[k] = vector[2 * k];
            result.im[k] = vector[2 * k + 1];
        }
        return result;
    }

    public double[] interleaved() {
        double[] vector = new double[2 * size()];
        for (int k = 0; k < size(); k++) {
            vector[2 * k] = re[k];
            vector[2 * k + 1] = im[k];
        }
        return vector;
    }

    public int size() {
        return re.length;
    }

    public Complex get(int k) {
        return new Complex(re[k], im[k]);
    }

    public void set(int k, Complex value) {
        re[k] = value.re();
        im[k] = value.im();
    }

    public void add(int k, Complex value) {
        re[k] += value.re();
        im[k] += value.im();
    }

    public void add(int k, double real, double imaginary) {
        re[k] += real;
        im[k] += imaginary;
    }

    /** The squared modulus of one number. */
    public double square(int k) {
        return re[k] * re[k] + im[k] * im[k];
    }

    public double norm() {
        double sum = 0;
        for (int k = 0; k < re.length; k++) {
            sum += square(k);
        }
        return Math.sqrt(sum);
    }

    /** The place of the largest modulus, from some place on. */
    public int peak(int from) {
        int peak = from;
        double greatest = -1;
        for (int k = from; k < re.length; k++) {
            if (square(k) > greatest) {
                greatest = square(k);
                peak = k;
            }
        }
        return peak;
    }

    /** The largest modulus. Unlike {@link Vectors#largest}, it passes over NaN. */
    public double largest() {
        return Math.sqrt(square(peak(0)));
    }

    /** A copy of some of the numbers. */
    public Column pick(int[] places) {
        Column result = new Column(places.length);
        for (int k = 0; k < places.length; k++) {
            result.re[k] = re[places[k]];
            result.im[k] = im[places[k]];
        }
        return result;
    }

    /** Adds each number of another column at its place in this one. */
    public void addAt(int[] places, Column other) {
        for (int k = 0; k < places.length; k++) {
            re[places[k]] += other.re[k];
            im[places[k]] += other.im[k];
        }
    }

    /** Adds the whole of another column, from a place on. */
    public void addFrom(int first, Column other) {
        for (int k = 0; k < other.size(); k++) {
            re[first + k] += other.re[k];
            im[first + k] += other.im[k];
        }
    }

    /** A copy of a range. */
    public Column part(int from, int to) {
        return new Column(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
    }

    /** Copies in the whole of another column, from a place on. */
    public void paste(int first, Column other) {
        System.arraycopy(other.re, 0, re, first, other.size());
        System.arraycopy(other.im, 0, im, first, other.size());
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

    /** Element by element, into a column that may be either of the two. */
    public static void multiply(Column first, Column second, Column result, int size) {
        multiply(1, first, second, result, size);
    }

    /** The same, times a factor. */
    public static void multiply(double factor, Column first, Column second, Column result, int size) {
        double[] p = first.re, q = first.im, r = second.re, s = second.im, re = result.re, im = result.im;
        for (int k = 0; k < size; k++) {
            double a = factor * p[k], b = factor * q[k], c = r[k], d = s[k];
            re[k] = a * c - b * d;
            im[k] = a * d + b * c;
        }
    }

    /** Adds the products of two columns, element by element. */
    public void addProducts(Column first, Column second, int size) {
        double[] p = first.re, q = first.im, r = second.re, s = second.im, x = re, y = im;
        for (int k = 0; k < size; k++) {
            double a = p[k], b = q[k], c = r[k], d = s[k];
            x[k] += a * c - b * d;
            y[k] += a * d + b * c;
        }
    }

    /** Multiplies each number by a real one. */
    public void scale(double[] factors, int size) {
        double[] x = re, y = im;
        for (int k = 0; k < size; k++) {
            x[k] *= factors[k];
            y[k] *= factors[k];
        }
    }

    public void scale(Complex factor, int size) {
        double a = factor.re(), b = factor.im();
        double[] x = re, y = im;
        for (int k = a == 1 && b == 0 ? size : 0; k < size; k++) {
            double c = x[k], d = y[k];
            x[k] = a * c - b * d;
            y[k] = a * d + b * c;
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
        add(factor.re(), factor.im(), other, 0, size);
    }

    /** The same over a range, given the factor's parts. Nearly all the time of dense algebra is spent here. */
    public void add(double a, double b, Column other, int from, int to) {
        double[] p = other.re, q = other.im, x = re, y = im;
        double minusB = -b;
        for (int k = from; k < to; k++) {
            double c = p[k], d = q[k];
            x[k] = Fused.of(a, c, Fused.of(minusB, d, x[k]));
            y[k] = Fused.of(a, d, Fused.of(b, c, y[k]));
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

    /** Becomes a real combination of some columns, whose number is a multiple of four. */
    public void combine(double[] factors, Column[] columns, int size) {
        clear(size);
        for (int j = 0; j < columns.length; j += 4) {
            double a = factors[j], b = factors[j + 1], c = factors[j + 2], d = factors[j + 3];
            Column p = columns[j], q = columns[j + 1], r = columns[j + 2], s = columns[j + 3];
            addFour(re, a, p.re, b, q.re, c, r.re, d, s.re, 0, size);
            addFour(im, a, p.im, b, q.im, c, r.im, d, s.im, 0, size);
        }
    }

    /** Adds a combination of real vectors, of which there are a multiple of four, to the start of a sum. */
    public static void addCombination(double[] factors, double[][] vectors, double[] sum, int size) {
        for (int j = 0; j < vectors.length; j += 4) {
            addFour(
                    sum,
                    factors[j],
                    vectors[j],
                    factors[j + 1],
                    vectors[j + 1],
                    factors[j + 2],
                    vectors[j + 2],
                    factors[j + 3],
                    vectors[j + 3],
                    0,
                    size);
        }
    }

    private static void addFour(
            double[] sum,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int from,
            int to) {
        for (int k = from; k < to; k++) {
            sum[k] = Fused.of(a, p[k], Fused.of(b, q[k], Fused.of(c, r[k], Fused.of(d, s[k], sum[k]))));
        }
    }

    /** Adds some of the columns, from the first up to the last, each times its factor, over a range. */
    public void addCombination(Column factors, Column[] columns, int first, int last, int from, int to) {
        double[] a = factors.re, b = factors.im;
        int m = first;
        for (; m + 1 < last; m += 2) {
            addTwo(a[m], b[m], columns[m], a[m + 1], b[m + 1], columns[m + 1], from, to);
        }
        if (m < last) {
            add(a[m], b[m], columns[m], from, to);
        }
    }

    /** Adds multiples of two columns, in 70% of the time of adding each. With three, JDK 17 would not vectorise the loop. */
    public void addTwo(double a, double b, Column first, double c, double d, Column second, int from, int to) {
        double[] p = first.re, q = first.im, r = second.re, s = second.im, x = re, y = im;
        double minusB = -b, minusD = -d;
        for (int k = from; k < to; k++) {
            double e = p[k], f = q[k], g = r[k], h = s[k];
            x[k] = Fused.of(a, e, Fused.of(minusB, f, Fused.of(c, g, Fused.of(minusD, h, x[k]))));
            y[k] = Fused.of(a, f, Fused.of(b, e, Fused.of(c, h, Fused.of(d, g, y[k]))));
        }
    }
}
