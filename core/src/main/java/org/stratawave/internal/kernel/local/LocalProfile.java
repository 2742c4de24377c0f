package org.stratawave.internal.kernel.local;

import java.util.List;
import java.util.Optional;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PolynomialRoots;
import org.stratawave.internal.numerics.algebra.PowerSeries;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * The medium on one side of a reference height, or on both, as a polynomial k² and the density at the reference, which if graded follows k². Lengths are in units of one
 * over the split, and t is the height above the reference.
 */
record LocalProfile(Column squared, Complex density, boolean graded) {
    private static final int[] DEGREES = {0, 1, 3, 6, 10, 15};

    /** The polynomial is fitted out to this many radii, and compared with the medium at so many steps beyond. */
    private static final double FITTED = 1.3;

    private static final int CHECKS = 12;

    /** Strata that were fitted to a formula meet only to this share. */
    private static final double LEAST_MISS = 2e-13;

    /**
     * Empty if anything within reach differs from every polynomial by enough to matter.
     *
     * @param sides above (1), below (−1) or both
     */
    static Optional<LocalProfile> fit(DepthEquation equation, double height, LocalScale scale, int... sides) {
        double reach = scale.radius() + scale.digits() / (2 * scale.split());
        double low = sides[0] < 0 ? -1 : 0, high = sides[sides.length - 1] > 0 ? 1 : 0;
        if (equation.clip(height + low * reach) != height + low * reach
                || equation.clip(height + high * reach) != height + high * reach) {
            return Optional.empty();
        }
        List<Stratum> all = equation.strata
                .all()
                .subList(
                        equation.strata.indexOf(height, low * reach),
                        equation.strata.indexOf(height, high * reach - DoubleDoublePoint.LEAN) + 1);
        boolean graded = all.stream().anyMatch(Stratum::graded);
        if (!graded
                && all.stream()
                        .anyMatch(each -> !each.density().equals(all.get(0).density()))) {
            return Optional.empty();
        }
        for (int degree : DEGREES) {
            LocalProfile profile = interpolate(equation.strata, height, scale, low, high, degree, graded);
            if (profile.matches(all, height, scale, low * reach, high * reach)) {
                return Optional.of(profile);
            }
        }
        return Optional.empty();
    }

    private static LocalProfile interpolate(
            Strata strata, double height, LocalScale scale, double low, double high, int degree, boolean graded) {
        double half = FITTED * scale.radius() * (high - low) / 2, middle = FITTED * scale.radius() * (high + low) / 2;
        Chebyshev rule = new Chebyshev(degree + 1);
        Column values = new Column(degree + 1);
        Stratum stratum = strata.stratum(height);
        for (int j = 0; j <= degree; j++) {
            double offset = middle + half * rule.node(j);
            stratum = strata.all().get(strata.indexOf(height, offset));
            values.set(j, stratum.at(height + offset).div(scale.split() * scale.split()));
        }
        Column powers = ChebyshevFit.of(rule, values).powers(degree + 1, middle, half, 1 / scale.split());
        Complex density = !graded
                ? stratum.density()
                : stratum.density()
                        .times(powers.get(0))
                        .times(scale.split() * scale.split())
                        .div(stratum.at(stratum.centre()));
        return new LocalProfile(powers, density, graded);
    }

    /** A change of k² matters by the square of the radius, and less as the waves above the split decay on their way to it. */
    private boolean matches(List<Stratum> all, double height, LocalScale scale, double from, double to) {
        double radians = scale.radius() * scale.split();
        // A change of the density matters by its own share.
        double allowed = graded
                ? Math.max(scale.accuracy(), LEAST_MISS)
                        * Math.min(1, squared.get(0).abs())
                : scale.accuracy();
        for (Stratum stratum : all) {
            double low = Math.max(from, stratum.bottom() - height), high = Math.min(to, stratum.top() - height);
            int steps = (int) Math.ceil(CHECKS * (high - low) / (to - from) + 1e-9);
            for (int j = 0; j <= steps; j++) {
                double offset = low + (high - low) * j / steps, t = offset * scale.split();
                Complex miss = PolynomialRoots.horner(squared, squared.size() - 1, Complex.of(t))
                        .value()
                        .minus(stratum.at(height + offset).div(scale.split() * scale.split()));
                if (ComplexMath.modulus(miss) * Math.exp(-2 * Math.max(0, Math.abs(t) - radians)) > allowed / 2) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The amplitude P = Σ pₙ(t)/ξⁿ of the wave P·exp(ξt), which is 1 at t = 0, by n and then by powers of t. That of the wave
     * P·exp(−ξt) has the same terms with the sign of ξ changed.
     */
    Column[] amplitudes(int orders) {
        Column[] terms = Column.zeros(orders + 1, orders + 3);
        Column ofDensity = logSlope(orders + 3);
        terms[0].re()[0] = 1;
        integrate(new Column(orders + 2), ofDensity, terms[0], orders + 2);
        Column slope = new Column(orders + 2);
        for (int n = 0; n < orders; n++) {
            // From P″ + 2ξP′ + k²P = (ρ′/ρ)(P′ + ξP). Each order needs one power fewer than the last.
            int count = orders - n;
            for (int i = 0; i < count; i++) {
                slope.set(i, terms[n].get(i + 2).times((i + 1) * (i + 2)));
            }
            for (int q = 0; q < squared.size() && q < count; q++) {
                PowerSeries.addShifted(slope, q, squared.re()[q], squared.im()[q], terms[n], count - q);
            }
            for (int i = 0; i < count && graded; i++) {
                Complex own = terms[n].get(i + 1).times(-(i + 1));
                PowerSeries.addShifted(slope, i, own.re(), own.im(), ofDensity, count - i);
            }
            integrate(slope, ofDensity, terms[n + 1], count);
        }
        return terms;
    }

    /** Solves 2p′ = (ρ′/ρ)·p − the given series, for so many terms after the constant. */
    private static void integrate(Column given, Column ofDensity, Column p, int count) {
        for (int i = 0; i < count; i++) {
            Complex sum = given.get(i);
            for (int q = 0; q <= i && q < ofDensity.size(); q++) {
                sum = sum.minus(ofDensity.get(q).times(p.get(i - q)));
            }
            p.set(i + 1, sum.div(-2 * (i + 1)));
        }
    }

    /** So many terms of ρ′/ρ, or none if it is zero. */
    Column logSlope(int length) {
        if (!graded) {
            return new Column(0);
        }
        Column padded = new Column(Math.max(length + 1, squared.size()));
        padded.paste(0, squared);
        return new PowerSeries(padded).logSlope().terms();
    }

    /** The density at some t, over that at the reference. */
    Complex densityRatio(double t) {
        return PolynomialRoots.horner(squared, squared.size() - 1, Complex.of(t))
                .value()
                .div(squared.get(0));
    }
}
