package org.stratawave.internal.topology;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Condition;
import org.stratawave.value.Complex;

/**
 * The exponents λ of the singularities r^λ·f(θ) where wedges of different densities meet. They are the eigenvalues of a
 * Sturm–Liouville problem in θ, so Prüfer's phase tells whether any lies below a bound. See "Regions" in docs/method/equations.md.
 */
final class WedgeExponents {
    /** The phases with which a wave may set out round a vertex that no face touches. */
    private static final int TRIAL_PHASES = 16;

    /**
     * A sector that waves fill.
     *
     * @param first the condition on its clockwise side, or null if waves pass there
     * @param last that on its other side
     */
    record Wedge(
            double angle,
            Complex density,
            Condition.@Nullable Impenetrable first,
            Condition.@Nullable Impenetrable last) {}

    private WedgeExponents() {}

    /** Whether a positive exponent is below a bound, given the wedges in anticlockwise order. */
    static boolean anyBelow(double bound, List<Wedge> wedges) {
        if (wedges.stream().allMatch(wedge -> wedge.first == null)) {
            return IntStream.range(0, TRIAL_PHASES)
                    .mapToDouble(k -> Math.PI * k / TRIAL_PHASES)
                    .anyMatch(start -> march(bound, wedges, 0, start) - start >= 2 * Math.PI);
        }
        for (int k = 0; k < wedges.size(); k++) {
            if (wedges.get(k).first != null) {
                int last = k;
                while (wedges.get(last % wedges.size()).last == null) {
                    last++;
                }
                // f is sin(phase), so a soft face has a whole number of half turns, and any other an odd quarter.
                double start = wedges.get(k).first instanceof Condition.Soft ? 0 : Math.PI / 2;
                double end = wedges.get(last % wedges.size()).last instanceof Condition.Soft
                        ? Math.PI
                        : start > 0 ? 1.5 * Math.PI : Math.PI / 2;
                if (march(bound, wedges, k, start) > end) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether real densities of both signs give an exponent iη. Such a wave runs into the vertex for ever, and has infinite energy. Only a vertex that waves
     * pass all round is tried.
     */
    static boolean anyImaginary(List<Wedge> wedges) {
        if (wedges.stream().anyMatch(wedge -> wedge.first != null || wedge.density.im() != 0)) {
            return false;
        }
        return DoubleStream.iterate(1e-3, eta -> eta < 100, eta -> 1.1 * eta)
                        .mapToObj(eta -> traceLessTwo(eta, wedges) > 0)
                        .distinct()
                        .count()
                > 1;
    }

    /** Of the matrix that carries f and f′/density once round. It vanishes if a solution returns to itself. */
    private static double traceLessTwo(double eta, List<Wedge> wedges) {
        double a = 1, b = 0, c = 0, d = 1;
        for (Wedge wedge : wedges) {
            double cosh = Math.cosh(eta * wedge.angle),
                    up = Math.sinh(eta * wedge.angle) * wedge.density.re(),
                    down = Math.sinh(eta * wedge.angle) / wedge.density.re();
            double nextA = cosh * a + up * c, nextB = cosh * b + up * d;
            c = down * a + cosh * c;
            d = down * b + cosh * d;
            a = nextA;
            b = nextB;
        }
        return a + d - 2;
    }

    /** The phase at the next face, or else after a whole turn. */
    private static double march(double exponent, List<Wedge> wedges, int first, double start) {
        double phase = start;
        for (int k = first; k < first + wedges.size(); k++) {
            Wedge wedge = wedges.get(k % wedges.size());
            phase += exponent * wedge.angle;
            if (wedge.last != null) {
                break;
            }
            // f and f′/density are continuous.
            double turns = Math.PI * Math.rint(phase / Math.PI);
            double ratio = wedge.density.abs()
                    / wedges.get((k + 1) % wedges.size()).density.abs();
            phase = turns + Math.atan(ratio * Math.tan(phase - turns));
        }
        return phase;
    }
}
