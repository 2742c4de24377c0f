package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Turns a formula for k² into strata that match it to rounding. It finds the formula's kinks and jumps by halving. */
public final class ProfileFit {
    private static final int SAMPLES = 20;
    private static final Chebyshev RULE = new Chebyshev(SAMPLES);
    /** The share of k² that a formula's own rounding explains. */
    private static final double NOISE = 4e-15;
    /** The fit is compared with the formula at so many equal steps, so that a narrow feature is seen. */
    private static final int CHECKS = 4096;

    private static final int MOST_STRATA = 20_000;
    /** A stratum thinner than this share of a step is chasing noise. */
    private static final double THINNEST = 1e-9;

    private final DoubleFunction<Complex> formula;
    private final double start;
    private final double step;
    private final Complex[] checks;
    private final double noise;

    private ProfileFit(DoubleFunction<Complex> formula, double bottom, double top) {
        this.formula = formula;
        start = bottom;
        step = (top - bottom) / CHECKS;
        checks = IntStream.range(0, CHECKS)
                .mapToObj(j -> formula.apply(bottom + (j + 0.5) * step))
                .toArray(Complex[]::new);
        noise = NOISE * Stream.of(checks).mapToDouble(Complex::abs).max().orElse(0);
    }

    public static List<Stratum> of(DoubleFunction<Complex> formula, double bottom, double top, double density) {
        return new ProfileFit(formula, bottom, top).strata(bottom, top, density);
    }

    /** Marches up, each time as far as one series reaches. */
    private List<Stratum> strata(double bottom, double top, double density) {
        List<Stratum> strata = new ArrayList<>();
        for (double from = bottom; from < top; ) {
            Stratum next = longest(from, top, density);
            Require.that(
                    next != null && strata.size() < MOST_STRATA,
                    "the profile's formula is too rough near y = " + (float) from
                            + ": it is noisy, or it or its slope is infinite. Start clear of that height, or give a table");
            Stratum own = Objects.requireNonNull(next);
            strata.add(!strata.isEmpty() && goesOn(strata.get(strata.size() - 1), own) ? own.smoothly() : own);
            from = own.top();
        }
        return strata;
    }

    private @Nullable Stratum longest(double from, double top, double density) {
        Stratum whole = fit(from, top, density);
        if (whole != null) {
            return whole;
        }
        double end = Bisection.lastWhere(from, top, to -> fit(from, to, density) != null);
        // Where the series only just reaches, stop short; at a kink it reaches with ease, and no further.
        Stratum last = end > from ? fit(from, end, density) : null;
        boolean abrupt = last != null
                && fit(end - (end - from) * 0.01, Math.min(top, end + (end - from) * 0.01), density) == null;
        Stratum shorter = abrupt || last == null ? null : fit(from, from + 0.7 * (end - from), density);
        return end - from < THINNEST * step ? null : shorter != null ? shorter : last;
    }

    private boolean goesOn(Stratum below, Stratum above) {
        double y = above.bottom(), span = 0.01 * Math.min(below.reach(), above.reach());
        return fit(y - span, y + span, 1) != null;
    }

    /** Null if one series does not reach rounding level. Its ends are checked from just inside. */
    private @Nullable Stratum fit(double from, double to, double density) {
        double centre = (from + to) / 2, reach = (to - from) / 2;
        double[] re = new double[SAMPLES], im = new double[SAMPLES];
        for (int j = 0; j < SAMPLES; j++) {
            Complex value = formula.apply(centre + reach * RULE.node(j));
            re[j] = value.re();
            im[j] = value.im();
        }
        double[] real = RULE.coefficients(re), imaginary = RULE.coefficients(im);
        int size = SAMPLES;
        while (size > 1 && Math.hypot(real[size - 1], imaginary[size - 1]) <= noise) {
            size--;
        }
        Stratum stratum = new Stratum(
                from,
                to,
                centre,
                reach,
                IntStream.range(0, size)
                        .mapToObj(k -> new Complex(real[k], imaginary[k]))
                        .toList(),
                Complex.of(density),
                false);
        double allowed = 8 * noise, inset = 64 * Math.ulp(Math.abs(centre) + reach) + 1e-11 * reach;
        if (size > SAMPLES - 3
                || DoubleStream.of(from + inset, to - inset)
                        .anyMatch(y -> stratum.at(y).minus(formula.apply(y)).abs() > allowed)) {
            return null;
        }
        for (int j = (int) Math.max(0, Math.ceil((from - start) / step));
                j < checks.length && start + (j + 1) * step < to;
                j++) {
            if (stratum.at(start + (j + 0.5) * step).minus(checks[j]).abs() > allowed) {
                return null;
            }
        }
        return stratum;
    }
}
