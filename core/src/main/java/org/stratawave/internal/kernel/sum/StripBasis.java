package org.stratawave.internal.kernel.sum;

import java.util.stream.Stream;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * The solutions C and S of f″ = (ξ² − k²)f that have the data (1, 0) and (0, 1) at some height. Near that height they
 * vary slowly with ξ, so along a segment they are short polynomials. One thread uses it.
 */
final class StripBasis {
    /** The series in height cancel if the waves turn by more radians than this. */
    static final double MOST_TURN = 3;

    /** Those along the segment cancel if ξ·t changes by more than this from its middle. */
    static final double MOST_SPREAD = 2;

    /** The former are too long if the waves grow by more than e to this power. */
    static final double MOST_GROWTH = 14;

    private static final int MOST_POWERS = 36;

    /** Enough for |g·t³| up to 1. */
    private static final int MOST_CUBES = 10;

    private static final double ROUNDING = 1e-16;

    /** By C or S, n and j: the factor of ((ξ² − k²)t²)ⁿ·(−gt³)ʲ in C or in S/t. */
    private static final double[][][] FACTORS = {factors(0), factors(1)};

    final SegmentPolynomial even = new SegmentPolynomial();
    final SegmentPolynomial odd = new SegmentPolynomial();
    final SegmentPolynomial evenSlope = new SegmentPolynomial();
    final SegmentPolynomial oddSlope = new SegmentPolynomial();

    /** Terms below this are left out. */
    final double tolerance;

    private final LinearProfile medium;
    private final PathSegment segment;
    private final double spread;
    private final double half;
    private final Complex firstSquare;
    private final Complex lastSquare;

    /** Of (ξ² − k²)·radius². */
    private final SegmentPolynomial[] powers =
            Stream.generate(SegmentPolynomial::new).limit(MOST_POWERS + 1).toArray(SegmentPolynomial[]::new);

    private double radius;
    private double largest;

    /** The error may be e to the power of the slack times rounding. */
    StripBasis(LinearProfile medium, PathSegment segment, double slack) {
        this.medium = medium;
        this.segment = segment;
        tolerance = ROUNDING * Math.exp(slack);
        spread = MOST_SPREAD + slack / 4;
        half = segment.half.abs();
        Complex first = segment.xi.get(0), last = segment.xi.get(segment.size() - 1);
        firstSquare = first.times(first);
        lastSquare = last.times(last);
    }

    private static double[][] factors(int first) {
        double[][] factors = new double[MOST_POWERS + 1][MOST_CUBES];
        factors[0][0] = 1;
        for (int n = 0; n <= MOST_POWERS; n++) {
            for (int j = n == 0 ? 1 : 0; j < MOST_CUBES; j++) {
                double degree = 2 * n + 3 * j + first;
                factors[n][j] =
                        ((n > 0 ? factors[n - 1][j] : 0) + (j > 0 ? factors[n][j - 1] : 0)) / (degree * (degree - 1));
            }
        }
        return factors;
    }

    /** The longest step from a height that the series can take. */
    double longestStep(double y) {
        Complex squared = medium.squared(y);
        double turn = Math.sqrt(Math.max(squared.re() - firstSquare.re(), 0) + squared.im() - lastSquare.im());
        double inHeight = Math.max(turn / MOST_TURN, Math.sqrt(farthest(y)) / MOST_GROWTH);
        return 1 / Math.max(inHeight, Math.max(medium.airyScale(), half / spread));
    }

    /** The greatest |ξ² − k²|, which is at an end of the segment. */
    private double farthest(double y) {
        Complex squared = medium.squared(y);
        return Math.max(
                ComplexMath.modulus(firstSquare.minus(squared)), ComplexMath.modulus(lastSquare.minus(squared)));
    }

    /** Prepares for points within some distance of a height. */
    void centre(double y, double distance) {
        radius = distance;
        largest = farthest(y);
        Complex middle = segment.middle.times(distance), step = segment.half.times(distance);
        Complex constant =
                segment.middle.times(segment.middle).minus(medium.squared(y)).times(distance * distance);
        Complex linear = middle.times(step).times(2), quadratic = step.times(step);
        int terms = SegmentPolynomial.termsFor(half * distance, tolerance);
        powers[0].clear(1);
        powers[0].re[0] = 1;
        for (int n = 1, highest = highestPower(distance); n <= highest; n++) {
            powers[n].clear(Math.min(terms, 2 * n + 1));
            powers[n].add(constant.re(), constant.im(), 0, powers[n - 1]);
            powers[n].add(linear.re(), linear.im(), 1, powers[n - 1]);
            powers[n].add(quadratic.re(), quadratic.im(), 2, powers[n - 1]);
        }
    }

    /** C′ is the slowest of the four to converge. */
    private int highestPower(double t) {
        double z = largest * t * t;
        int n = 1;
        for (double next = z / 6; next > tolerance && n < MOST_POWERS; n++) {
            next *= z / ((2 * n + 2) * (2 * n + 3));
        }
        return n;
    }

    /** Sets C, S and their slopes at an offset from the centre. */
    void at(double t) {
        // Rounding may take the offset just beyond the radius.
        double within = Math.min(Math.abs(t), radius);
        int terms = SegmentPolynomial.termsFor(half * within, tolerance), highest = highestPower(within);
        sum(0, radius == 0 ? 0 : t, highest, terms, even, evenSlope);
        sum(1, radius == 0 ? 0 : t, highest, terms, odd, oddSlope);
    }

    private void sum(int first, double t, int highest, int terms, SegmentPolynomial values, SegmentPolynomial slopes) {
        values.clear(terms);
        slopes.clear(terms);
        double cube = -medium.gradient() * t * t * t, share = t == 0 ? 0 : t / radius;
        int cubes = cube == 0 ? 1 : Math.abs(cube) < 1e-5 ? 4 : MOST_CUBES;
        double ofValue = first == 0 ? 1 : t, ofSlope = first == 1 ? 1 : t == 0 ? 0 : 1 / t;
        for (int n = 0; n <= highest; n++) {
            double[] factors = FACTORS[first][n], re = powers[n].re, im = powers[n].im;
            double value = 0, slope = 0;
            for (int j = cubes - 1; j >= 0; j--) {
                value = value * cube + factors[j];
                slope = slope * cube + factors[j] * (2 * n + 3 * j + first);
            }
            value *= ofValue;
            slope *= ofSlope;
            for (int j = 0, end = Math.min(terms, powers[n].terms); j < end; j++) {
                values.re[j] += value * re[j];
                values.im[j] += value * im[j];
                slopes.re[j] += slope * re[j];
                slopes.im[j] += slope * im[j];
            }
            ofValue *= share * share;
            ofSlope *= share * share;
        }
    }
}
