package org.stratawave.internal.kernel.sum;

import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Horner;

/** A complex polynomial in the place u along a {@link PathSegment}. One thread uses it. */
final class SegmentPolynomial {
    static final int MOST_TERMS = 48;

    /** The longest run of coefficients that {@link Horner} takes at once. */
    static final int BLOCK = 4 * Horner.STRIDE;

    final double[] re = new double[MOST_TERMS];
    final double[] im = new double[MOST_TERMS];

    /** The coefficients from here on mean nothing. To be evaluated it must be a multiple of Horner's stride. */
    int terms;

    /** How many terms give a function like exp(rate·u), or its derivative, to a tolerance. */
    static int termsFor(double rate, double tolerance) {
        int terms = 2;
        for (double next = rate / 2; next > tolerance && terms < MOST_TERMS; next *= rate / terms) {
            terms++;
        }
        return (terms + Horner.STRIDE - 1) / Horner.STRIDE * Horner.STRIDE;
    }

    /** Becomes zero, with so many terms. */
    void clear(int count) {
        terms = count;
        for (int j = 0; j < count; j++) {
            re[j] = 0;
            im[j] = 0;
        }
    }

    /** Adds another, times (a + ib)·u to some power, as far as this one's terms go. */
    void add(double a, double b, int power, SegmentPolynomial other) {
        for (int j = 0, end = Math.min(terms - power, other.terms); j < end; j++) {
            re[j + power] += a * other.re[j] - b * other.im[j];
            im[j + power] += a * other.im[j] + b * other.re[j];
        }
    }

    /** Adds a product, likewise. */
    void addProduct(SegmentPolynomial first, SegmentPolynomial second) {
        for (int j = 0; j < terms; j++) {
            double bothReal = 0, bothImaginary = 0, firstReal = 0, secondReal = 0;
            for (int i = Math.max(0, j - second.terms + 1), end = Math.min(j + 1, first.terms); i < end; i++) {
                bothReal += first.re[i] * second.re[j - i];
                bothImaginary += first.im[i] * second.im[j - i];
                firstReal += first.re[i] * second.im[j - i];
                secondReal += first.im[i] * second.re[j - i];
            }
            re[j] += bothReal - bothImaginary;
            im[j] += firstReal + secondReal;
        }
    }

    /** Its values at the segment's nodes. */
    void evaluate(PathSegment segment, Column result) {
        evaluate(re, segment, result.re());
        evaluate(im, segment, result.im());
    }

    private void evaluate(double[] coefficients, PathSegment segment, double[] result) {
        double[] carried = segment.zeros;
        for (int from = (terms - 1) / BLOCK * BLOCK; from >= 0; from -= BLOCK) {
            Horner.step(
                    coefficients, from, Math.min(BLOCK, terms - from), segment.places, carried, result, segment.size());
            carried = segment.blockPowers;
        }
    }
}
