package org.stratawave.internal.kernel.wall;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The part of one wall's reflection with ξ above the {@link ReflectionSplit}. It holds the image's singularity. */
final class ReflectionTail {
    private static final ThreadLocal<TailScratch> OWN =
            ThreadLocal.withInitial(() -> new TailScratch(new TailIntegrals(), new TailSeries.SeriesValues()));

    private record TailScratch(TailIntegrals integrals, TailSeries.SeriesValues amplitude) {}

    /** The pole of the source's mirror image, which has the sign of the reflection at large ξ. */
    private record Image(Wall wall) implements HypersingularPart {
        @Override
        public Point vortex(DoubleDoublePoint target, double dx, double dy, double lean) {
            double fromImage = wall.up() * Math.max(0, 2 * wall.gap(target) - wall.up() * dy);
            return HypersingularPart.DIRECT.vortex(target, dx, fromImage, lean).times(wall.isSoft() ? 1 : -1);
        }
    }

    /** The part that is an amplitude over ξ − p, in units of ξ₀. */
    private record Divided(TailSeries series, Complex pole) {}

    private final Wall wall;
    private final double unit;
    /** The part that is an amplitude over ξ. */
    private final TailSeries plain;

    private final @Nullable Divided divided;

    /** For waves that are 1 at the wall, the coefficient is 1/(Γ − iλ) less 1/(Γ + Γ of the wave that arrives). */
    ReflectionTail(LinearMedium medium, Wall wall, ReflectionSplit split) {
        this.wall = wall;
        unit = split.at();
        EvanescentWave wave = new EvanescentWave(
                medium.squaredWavenumber(wall.height()) / (unit * unit),
                wall.up() * medium.gradient() / Math.pow(unit, 3));
        DoubleFunction<Complex> gamma = xi -> Complex.of(Math.sqrt(xi * xi - wave.squared()));
        DoubleFunction<Complex> soft =
                xi -> Complex.of(-xi).div(wave.rate(gamma.apply(xi), 1).plus(wave.rate(gamma.apply(xi), -1)));
        Complex lambda = wall.lambda(),
                root = lambda == null ? Complex.ZERO : lambda.times(Complex.I).div(unit);
        if (lambda == null || split.mustDivideOut(ReflectionSplit.pole(medium, wall))) {
            plain = new TailSeries(wave, soft, -0.5);
            divided = lambda == null ? null : divided(wave, gamma, wave.gammaFor(root));
        } else {
            plain = new TailSeries(
                    wave,
                    xi -> soft.apply(xi)
                            .plus(Complex.of(xi)
                                    .div(wave.rate(gamma.apply(xi), 1).minus(root))),
                    0.5);
            divided = null;
        }
    }

    /** The amplitude is (ξ − p)/(Γ − iλ), in a form that does not cancel near p. */
    private static Divided divided(EvanescentWave wave, DoubleFunction<Complex> gamma, Complex atPole) {
        Complex pole = atPole.times(ComplexMath.sqrt(
                Complex.of(wave.squared()).div(atPole).div(atPole).plus(1)));
        DoubleFunction<Complex> factor =
                xi -> gamma.apply(xi).plus(atPole).div(pole.plus(xi)).div(wave.rateQuotient(gamma.apply(xi), atPole));
        return new Divided(new TailSeries(wave, factor, 1), pole);
    }

    HypersingularPart image() {
        return new Image(wall);
    }

    /** Whether a point is near enough to the wall to have a share in this. */
    boolean reaches(DoubleDoublePoint point) {
        return wall.gap(point) * unit < ReflectionSplit.STRIP;
    }

    /** Adds to the columns that are wanted. */
    void add(Pairs pairs, Derivatives wanted, GreenValues result) {
        TailScratch own = OWN.get();
        for (int k = 0; k < pairs.size; k++) {
            double s = Math.max(0, unit * wall.up() * pairs.sumAbove(wall.height(), k));
            if (s < ReflectionSplit.STRIP) {
                double delta = unit * wall.up() * pairs.dy[k];
                own.integrals.evaluate(s, unit * pairs.dx[k], wanted == Derivatives.MIXED_LESS_POLES);
                plain.evaluate(s, delta, wanted, own.amplitude);
                contract(
                        own.amplitude,
                        own.integrals.cosine.re(),
                        own.integrals.sine.re(),
                        Complex.ONE,
                        wanted,
                        result,
                        k);
                if (divided != null) {
                    own.integrals.divideBy(divided.pole);
                    divided.series.evaluate(s, delta, wanted, own.amplitude);
                    contract(
                            own.amplitude,
                            own.integrals.cosine.re(),
                            own.integrals.sine.re(),
                            Complex.ONE,
                            wanted,
                            result,
                            k);
                    contract(
                            own.amplitude,
                            own.integrals.cosine.im(),
                            own.integrals.sine.im(),
                            Complex.I,
                            wanted,
                            result,
                            k);
                }
            } else if (wanted == Derivatives.MIXED_LESS_POLES) {
                takeAwayPole(new Complex(s / unit, -pairs.dx[k]), result, k);
            }
        }
    }

    /** Where the tail is nothing, the image's pole must be left out all the same. */
    private void takeAwayPole(Complex fromImage, GreenValues result, int pair) {
        Complex pole =
                ComplexMath.inverse(fromImage.times(fromImage)).times((wall.isSoft() ? 1 : -1) * Turns.PER_RADIAN);
        result.xx().re()[pair] += pole.re();
        result.yy().re()[pair] += pole.re();
        result.xy().re()[pair] += wall.up() * pole.im();
        result.yx().re()[pair] -= wall.up() * pole.im();
    }

    /** Each derivative of exp(−ξs)·cos(ξx) lowers the order of the integrals by one. */
    private void contract(
            TailSeries.SeriesValues a,
            double[] cos,
            double[] sin,
            Complex factor,
            Derivatives wanted,
            GreenValues result,
            int pair) {
        Complex plainly = factor.div(Math.PI), once = plainly.times(unit), twice = once.times(unit);
        Complex bySum = dot(a.bySum(), cos, 2).minus(dot(a.plain(), cos, 1)),
                byDifference = dot(a.byDifference(), cos, 2);
        result.value().add(pair, dot(a.plain(), cos, 2).times(plainly));
        result.dx().add(pair, dot(a.plain(), sin, 1).times(once).unaryMinus());
        result.dy().add(pair, bySum.plus(byDifference).times(once).times(wall.up()));
        result.sourceDy().add(pair, bySum.minus(byDifference).times(once).times(wall.up()));
        if (wanted != Derivatives.FIRST) {
            Complex steepest = dot(a.plain(), cos, 0);
            Complex skewSum = dot(a.bySum(), sin, 1).minus(dot(a.plain(), sin, 0)),
                    skewDifference = dot(a.byDifference(), sin, 1);
            result.xx().add(pair, steepest.times(twice));
            result.xy().add(pair, skewDifference.minus(skewSum).times(twice).times(wall.up()));
            result.yx().add(pair, skewDifference.plus(skewSum).times(twice).times(wall.up()));
            result.yy()
                    .add(
                            pair,
                            dot(a.mixed(), cos, 2)
                                    .minus(dot(a.bySum(), cos, 1).times(2))
                                    .plus(steepest)
                                    .times(twice));
        }
    }

    private static Complex dot(Column amplitude, double[] integrals, int first) {
        double re = 0, im = 0;
        for (int n = 0; n < TailSeries.POWERS; n++) {
            re += amplitude.re()[n] * integrals[first + n];
            im += amplitude.im()[n] * integrals[first + n];
        }
        return new Complex(re, im);
    }
}
