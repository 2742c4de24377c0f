package org.stratawave.internal.kernel.free;

import org.stratawave.internal.kernel.sum.LinearProfile;
import org.stratawave.internal.numerics.special.ComplexAiry;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The solutions of f″ + (k² − ξ²)f = 0 that are outgoing upwards and downwards, for one ξ in the closed fourth quadrant.
 * Each is an amplitude times exp(−∫γ|dy|), where γ² = ξ² − k². The amplitudes are about 1/√γ, and their Wronskian is 2.
 * Nothing is divided by g, so a weak gradient or none loses no digits.
 */
public final class VerticalWaves implements LinearProfile.Waves {

    private static final Complex TWELFTH_TURN = Complex.polar(1, Math.PI / 6);
    /** A returning wave that has decayed by e to this power is left out. */
    private static final double FAINT = 40;

    private final double gradient;
    private final double scale;
    private final double base;
    private final Complex baseSquare;
    private final Complex baseRate;
    /** 2ζ = 4γ³/3|g| at the base, less whole turns: the exponent of a wave's trip to the turning line and back. */
    private final Complex baseTrip;

    /** The base is any height near those of interest. */
    public VerticalWaves(LinearMedium medium, Complex xi, double base) {
        this(medium, xi, 0, base);
    }

    /** With this imaginary part added to k², which must not be negative. */
    public VerticalWaves(LinearMedium medium, Complex xi, double loss, double base) {
        this.base = base;
        gradient = medium.gradient();
        scale = medium.airyScale();
        Complex square = xi.times(xi).minus(new Complex(0, loss)),
                verticalRate = ComplexMath.sqrt(Complex.of(-medium.squaredWavenumber(base)));
        baseSquare = square.minus(medium.squaredWavenumber(base));
        baseRate = ComplexMath.sqrt(baseSquare);
        // From ξ = 0, so that the large phase there is rounded once for all ξ.
        baseTrip = gradient == 0
                ? Complex.ZERO
                : verticalTrip(medium.squaredWavenumber(base), Math.abs(gradient))
                        .plus(mean(verticalRate, baseRate).times(square).times(2 / Math.abs(gradient)));
    }

    /** The medium with some loss, as a sweep needs it. */
    public static LinearProfile profile(LinearMedium medium, double loss) {
        double energy = medium.energy(), gradient = medium.gradient();
        // At y = 0, k² is exact. Its rounding elsewhere would shift the returning ray's phase by k³/g roundings.
        return new LinearProfile(
                new Complex(energy, loss),
                gradient,
                (xi, base) -> new VerticalWaves(medium, xi, loss, Math.abs(gradient * base) < energy / 2 ? 0 : base));
    }

    /** 4γ³/3|g| for ξ = 0, less whole turns. */
    private static Complex verticalTrip(double squared, double gradient) {
        return squared > 0
                ? new Complex(0, 2 * Math.PI * TableKernel.returnTurns(squared, gradient))
                : Complex.of(-squared * Math.sqrt(-squared) * 4 / (3 * gradient));
    }

    /** γ at a height. */
    public Complex rate(double y) {
        return gradient == 0 ? baseRate : ComplexMath.sqrt(baseSquare.minus(gradient * (y - base)));
    }

    /** ∫γ|dy| between two heights. */
    public Complex exponent(double from, double to) {
        return mean(rate(from), rate(to)).times(Math.abs(to - from));
    }

    /** The mean of γ while γ² runs evenly from one square to another. */
    private static Complex mean(Complex first, Complex last) {
        Complex sum = first.plus(last);
        return sum.re() == 0 && sum.im() == 0
                ? sum
                : sum.minus(first.times(last).times(ComplexMath.inverse(sum))).times(2.0 / 3);
    }

    /** The wave that goes up (1) or down (−1) at a height, with its exponent counted from another. */
    @Override
    public Jet wave(int direction, double from, double y) {
        Complex rate = rate(y), mean = gradient == 0 ? rate : mean(from == base ? baseRate : rate(from), rate);
        return amplitude(direction, y, rate).times(ComplexMath.exp(mean.times(-direction * (y - from))));
    }

    /** The same without its exponent. */
    public Jet amplitude(int direction, double y) {
        return amplitude(direction, y, rate(y));
    }

    private Jet amplitude(int direction, double y, Complex rate) {
        boolean turnsBack = direction * gradient < 0;
        double size = rate.re() * rate.re() + rate.im() * rate.im();
        if (size < ComplexAiry.FAR * scale * scale) {
            return nearTurning(direction, rate.div(scale), turnsBack);
        }
        Complex inverse = ComplexMath.inverse(rate);
        Complex small = inverse.times(inverse).times(inverse).times(1.5 * Math.abs(gradient));
        Jet series = ComplexAiry.series(turnsBack ? small.unaryMinus() : small);
        if (turnsBack && rate.im() * rate.im() > 3 * rate.re() * rate.re()) {
            Complex trip = baseTrip.minus(mean(baseRate, rate).times(Math.copySign(2, gradient) * (y - base)));
            if (trip.re() > -FAINT) {
                series = series.plus(ComplexAiry.series(small)
                        .chained(Complex.of(-1))
                        .times(ComplexMath.exp(trip).times(new Complex(0, -1))));
            }
        }
        return series.chained(rate.times(-direction)).times(ComplexMath.sqrt(inverse));
    }

    /** By Ai(z) towards the turning line and Bi(z) + i·Ai(z) away from it, given the root of z. */
    private Jet nearTurning(int direction, Complex root, boolean turnsBack) {
        Complex z = root.times(root), zeta = z.times(root).times(2.0 / 3);
        double norm = 2 * Math.sqrt(Math.PI / scale);
        return turnsBack
                ? ComplexAiry.near(z)
                        .chained(Complex.of(direction * scale))
                        .times(ComplexMath.exp(zeta).times(norm))
                : ComplexAiry.near(z.times(ComplexAiry.THIRD_TURN))
                        .chained(ComplexAiry.THIRD_TURN.times(-direction * scale))
                        .times(ComplexMath.exp(zeta.unaryMinus())
                                .times(TWELFTH_TURN)
                                .times(norm));
    }
}
