package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.Profile;
import org.stratawave.value.Complex;

/** How the complex speed goes between the rows of one medium. */
public enum Interpolation {
    /** 1/c² is linear. */
    N,
    /** c is linear. */
    C,
    /** A cubic spline, with no knot at the second row or the last but one. */
    S,
    /** A cubic spline whose slopes are cut back to keep it monotone between rows. */
    P;

    /** The depths ascend. The function gives k² for a speed. */
    Profile profile(double[] depths, List<LossySpeed> speeds, Function<LossySpeed, Complex> squared, double density) {
        if (this == N) {
            double[] densities = new double[depths.length];
            Arrays.fill(densities, density);
            return Profile.table(
                    DoubleStream.of(depths).map(z -> 0 - z).toArray(),
                    speeds.stream().map(squared).toList(),
                    densities);
        }
        // Apart from the loss, so that the slopes of the real speed are cut back alike at every frequency.
        List<DoubleUnaryOperator> real = cubics(depths, speeds, LossySpeed::real),
                lossRe = cubics(depths, speeds, speed -> speed.loss().re()),
                lossIm = cubics(depths, speeds, speed -> speed.loss().im());
        List<Profile> parts = new ArrayList<>();
        for (int k = depths.length - 2; k >= 0; k--) {
            DoubleUnaryOperator speed = real.get(k), re = lossRe.get(k), im = lossIm.get(k);
            parts.add(Profile.formula(
                    0 - depths[k + 1],
                    0 - depths[k],
                    y -> {
                        Complex loss = new Complex(re.applyAsDouble(-y), im.applyAsDouble(-y));
                        // A spline may overshoot into gain between rows that have no loss.
                        return squared.apply(
                                new LossySpeed(speed.applyAsDouble(-y), loss.im() > 0 ? Complex.ZERO : loss));
                    },
                    density));
        }
        return parts.stream().reduce(Profile::then).orElseThrow();
    }

    /** One function of depth for each interval, through a part of the speeds. */
    private List<DoubleUnaryOperator> cubics(double[] x, List<LossySpeed> speeds, ToDoubleFunction<LossySpeed> part) {
        double[] y = speeds.stream().mapToDouble(part).toArray(), slopes = slopes(x, y);
        List<DoubleUnaryOperator> cubics = new ArrayList<>();
        for (int k = 0; k + 1 < x.length; k++) {
            double start = x[k], width = x[k + 1] - start, first = y[k], rise = y[k + 1] - first;
            double early = this == C ? 0 : slopes[k] * width - rise,
                    late = this == C ? 0 : rise - slopes[k + 1] * width;
            cubics.add(depth -> {
                double t = (depth - start) / width;
                return first + rise * t + (early * (1 - t) + late * t) * (t * (1 - t));
            });
        }
        return cubics;
    }

    /** Those of the curve through some values, at ascending places. */
    public double[] slopes(double[] x, double[] y) {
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
