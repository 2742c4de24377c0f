package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A range of heights in which k² is one polynomial. Either end may be infinite.
 *
 * @param series Chebyshev's, in (y − centre)/reach
 * @param smooth whether it goes on from the stratum below with no kink
 * @param graded whether the density varies in proportion to k². It is then given at the centre. Otherwise it is constant.
 */
public record Stratum(
        double bottom,
        double top,
        double centre,
        double reach,
        List<Complex> series,
        Complex density,
        boolean smooth,
        boolean graded) {
    /** With a constant density. */
    public Stratum(
            double bottom,
            double top,
            double centre,
            double reach,
            List<Complex> series,
            Complex density,
            boolean smooth) {
        this(bottom, top, centre, reach, series, density, smooth, false);
    }

    /** A few steps of arithmetic lose so many units in the last place. */
    private static final int ROUNDINGS = 16;

    /** A slope's sign is taken over this share of a step. */
    private static final double NUDGE = 1e-4;

    /** A peak's value is then good to ten digits. */
    private static final int PEAK_HALVINGS = 16;

    /** k² runs evenly between two finite heights. */
    public static Stratum linear(double bottom, double top, Complex first, Complex last, double density) {
        List<Complex> series = first.equals(last)
                ? List.of(first)
                : List.of(first.plus(last).div(2), last.minus(first).div(2));
        return new Stratum(bottom, top, (bottom + top) / 2, (top - bottom) / 2, series, Complex.of(density), false);
    }

    /** All that is above (1) or below (−1) a height, at which k² has a value and a gradient. */
    public static Stratum beyond(double height, int side, Complex value, double gradient, double density) {
        List<Complex> series = gradient == 0 ? List.of(value) : List.of(value, Complex.of(gradient));
        double far = side * Double.POSITIVE_INFINITY;
        return new Stratum(Math.min(height, far), Math.max(height, far), height, 1, series, Complex.of(density), false);
    }

    public boolean isEndless() {
        return Double.isInfinite(top - bottom);
    }

    /** Whether k² is of degree one at most. */
    public boolean isLinear() {
        return series.size() <= 2;
    }

    /** Whether two heights differ only by the rounding of numbers of some size. */
    public static boolean isSameHeight(double first, double second, double size) {
        return Math.abs(first - second) <= ROUNDINGS * Math.ulp(size);
    }

    public Stratum between(double low, double high) {
        return withEnds(Math.max(bottom, low), Math.min(top, high));
    }

    Stratum withEnds(double low, double high) {
        return new Stratum(low, high, centre, reach, series, density, smooth, graded);
    }

    public Stratum abruptly() {
        return new Stratum(bottom, top, centre, reach, series, density, false, graded);
    }

    Stratum smoothly() {
        return new Stratum(bottom, top, centre, reach, series, density, true, graded);
    }

    public Stratum shifted(Complex shift, Complex newDensity) {
        Require.that(!graded, "in a graded index with the polarisation H, k² cannot be shifted");
        List<Complex> moved = new ArrayList<>(series);
        moved.set(0, series.get(0).plus(shift));
        return new Stratum(bottom, top, centre, reach, List.copyOf(moved), newDensity, smooth);
    }

    /** With k² times a factor. */
    public Stratum scaled(Complex factor) {
        return new Stratum(
                bottom,
                top,
                centre,
                reach,
                series.stream().map(term -> term.times(factor)).toList(),
                density,
                smooth,
                graded);
    }

    /** With the density n², given the k² of a vacuum. */
    Stratum magnetic(double vacuum) {
        return new Stratum(bottom, top, centre, reach, series, at(centre).div(vacuum), smooth, series.size() > 1);
    }

    public Complex densityAt(double y) {
        return graded ? density.times(at(y)).div(at(centre)) : density;
    }

    /** With the k² of one height throughout. */
    Stratum frozenAt(double y) {
        return new Stratum(bottom, top, centre, reach, List.of(at(y)), density, smooth);
    }

    public Complex at(double y) {
        double x = series.size() == 1 ? 0 : (y - centre) / reach, re = 0, im = 0, lastRe = 0, lastIm = 0;
        for (int k = series.size() - 1; k > 0; k--) {
            double nextRe = 2 * x * re - lastRe + series.get(k).re(),
                    nextIm = 2 * x * im - lastIm + series.get(k).im();
            lastRe = re;
            lastIm = im;
            re = nextRe;
            im = nextIm;
        }
        return new Complex(
                x * re - lastRe + series.get(0).re(),
                x * im - lastIm + series.get(0).im());
    }

    public Complex slope(double y) {
        // The derivative of Tₙ is n·Uₙ₋₁, which has the same recurrence.
        double x = series.size() == 1 ? 0 : (y - centre) / reach, re = 0, im = 0, lastRe = 0, lastIm = 0;
        for (int k = series.size() - 1; k > 0; k--) {
            double nextRe = 2 * x * re - lastRe + k * series.get(k).re(),
                    nextIm = 2 * x * im - lastIm + k * series.get(k).im();
            lastRe = re;
            lastIm = im;
            re = nextRe;
            im = nextIm;
        }
        return series.size() == 1 ? Complex.ZERO : new Complex(re / reach, im / reach);
    }

    /** Its real part, for a gradient that becomes part of a medium. Studies hash those, so its rounding must never change. */
    public double gradient(double y) {
        return series.size() == 1 ? 0 : taylor(y, 1)[1].re();
    }

    /** The coefficients of k²(y + step·t) in powers of t, by Clenshaw's recurrence on polynomials. */
    public Complex[] taylor(double y, double step) {
        int size = series.size();
        double x = size == 1 ? 0 : (y - centre) / reach, stride = step / reach;
        Complex[] current = new Complex[size], last = new Complex[size];
        Arrays.fill(current, Complex.ZERO);
        Arrays.fill(last, Complex.ZERO);
        for (int k = size - 1; k >= 0; k--) {
            for (int i = 0; i < size - k; i++) {
                Complex times = current[i].times(x).plus(i == 0 ? Complex.ZERO : current[i - 1].times(stride));
                last[i] = times.times(k == 0 ? 1 : 2).minus(last[i]).plus(i == 0 ? series.get(k) : Complex.ZERO);
            }
            Complex[] next = last;
            last = current;
            current = next;
        }
        return current;
    }

    /** Heights that show what it is like. A half-space has only its centre. */
    public DoubleStream samples() {
        if (isEndless()) {
            return DoubleStream.of(centre);
        }
        int steps = Math.max(1, 2 * series.size() - 3);
        return IntStream.rangeClosed(0, steps).mapToDouble(j -> bottom + (top - bottom) * j / steps);
    }

    /** The greatest of a function that is as smooth as k², between two finite heights. A peak between samples is followed up. */
    double greatest(double from, double to, DoubleUnaryOperator function) {
        double first = function.applyAsDouble(from);
        if (from == to || isLinear()) {
            return from == to ? first : Math.max(first, function.applyAsDouble(to));
        }
        int steps = 1 + (int) Math.min(2 * series.size(), series.size() * (to - from) / reach);
        double step = (to - from) / steps, greatest = first;
        boolean rising = function.applyAsDouble(from + NUDGE * step) > first;
        for (int j = 1; j <= steps; j++) {
            double y = j == steps ? to : from + j * step, own = function.applyAsDouble(y);
            boolean next = function.applyAsDouble(y - NUDGE * step) < own;
            greatest = Math.max(greatest, rising && !next ? Math.max(own, peak(y - step, y, function)) : own);
            rising = next;
        }
        return greatest;
    }

    private static double peak(double from, double to, DoubleUnaryOperator function) {
        double step = (to - from) / 2, y = from + step;
        for (int halving = 0; halving < PEAK_HALVINGS; halving++) {
            step /= 2;
            y += function.applyAsDouble(y + step / 2) > function.applyAsDouble(y - step / 2) ? step : -step;
        }
        return function.applyAsDouble(y);
    }

    /** The inverse of the shortest length over which k² changes enough to matter, at a height. */
    public double variation(double y) {
        Complex[] powers = taylor(y, 1);
        double largest = 0;
        for (int n = 1; n < powers.length; n++) {
            largest = Math.max(largest, Math.pow(powers[n].abs(), 1.0 / (n + 2)) * Math.max(1, n / 6.0));
        }
        return largest;
    }

    Description describe() {
        return Description.of("Stratum")
                .with("bottom", bottom)
                .with("top", top)
                .with("centre", centre)
                .with("reach", reach)
                .with("series", series)
                .with("density", density.im() == 0 ? (Object) density.re() : density)
                .with("smooth", smooth)
                .with("graded", graded);
    }
}
