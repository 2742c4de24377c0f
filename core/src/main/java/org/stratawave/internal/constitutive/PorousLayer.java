package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A porous layer on a hard back, taken to react locally: Z = i·Zc·cot(kc·d), with the impedance and the wavenumber of the same model. */
record PorousLayer(PorousGround material, double thickness) implements MaterialLaw {
    PorousLayer {
        Require.positive(thickness, "the thickness");
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        double frequency = surroundings.realFrequency("a porous layer"),
                ratio = material.resistivity() / (1000 * frequency);
        Complex index = switch (material.model()) {
            case DELANY_BAZLEY -> new Complex(1 + 10.8 * Math.pow(ratio, 0.70), 10.3 * Math.pow(ratio, 0.59));
            case MIKI -> new Complex(1 + 7.81 * Math.pow(ratio, 0.618), 11.41 * Math.pow(ratio, 0.618));
        };
        Complex phase = index.times(surroundings.referenceWavenumber(height)).times(2 * thickness);
        Complex roundTrip = Complex.polar(Math.exp(-phase.im()), phase.re());
        Complex z = material.impedance(frequency).times(roundTrip.plus(1)).div(Complex.ONE.minus(roundTrip));
        Require.that(
                z.re() >= 0,
                "at " + (float) frequency + " Hz the model of " + this
                        + " gives out energy, since it was not fitted so low: "
                        + (material.model() == Boundary.Porous.MIKI
                                ? "leave out that frequency, or give Z"
                                : "take model: 'miki'"));
        return NormalisedImpedance.boundary(z, surroundings, height);
    }

    @Override
    public Boundary placeholder() {
        return Boundary.impedance(1);
    }

    @Override
    public String toString() {
        return material.toString().replace(")", ", thickness: " + thickness + ")");
    }

    Description describe() {
        return Description.of("PorousLayer").with("material", material).with("thickness", thickness);
    }
}
