package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/**
 * A range of heights in which k² is one polynomial and the density is constant. Either end may be infinite.
 *
 * @param series Chebyshev's, in (y − centre)/reach
 * @param smooth whether it goes on from the stratum below with no kink
 */
public record Stratum(
        double bottom, double top, double centre, double reach, List<Complex> series, Complex density, boolean smooth) {
    /** A few steps of arithmetic lose so many units in the last place. */
    private static final int ROUNDINGS = 16;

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
        return new Stratum(low, high, centre, reach, series, density, smooth);
    }

    public Stratum abruptly() {
        return new Stratum(bottom, top, centre, reach, series, density, false);
    }

    Stratum smoothly() {
        return new Stratum(bottom, top, centre, reach, series, density, true);
    }

    public Stratum shifted(Complex shift, Complex newDensity) {
        List<Complex> moved = new ArrayList<>(series);
        moved.set(0, series.get(0).plus(shift));
        return new Stratum(bottom, top, centre, reach, List.copyOf(moved), newDensity, smooth);
    }

    /** With k² times a factor. */
    public Stratum scaled(double factor) {
        return new Stratum(
                bottom,
                top,
                centre,
                reach,
                series.stream().map(term -> term.times(factor)).toList(),
                density,
                smooth);
    }

    public Complex at(double y) {
        double x = series.size() == 1 ? 0 : (y - centre) / reach;
        Complex current = Complex.ZERO, last = Complex.ZERO;
        for (int k = series.size() - 1; k > 0; k--) {
            Complex next = current.times(2 * x).minus(last).plus(series.get(k));
            last = current;
            current = next;
        }
        return current.times(x).minus(last).plus(series.get(0));
    }

    public Complex slope(double y) {
        return series.size() == 1 ? Complex.ZERO : taylor(y, 1)[1];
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

    /** Heights that show what a finite stratum is like. */
    public DoubleStream samples() {
        int steps = sampleSteps();
        return IntStream.rangeClosed(0, steps).mapToDouble(j -> bottom + (top - bottom) * j / steps);
    }

    int sampleSteps() {
        return Math.max(1, 2 * series.size() - 3);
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
                .with("smooth", smooth);
    }
}
