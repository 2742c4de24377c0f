package org.stratawave.internal.kernel.depth;

import java.util.Arrays;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/** The {@link Minors} in a uniform solid, in closed form. Moduli are over ω². See "The minors" in docs/method/solids.md. */
final class UniformSolid {
    /** Of the series for a layer that is under a radian thick. */
    private static final int TERMS = 11;

    /** The two eigenvalues are told apart if they differ by this share of the greater. */
    private static final double DISTINCT = 0.3;

    final Complex compression;
    final Complex shear;
    private final Complex density;
    private final Complex rigidity;

    /** 1/μ, 1/(λ + 2μ), λ/(λ + 2μ), and the modulus of a plate. */
    private final Complex compliance;

    private final Complex longCompliance;
    private final Complex ratio;
    private final Complex plate;

    /** Given the two k². */
    UniformSolid(Complex compression, Complex shear, Complex density) {
        this.compression = compression;
        this.shear = shear;
        this.density = density;
        Complex share = compression.div(shear);
        rigidity = density.div(shear);
        compliance = shear.div(density);
        longCompliance = compression.div(density);
        ratio = Complex.ONE.minus(share.times(2));
        plate = rigidity.times(4).times(Complex.ONE.minus(share));
    }

    /** Those of the two waves that decay at the rates p and s. */
    Minors halfSpace(Complex square, Complex p, Complex s) {
        Complex product = p.times(s), sum = square.plus(product), direct = square.minus(product);
        // ξ² − ps cancels at large ξ, and its other form does not.
        Complex excess = ComplexMath.modulus(sum) <= ComplexMath.modulus(direct)
                ? direct
                : square.times(compression.plus(shear))
                        .minus(compression.times(shear))
                        .times(ComplexMath.inverse(sum));
        Complex twice = rigidity.times(excess).times(2);
        return new Minors(
                excess.unaryMinus(),
                density.minus(twice),
                density.times(s),
                density.times(p).unaryMinus(),
                rigidity.times(square)
                        .times(2)
                        .times(twice.minus(density.times(2)))
                        .plus(density.times(density)));
    }

    /** Those at the near face of a layer, over exp((p + s)·thickness). Neither rate has a negative real part. */
    Minors across(Minors far, Complex square, Complex p, Complex s, double thickness) {
        Complex sum = p.plus(s), difference = p.minus(s), gap = shear.minus(compression);
        // Their product is known, which gives the smaller of the two without cancellation.
        if (ComplexMath.modulus(sum) > ComplexMath.modulus(difference)) {
            difference = gap.times(ComplexMath.inverse(sum));
        } else {
            sum = gap.times(ComplexMath.inverse(difference));
        }
        Complex[] f =
                functions(p.times(thickness), s.times(thickness), sum.times(thickness), difference.times(thickness));
        MinorCoupling c = new MinorCoupling(
                square, -thickness, difference.times(difference).times(thickness * thickness));
        Jet own = new Jet(far.us(), far.wt()), driven = c.ofEven(far.uw(), far.ut(), far.ts());
        Jet ownRest = c.rest(own), drivenRest = c.rest(driven);
        Jet odd = own.times(f[0])
                .plus(ownRest.times(f[1]))
                .plus(driven.times(f[2]))
                .plus(drivenRest.times(f[3]));
        Complex[] change = c.ofOdd(own.times(f[2])
                .plus(ownRest.times(f[3]))
                .plus(driven.times(f[4]))
                .plus(drivenRest.times(f[5])));
        return new Minors(
                change[0].plus(far.uw().times(f[6])),
                change[1].plus(far.ut().times(f[6])),
                odd.value(),
                odd.slope(),
                change[2].plus(far.ts().times(f[6])));
    }

    /** The derivatives of the three minors that are even in depth come from the two that are odd, and conversely. They are times a step. */
    private final class MinorCoupling {
        private final Complex square;
        private final Complex stiffness;
        private final double step;
        private final Complex eigenvalue;

        MinorCoupling(Complex square, double step, Complex eigenvalue) {
            this.square = square;
            this.step = step;
            this.eigenvalue = eigenvalue;
            stiffness = plate.times(square).minus(density);
        }

        Jet ofEven(Complex uw, Complex ut, Complex ts) {
            Complex twice = square.times(ut).times(2);
            return new Jet(
                    twice.plus(compliance.times(ts)).minus(density.times(uw)).times(step),
                    ratio.times(twice)
                            .minus(longCompliance.times(ts))
                            .minus(stiffness.times(uw))
                            .times(step));
        }

        Complex[] ofOdd(Jet odd) {
            Complex us = odd.value().times(step), wt = odd.slope().times(step);
            return new Complex[] {
                longCompliance.times(us).minus(compliance.times(wt)),
                wt.plus(ratio.times(us)).unaryMinus(),
                stiffness.times(us).plus(density.times(wt))
            };
        }

        /** The second derivative, less the eigenvalue's part. */
        Jet rest(Jet odd) {
            Complex[] even = ofOdd(odd);
            return ofEven(even[0], even[1], even[2]).plus(odd.times(eigenvalue.unaryMinus()));
        }
    }

    /**
     * For cosh z, (sinh z)/z and (cosh z − 1)/z² in turn: the value at the difference of p and s, and the divided difference in z² between that and
     * their sum. Last comes 1. All are over the exponential of the sum.
     */
    private static Complex[] functions(Complex p, Complex s, Complex sum, Complex difference) {
        double larger = Math.max(ComplexMath.modulus(sum), ComplexMath.modulus(difference));
        Complex unit = ComplexMath.exp(sum.unaryMinus());
        if (larger < 1) {
            return series(sum.times(sum), difference.times(difference), unit);
        }
        boolean turned = difference.re() < 0;
        Complex[] low =
                scaled(turned ? difference.unaryMinus() : difference, ComplexMath.exp((turned ? p : s).times(-2)));
        Complex spread = p.times(s).times(4);
        if (ComplexMath.modulus(spread) > DISTINCT * larger * larger) {
            Complex[] high = scaled(sum, Complex.ONE);
            Complex over = ComplexMath.inverse(spread);
            return new Complex[] {
                low[0],
                high[0].minus(low[0]).times(over),
                low[1],
                high[1].minus(low[1]).times(over),
                low[2],
                high[2].minus(low[2]).times(over),
                unit
            };
        }
        Complex sinhP = ComplexMath.scaledSinhc(p),
                sinhS = ComplexMath.scaledSinhc(s),
                both = sinhP.times(sinhS).div(2);
        Complex coshP = Complex.ONE.minus(sinhP.times(p)), coshS = Complex.ONE.minus(sinhS.times(s));
        Complex over = ComplexMath.inverse(sum.times(difference));
        return new Complex[] {
            low[0],
            both,
            low[1],
            coshP.times(sinhS).minus(coshS.times(sinhP)).times(over).div(2),
            low[2],
            p.times(p)
                    .plus(s.times(s))
                    .times(both)
                    .minus(coshP.times(coshS))
                    .plus(unit)
                    .times(over)
                    .times(over),
            unit
        };
    }

    /** The three functions, over exp z and times a factor. */
    private static Complex[] scaled(Complex z, Complex factor) {
        Complex half = ComplexMath.scaledSinhc(z.div(2)),
                sinh = half.times(Complex.ONE.minus(half.times(z).div(2)));
        return new Complex[] {
            Complex.ONE.minus(sinh.times(z)).times(factor),
            sinh.times(factor),
            half.times(half).times(factor).div(2)
        };
    }

    private static Complex[] series(Complex high, Complex low, Complex unit) {
        Complex[] f = new Complex[7];
        Arrays.fill(f, Complex.ZERO);
        f[6] = unit;
        Complex power = unit, divided = Complex.ZERO;
        double factor = 1;
        for (int n = 0; n < TERMS; n++) {
            for (int k = 0; k < 3; k++) {
                f[2 * k] = f[2 * k].plus(power.times(factor));
                f[2 * k + 1] = f[2 * k + 1].plus(divided.times(factor));
                factor /= k < 2 ? 2 * n + k + 1 : 1;
            }
            divided = divided.times(high).plus(power);
            power = power.times(low);
        }
        return f;
    }
}
