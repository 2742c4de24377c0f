package org.stratawave.internal.kernel.depth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.value.Complex;

/**
 * What carries a solution's value and flux, f′/density, from one height to another. Its entries are entire in ξ², and are
 * held as power series in ζ = scale·(ξ² − mean), for |ζ| up to about 1. However many rows of a table it spans, it is as short.
 */
final class TransferMatrix {
    /** Enough for eight radians. */
    static final int TERMS = 24;

    /** The entries: what the value and the flux give to the value, and then to the flux. */
    static final int ENTRIES = 4;

    private static final ThreadLocal<TaylorRecurrence> RECURRENCE = ThreadLocal.withInitial(TaylorRecurrence::new);

    final Complex mean;
    final double scale;

    /** Entry after entry, each with room for all the terms. */
    final double[] re;

    final double[] im;
    final int[] lengths;

    /** The identity. */
    TransferMatrix(Complex mean, double scale) {
        this(mean, scale, new double[ENTRIES * TERMS], new double[ENTRIES * TERMS], new int[] {1, 0, 0, 1});
        re[0] = 1;
        re[3 * TERMS] = 1;
    }

    private TransferMatrix(Complex mean, double scale, double[] re, double[] im, int[] lengths) {
        this.mean = mean;
        this.scale = scale;
        this.re = re;
        this.im = im;
        this.lengths = lengths;
    }

    TransferMatrix copy() {
        return new TransferMatrix(mean, scale, re.clone(), im.clone(), lengths.clone());
    }

    /** Goes on by a step, up or down, from a height within a stratum. */
    void extend(StratumSeries stratum, double y, double step, double accuracy) {
        if (step != 0) {
            RECURRENCE.get().extend(this, stratum, y, step, accuracy);
        }
    }

    /**
     * The first two entries, or all four, at some values of ξ². The series are first moved to their centre, where they are
     * shorter.
     */
    void evaluate(int count, NodePowers nodes, double accuracy, Column scratch, Column[] results) {
        double x = scale * (nodes.centre.re() - mean.re()), y = scale * (nodes.centre.im() - mean.im());
        double radius = scale * nodes.radius;
        double[] a = scratch.re(), b = scratch.im();
        int length = Math.max(Math.max(lengths[0], lengths[1]), count > 2 ? Math.max(lengths[2], lengths[3]) : 0);
        System.arraycopy(re, 0, a, 0, count * TERMS);
        System.arraycopy(im, 0, b, 0, count * TERMS);
        for (int entry = 0; entry < count; entry += 2) {
            int at = entry * TERMS, next = at + TERMS, ofValue = 0, ofFlux = 0;
            double power = 1, first = 0, second = 0;
            // One coefficient may vanish by chance, but not two in a row.
            for (int j = 0; j < length && j <= Math.max(ofValue, ofFlux) + 2; j++, power *= radius) {
                divide(a, b, at + j, at + length - 1, x, y);
                double size = scale(a, b, at + j, power), other = scale(a, b, next + j, power);
                ofValue = size > accuracy * first ? j : ofValue;
                ofFlux = other > accuracy * second ? j : ofFlux;
                first = Math.max(first, size);
                second = Math.max(second, other);
            }
            sum(a, b, at, ofValue, nodes, results[entry]);
            sum(a, b, next, ofFlux, nodes, results[entry + 1]);
        }
    }

    /** Gives the coefficient's new size. */
    private static double scale(double[] a, double[] b, int at, double factor) {
        a[at] *= factor;
        b[at] *= factor;
        return Math.abs(a[at]) + Math.abs(b[at]);
    }

    /** One pass of synthetic division, on two entries at once, since each step waits for the last. */
    private static void divide(double[] a, double[] b, int first, int last, double x, double y) {
        double p = a[last], q = b[last], r = a[last + TERMS], s = b[last + TERMS];
        for (int n = last - 1; n >= first; n--) {
            double re = Fused.of(x, p, Fused.of(-y, q, a[n])), other = Fused.of(x, r, Fused.of(-y, s, a[n + TERMS]));
            q = Fused.of(x, q, Fused.of(y, p, b[n]));
            s = Fused.of(x, s, Fused.of(y, r, b[n + TERMS]));
            p = re;
            r = other;
            a[n] = p;
            b[n] = q;
            a[n + TERMS] = r;
            b[n + TERMS] = s;
        }
    }

    /** The polynomial of some degree whose coefficients start at a place. */
    private static void sum(double[] a, double[] b, int at, int degree, NodePowers nodes, Column result) {
        Arrays.fill(result.re(), 0, nodes.size, a[at]);
        Arrays.fill(result.im(), 0, nodes.size, b[at]);
        for (int j = degree; j > 1; j -= 2) {
            result.addTwo(
                    a[at + j],
                    b[at + j],
                    nodes.power(j),
                    a[at + j - 1],
                    b[at + j - 1],
                    nodes.power(j - 1),
                    0,
                    nodes.size);
        }
        if (degree % 2 == 1) {
            result.add(a[at + 1], b[at + 1], nodes.power(1), 0, nodes.size);
        }
    }

    /** That across one slice and then another, as series in this one's ζ. */
    TransferMatrix product(TransferMatrix second, TransferMatrix first) {
        TransferMatrix left = second.inTermsOf(this), right = first.inTermsOf(this);
        TransferMatrix result =
                new TransferMatrix(mean, scale, new double[re.length], new double[re.length], new int[ENTRIES]);
        for (int term = 0; term < 2 * ENTRIES; term++) {
            int entry = term / 2, own = entry / 2 * 2 + term % 2, other = term % 2 * 2 + entry % 2;
            for (int i = 0; i < left.lengths[own]; i++) {
                double a = left.re[own * TERMS + i], b = left.im[own * TERMS + i];
                int count = Math.min(right.lengths[other], TERMS - i);
                for (int j = 0; j < count; j++) {
                    double p = right.re[other * TERMS + j], q = right.im[other * TERMS + j];
                    result.re[entry * TERMS + i + j] += a * p - b * q;
                    result.im[entry * TERMS + i + j] += a * q + b * p;
                }
                result.lengths[entry] = Math.max(result.lengths[entry], i + count);
            }
        }
        IntStream.range(0, ENTRIES).forEach(result::trim);
        return result;
    }

    private TransferMatrix inTermsOf(TransferMatrix other) {
        TransferMatrix moved = new TransferMatrix(other.mean, other.scale, re.clone(), im.clone(), lengths.clone());
        Complex shift = other.mean.minus(mean).times(scale);
        for (int entry = 0; entry < ENTRIES; entry += 2) {
            int at = entry * TERMS, length = Math.max(lengths[entry], lengths[entry + 1]);
            double power = 1;
            for (int j = 0; j < length; j++, power *= scale / other.scale) {
                divide(moved.re, moved.im, at + j, at + length - 1, shift.re(), shift.im());
                for (int place = at + j; place < at + 2 * TERMS; place += TERMS) {
                    moved.re[place] *= power;
                    moved.im[place] *= power;
                }
            }
        }
        return moved;
    }

    /** Leaves out the last terms that are lost in the rounding of the largest. */
    private void trim(int entry) {
        double largest = 0;
        int length = 0;
        for (int n = 0, at = entry * TERMS; n < lengths[entry]; n++, at++) {
            double size = Math.abs(re[at]) + Math.abs(im[at]);
            largest = Math.max(largest, size);
            length = size > 1e-18 * largest ? n + 1 : length;
        }
        Arrays.fill(re, entry * TERMS + length, (entry + 1) * TERMS, 0);
        Arrays.fill(im, entry * TERMS + length, (entry + 1) * TERMS, 0);
        lengths[entry] = length;
    }
}
