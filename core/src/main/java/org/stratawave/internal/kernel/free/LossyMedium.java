package org.stratawave.internal.kernel.free;

import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.sum.StripSum;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The unbounded uniform medium whose k² has a positive imaginary part. Its Green's function is K₀(γr)/2π, with γ² = −k². */
public record LossyMedium(Complex squared) implements Background {
    /** Nanoseconds for a pair in a sum. */
    private static final double PAIR = 100;

    @Override
    public Green green() {
        Green plain = pairByPair();
        StripSum strips =
                new StripSum(plain, VerticalWaves.profile(new LinearMedium(squared.re(), 0), squared.im()), PAIR);
        return new Green() {
            @Override
            public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
                plain.evaluate(pairs, wanted, result);
            }

            @Override
            public boolean isHomogeneous() {
                return true;
            }

            @Override
            public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
                strips.add(emitters, targets, chosen, result);
            }
        };
    }

    private Green pairByPair() {
        Complex gamma = ComplexMath.sqrt(squared.unaryMinus());
        BesselK bessel = new BesselK(gamma.div(gamma.abs()));
        return (pairs, wanted, result) -> {
            for (int k = 0; k < pairs.size; k++) {
                double dx = pairs.dx[k], dy = pairs.dy[k], square = dx * dx + dy * dy;
                BesselK.BesselValues values = bessel.at(Math.sqrt(square) * ComplexMath.modulus(gamma));
                Complex value = values.zeroth().times(Turns.PER_RADIAN), factor = squared.times(Turns.PER_RADIAN);
                // G′/r.
                Complex radial = values.first().times(factor);
                result.value().set(k, value);
                result.dx().set(k, radial.times(dx));
                result.dy().set(k, radial.times(dy));
                result.sourceDy().set(k, radial.times(-dy));
                if (wanted != Derivatives.FIRST) {
                    radial = wanted == Derivatives.MIXED
                            ? radial
                            : values.firstLessPole().times(factor);
                    Complex along = radial.times(2).plus(squared.times(value)).div(square);
                    result.xx().set(k, along.times(dx * dx).minus(radial));
                    result.xy().set(k, along.times(dx * dy));
                    result.yx().set(k, along.times(dx * dy));
                    result.yy().set(k, along.times(dy * dy).minus(radial));
                }
            }
        };
    }

    @Override
    public Green truncatedGreen() {
        return green();
    }

    @Override
    public Strata strata() {
        return Strata.linear(squared, 0);
    }

    @Override
    public double squaredWavenumber(double y) {
        return squared.re();
    }

    @Override
    public double rate(double firstHeight, double secondHeight) {
        return Math.sqrt(squared.abs());
    }

    @Override
    public double typicalWavenumber(double bottom, double top) {
        return rate(bottom, top);
    }
}
