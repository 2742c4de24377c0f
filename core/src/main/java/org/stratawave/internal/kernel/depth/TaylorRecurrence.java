package org.stratawave.internal.kernel.depth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PowerSeries;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * Taylor's series in height for f″ = (ξ² − k²)f + (ρ′/ρ)f′, with coefficients that are polynomials in a {@link TransferMatrix}'s ζ.
 * Where k² varies little, each has only a narrow band of powers that matter. One thread uses it.
 */
final class TaylorRecurrence {
    private static final int MOST_ORDERS = 96;
    private static final int MOST_PROFILE = 24;

    /** At a turning point a cell counts as so many radians thick. */
    private static final double THINNEST = 1e-9;

    /** Over one step a graded density changes by this share at most, so that so many terms give its logarithm. */
    private static final double MOST_CHANGE = 0.15;

    private static final int MOST_SLOPE = 32;

    private static final int TERMS = TransferMatrix.TERMS;

    private final double[] re = new double[MOST_ORDERS * TERMS];
    private final double[] im = new double[MOST_ORDERS * TERMS];

    /** By order in height, the band of powers of ζ. */
    private final int[] firsts = new int[MOST_ORDERS];

    private final int[] ends = new int[MOST_ORDERS];

    /** The step squared, times k² less the mean. */
    private final Column profile = new Column(MOST_PROFILE);

    private int degrees;

    /** The step times the slope of the density's logarithm, if that varies. */
    private Column logSlope = new Column(0);

    private int slopeDegrees;

    /** How much smaller than the others a term without ζ must be, to be left out. */
    private double constantShare;

    void extend(TransferMatrix matrix, StratumSeries stratum, double y, double step, double accuracy) {
        if (stratum.stratum.graded() && !findLogSlope(stratum, y, step)) {
            extend(matrix, stratum, y, step / 2, accuracy);
            extend(matrix, stratum, y + step / 2, step / 2, accuracy);
            return;
        }
        slopeDegrees = stratum.stratum.graded() ? slopeDegrees : 0;
        double square = step * step;
        // A cell that is thin for its largest ξ serves small ones too, whose flux is far less than its value over that
        // thickness.
        constantShare = Math.min(1, Math.sqrt(ComplexMath.modulus(matrix.mean) * matrix.scale) + THINNEST);
        degrees = stratum.taylor(y, step, constantShare * accuracy / square, profile);
        profile.add(0, matrix.mean.unaryMinus());
        profile.copy(profile, square, degrees);
        Complex length = stratum.stratum.densityAt(y).times(step),
                inverse =
                        ComplexMath.inverse(stratum.stratum.densityAt(y + step).times(step));
        for (int solution = 0; solution < 2; solution++) {
            double size = load(0, matrix, solution, Complex.ONE) + load(1, matrix, 2 + solution, length);
            // The flux is a derivative, which over a short step loses as much as the step is short.
            int orders =
                    run(square / matrix.scale, accuracy * size * Math.min(1, Math.abs(step) / Math.sqrt(matrix.scale)));
            store(orders, false, Complex.ONE, matrix, solution);
            store(orders, true, inverse, matrix, 2 + solution);
        }
    }

    /** It tells whether the step is short enough. */
    private boolean findLogSlope(StratumSeries stratum, double y, double step) {
        Column density = new Column(MOST_SLOPE);
        int count = stratum.taylor(y, step, 0, density);
        double change = IntStream.range(1, count)
                .mapToDouble(n -> n * ComplexMath.modulus(density.get(n)))
                .sum();
        if (change > MOST_CHANGE * ComplexMath.modulus(density.get(0))) {
            return false;
        }
        logSlope = new PowerSeries(density).logSlope().terms();
        slopeDegrees = MOST_SLOPE;
        while (slopeDegrees > 0 && logSlope.square(slopeDegrees - 1) < 1e-36) {
            slopeDegrees--;
        }
        return true;
    }

    /** Gives the size of what it loads. */
    private double load(int order, TransferMatrix matrix, int entry, Complex factor) {
        double size = 0;
        firsts[order] = 0;
        ends[order] = matrix.lengths[entry];
        for (int n = 0, at = order * TERMS; n < ends[order]; n++, at++) {
            double a = matrix.re[entry * TERMS + n], b = matrix.im[entry * TERMS + n];
            re[at] = a * factor.re() - b * factor.im();
            im[at] = a * factor.im() + b * factor.re();
            size += Math.abs(re[at]) + Math.abs(im[at]);
        }
        return size;
    }

    /** Gives the number of orders. */
    private int run(double ofZeta, double negligible) {
        int orders = 2;
        for (int j = 0; j + 2 < MOST_ORDERS && j < orders + Math.max(degrees, slopeDegrees); j++) {
            int first = TERMS, end = 0, row = (j + 2) * TERMS;
            for (int q = 0; q < degrees && q <= j; q++) {
                if (firsts[j - q] < ends[j - q]) {
                    first = Math.min(first, firsts[j - q]);
                    end = Math.max(end, Math.min(TERMS, ends[j - q] + (q == 0 ? 1 : 0)));
                }
            }
            for (int q = 0; q < slopeDegrees && q <= j; q++) {
                if (firsts[j + 1 - q] < ends[j + 1 - q]) {
                    first = Math.min(first, firsts[j + 1 - q]);
                    end = Math.max(end, ends[j + 1 - q]);
                }
            }
            for (int n = first; n < end; n++) {
                re[row + n] = 0;
                im[row + n] = 0;
            }
            double share = 1.0 / ((j + 1) * (j + 2));
            add(row + 1, j, Math.min(ends[j], TERMS - 1), share * ofZeta, 0);
            for (int q = 0; q < degrees && q <= j; q++) {
                add(row, j - q, ends[j - q], -share * profile.re()[q], -share * profile.im()[q]);
            }
            for (int q = 0; q < slopeDegrees && q <= j; q++) {
                double factor = share * (j + 1 - q);
                add(row, j + 1 - q, ends[j + 1 - q], factor * logSlope.re()[q], factor * logSlope.im()[q]);
            }
            while (first < end
                    && Math.abs(re[row + first]) + Math.abs(im[row + first])
                            < (first == 0 ? constantShare : 1) * negligible) {
                first++;
            }
            while (first < end
                    && Math.abs(re[row + end - 1]) + Math.abs(im[row + end - 1])
                            < (end == 1 ? constantShare : 1) * negligible) {
                end--;
            }
            firsts[j + 2] = first;
            ends[j + 2] = end;
            orders = first < end ? j + 3 : orders;
        }
        return orders;
    }

    private void add(int row, int order, int end, double a, double b) {
        for (int n = firsts[order], at = order * TERMS; n < end; n++) {
            double p = re[at + n], q = im[at + n];
            re[row + n] += a * p - b * q;
            im[row + n] += a * q + b * p;
        }
    }

    /** The series, or its derivative, at the end of the step. */
    private void store(int orders, boolean derivative, Complex factor, TransferMatrix matrix, int entry) {
        int at = entry * TERMS, length = 0;
        Arrays.fill(matrix.re, at, at + TERMS, 0);
        Arrays.fill(matrix.im, at, at + TERMS, 0);
        for (int j = orders - 1; j >= (derivative ? 1 : 0); j--) {
            double a = factor.re() * (derivative ? j : 1), b = factor.im() * (derivative ? j : 1);
            for (int n = firsts[j]; n < ends[j]; n++) {
                double p = re[j * TERMS + n], q = im[j * TERMS + n];
                matrix.re[at + n] += a * p - b * q;
                matrix.im[at + n] += a * q + b * p;
            }
            length = firsts[j] < ends[j] ? Math.max(length, ends[j]) : length;
        }
        matrix.lengths[entry] = length;
    }
}
