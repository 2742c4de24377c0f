package org.stratawave.internal.material;

import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The magnetic field of light obeys the equation of sound with the density n². See "Polarisation" in docs/method/radiation.md. */
public final class PolarisationH {
    /** A smaller share of k² is no loss at all. */
    private static final double NO_LOSS = 1e-9;

    private PolarisationH() {}

    /** Some strata with that density, given the k² of a vacuum. */
    public static Strata of(Strata given, double vacuum) {
        Strata result = new Strata(
                given.all().stream().map(each -> each.magnetic(vacuum)).toList());
        for (Stratum each : given.all()) {
            Require.that(
                    !each.isEndless() || each.series().size() == 1,
                    "a gradient without end takes n² through zero, where the polarisation H has no solution: keep the index constant beyond some heights");
            double[] ys = each.samples().toArray();
            for (int j = 0; j < ys.length; j++) {
                Complex own = each.at(ys[j]), before = each.at(ys[Math.max(0, j - 1)]);
                boolean crosses = own.re() * before.re() <= 0
                        && Math.abs(own.im()) + Math.abs(before.im()) <= NO_LOSS * (own.abs() + before.abs());
                Require.that(
                        !crosses,
                        "n² passes through zero near y = " + (float) ys[j]
                                + ", where the polarisation H has no solution: give it some loss");
            }
        }
        result.interfaces()
                .forEach(each -> Require.that(
                        each.densityAbove().plus(each.densityBelow()).abs()
                                > NO_LOSS * each.densityAbove().abs(),
                        "n² only changes its sign at y = " + each.height()
                                + ", where the polarisation H has no solution: give it some loss"));
        return result;
    }

    /** A body with that density, among strata whose densities are multiples of some unit. */
    public static Condition.Penetrable of(Condition.Penetrable body, Strata around, double vacuum, Complex unit) {
        Require.that(
                body.density().equals(Complex.ONE),
                "with the polarisation H a body's density is its n², so it can have no other");
        Require.that(
                body.variation() == null && (body.inside() == Condition.Penetrable.Inside.UNIFORM || around.isLinear()),
                "with the polarisation H a body must be uniform: give its index");
        Complex own = body.energy().div(vacuum).div(unit);
        Require.that(
                own.abs() > 0
                        && around.all().stream()
                                .allMatch(each -> each.density().plus(own).abs() > 1e-9 * own.abs()),
                "a body's n² is zero, or just minus that of the medium, where the polarisation H has no solution: give it some loss");
        return new Condition.Penetrable(body.energy(), body.inside(), own);
    }
}
