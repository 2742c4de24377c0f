package org.stratawave.internal.kernel.wall;

import java.util.Comparator;
import java.util.List;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * Where the reflection's integral over ξ is divided, and where its poles and branch points end.
 *
 * @param at ξ₀. Below it the integral is a sum of products; above, it is a series of exponential integrals.
 * @param clear from this ξ on the real axis is free of singularities
 * @param wavenumber k̃, which bounds |k| near the walls
 */
record ReflectionSplit(double at, double clear, double wavenumber) {
    /** The amplitudes' singularities are this many times nearer 0 than ξ₀ is. More needs more nodes near walls. */
    static final double MARGIN = 2.5;
    /** Waves above the split have fallen to rounding level after this many of their lengths 1/ξ₀. */
    static final double STRIP = 38;

    /** Over that strip k² changes by at most this many ℓ². */
    private static final double VARIATION = 6;
    /** A pole this far out, in units of ξ₀, is divided out of the amplitude: the recurrence for it is then stable. */
    private static final double DIVIDED_OUT = 0.46;
    /** How far a pole must keep from ξ₀ and from {@link #clear}, as a ratio. */
    private static final double KEEP_OFF = 1.3;

    static ReflectionSplit of(LinearMedium medium, List<Wall> walls) {
        double airy = medium.airyScale() * medium.airyScale(), largest = 0;
        for (Wall wall : walls) {
            largest = Math.max(largest, Math.abs(medium.squaredWavenumber(wall.height())));
        }
        double wavenumber = Math.sqrt(largest + VARIATION * airy), at = MARGIN * wavenumber;
        if (walls.size() == 2) {
            // Then no wave above the split meets both walls.
            at = Math.max(at, STRIP / walls.get(0).gap(walls.get(1).height()));
        }
        // A wave has tunnelled to rounding level by 16ℓ² past its turning point.
        double clear = Math.sqrt(KEEP_OFF * KEEP_OFF * largest + 16 * airy);
        List<Wall> reacting = walls.stream()
                .filter(wall -> wall.lambda() != null && wall.lambda().abs() > 0)
                .sorted(Comparator.comparingDouble(wall -> pole(medium, wall).abs()))
                .toList();
        for (int round = 0; round < reacting.size(); round++) {
            for (Wall wall : reacting) {
                Complex pole = pole(medium, wall);
                double size = Math.sqrt(pole.abs() * pole.abs() + VARIATION * airy);
                at = pole.abs() < DIVIDED_OUT * at ? Math.max(at, MARGIN * size) : at;
                at = pole.minus(at).abs() < (1 - 1 / KEEP_OFF) * at ? KEEP_OFF * 1.05 * size : at;
                // Two such walls guide waves that neither would alone.
                clear = walls.size() == 2
                        ? Double.POSITIVE_INFINITY
                        : pole.re() > 0 ? Math.max(clear, KEEP_OFF * size) : clear;
            }
        }
        return new ReflectionSplit(at, Math.min(clear, at), wavenumber);
    }

    /** The ξ at which γ = iλ, but for the gradient. With a positive real part it is a surface wave's. */
    static Complex pole(LinearMedium medium, Wall wall) {
        Complex lambda = wall.lambda();
        if (lambda == null || lambda.abs() == 0) {
            return Complex.ZERO;
        }
        Complex ratio =
                Complex.of(medium.squaredWavenumber(wall.height())).div(lambda).div(lambda);
        return Complex.I.times(lambda).times(ComplexMath.sqrt(Complex.ONE.minus(ratio)));
    }

    /** Whether a pole is too far out for the amplitude to be smooth with it. */
    boolean mustDivideOut(Complex pole) {
        return pole.abs() >= DIVIDED_OUT * at;
    }
}
