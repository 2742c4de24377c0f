package org.stratawave.script.internal.ocean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.Profile;
import org.stratawave.value.Complex;

/** How the complex speed goes between the rows of one medium. */
enum Interpolation {
    /** 1/c² is linear. */
    N,
    /** c is linear. */
    C,
    /** A cubic spline, with no knot at the second row or the last but one. */
    S,
    /** A cubic spline whose slopes are cut back to keep it monotone between rows. */
    P;

    /** The depths ascend. */
    Profile profile(double[] depths, List<Complex> speeds, double omega, double density) {
        Function<Complex, Complex> squared = c -> Complex.of(omega * omega).div(c.times(c));
        if (this == N) {
            double[] densities = new double[depths.length];
            Arrays.fill(densities, density);
            return Profile.table(
                    DoubleStream.of(depths).map(z -> 0 - z).toArray(),
                    speeds.stream().map(squared).toList(),
                    densities);
        }
        double[] re = slopes(depths, speeds.stream().mapToDouble(Complex::re).toArray()),
                im = slopes(depths, speeds.stream().mapToDouble(Complex::im).toArray());
        List<Profile> parts = new ArrayList<>();
        for (int k = depths.length - 2; k >= 0; k--) {
            double start = depths[k], width = depths[k + 1] - start;
            Complex first = speeds.get(k), rise = speeds.get(k + 1).minus(first);
            Complex early = this == C
                    ? Complex.ZERO
                    : new Complex(re[k], im[k]).times(width).minus(rise);
            Complex late = this == C ? Complex.ZERO : rise.minus(new Complex(re[k + 1], im[k + 1]).times(width));
            parts.add(Profile.formula(
                    0 - depths[k + 1],
                    0 - start,
                    y -> {
                        double t = (-y - start) / width;
                        Complex c = first.plus(rise.times(t))
                                .plus(early.times(1 - t).plus(late.times(t)).times(t * (1 - t)));
                        // A spline may overshoot into gain between rows that have no loss.
                        return squared.apply(new Complex(c.re(), Math.min(0, c.im())));
                    },
                    density));
        }
        return parts.stream().reduce(Profile::then).orElseThrow();
    }

    private double[] slopes(double[] x, double[] y) {
        int last = x.length - 1;
        double[] h = IntStream.range(0, last).mapToDouble(k -> x[k + 1] - x[k]).toArray();
        double[] d = IntStream.range(0, last)
                .mapToDouble(k -> (y[k + 1] - y[k]) / h[k])
                .toArray();
        if (last == 1) {
            return new double[] {d[0], d[0]};
        }
        double[] below = new double[last + 1],
                diagonal = new double[last + 1],
                above = new double[last + 1],
                slopes = new double[last + 1];
        for (int k = 1; k < last; k++) {
            below[k] = h[k];
            diagonal[k] = 2 * (h[k - 1] + h[k]);
            above[k] = h[k - 1];
            slopes[k] = 3 * (h[k] * d[k - 1] + h[k - 1] * d[k]);
        }
        for (int end : new int[] {0, last}) {
            int near = end == 0 ? 0 : last - 1, far = end == 0 ? 1 : last - 2;
            double both = h[near] + h[far];
            if (this == S && last > 2) {
                diagonal[end] = h[far];
                (end == 0 ? above : below)[end] = both;
                slopes[end] = ((h[near] + 2 * both) * h[far] * d[near] + h[near] * h[near] * d[far]) / both;
            } else {
                double parabola = ((h[near] + both) * d[near] - h[near] * d[far]) / both;
                diagonal[end] = 1;
                slopes[end] = this == S ? parabola : monotone(parabola, d[near], d[near]);
            }
        }
        for (int k = 1; k <= last; k++) {
            diagonal[k] -= below[k] / diagonal[k - 1] * above[k - 1];
            slopes[k] -= below[k] / diagonal[k - 1] * slopes[k - 1];
        }
        for (int k = last; k >= 0; k--) {
            slopes[k] = (slopes[k] - (k < last ? above[k] * slopes[k + 1] : 0)) / diagonal[k];
        }
        for (int k = 1; k < last && this == P; k++) {
            slopes[k] = monotone(slopes[k], d[k - 1], d[k]);
        }
        return slopes;
    }

    /** The nearest slope with which a cubic stays monotone on two intervals that have these mean slopes. */
    private static double monotone(double slope, double first, double second) {
        return first * second <= 0 || first * slope <= 0
                ? 0
                : Math.copySign(Math.min(Math.abs(slope), 3 * Math.min(Math.abs(first), Math.abs(second))), first);
    }
}
