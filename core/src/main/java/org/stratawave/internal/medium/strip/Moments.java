package org.stratawave.internal.medium.strip;

import java.util.Arrays;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.spectral.Sideways;

/** What the sources of a strip radiate at the nodes of one leg. One thread uses it. */
final class Moments {
    private final Plan plan;
    private final Basis basis;
    private final Sideways waves;
    private final int size;
    private final Column ofValue;
    private final Column ofSlope;

    Moments(Plan plan, Rule.Leg leg, Basis basis) {
        this.plan = plan;
        this.basis = basis;
        waves = new Sideways(leg.xi());
        size = leg.size();
        ofValue = new Column(size);
        ofSlope = new Column(size);
    }

    Cauchy of(int strip, Stock.Loan loan) {
        Strips strips = plan.sources();
        Cauchy sum = new Cauchy(loan);
        double middle = strips.middle(strip);
        basis.centre(middle, strips.radius(strip));
        for (int j = strips.start(strip); j < strips.start(strip + 1); j++) {
            Emitter source = plan.emitters()[j];
            basis.at((source.position().y() - middle) + source.position().yRest(), true);
            waves.at(plan.offset(source.position()));
            add(source, -1, waves.left, sum.rightEven(), sum.rightOdd());
            add(source, 1, waves.right, sum.leftEven(), sum.leftOdd());
        }
        return sum;
    }

    /** The source's charge and dipole act on exp(sign·iξx) times C and S. */
    private void add(Emitter source, int sign, Column wave, Column even, Column odd) {
        Arrays.fill(ofValue.re(), source.chargeRe());
        Arrays.fill(ofValue.im(), source.chargeIm());
        double across = sign * source.nx();
        ofValue.add(across * source.dipoleRe(), across * source.dipoleIm(), waves.rates, 0, size);
        Column.multiply(ofValue, wave, ofValue, size);
        ofSlope.clear(size);
        ofSlope.add(source.ny() * source.dipoleRe(), source.ny() * source.dipoleIm(), wave, 0, size);
        even.addProducts(ofValue, basis.even, size);
        even.addProducts(ofSlope, basis.evenSlope, size);
        odd.addProducts(ofValue, basis.odd, size);
        odd.addProducts(ofSlope, basis.oddSlope, size);
    }
}
