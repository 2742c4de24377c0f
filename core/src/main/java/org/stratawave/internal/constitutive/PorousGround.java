package org.stratawave.internal.constitutive;

import java.util.Locale;
import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.ComplexFrequency;
import org.stratawave.value.Complex;

/**
 * Ground of a flow resistivity in Pa·s/m², whose impedance is Z = 1 + a·f^(−p) + ib·f^(−q), with principal powers. In
 * Miki's model p = q and b/a = tan(πp/2) to three digits, so this is the causal 1 + c·(−if)^(−p).
 */
record PorousGround(double resistivity, Boundary.Porous model) implements MaterialLaw {
    PorousGround {
        // It refuses a resistivity that is not positive.
        model.impedance(1, resistivity);
    }

    /** Z at a frequency in hertz. */
    public Complex impedance(double frequency) {
        return model.impedance(frequency, resistivity);
    }

    /** The same at a complex one: each power is that of |f|, turned by its share of arg f. */
    Complex continuedImpedance(Complex frequency) {
        Complex f = ComplexFrequency.checked(frequency), z = impedance(f.abs());
        if (f.im() == 0) {
            return z;
        }
        return switch (model) {
            case DELANY_BAZLEY -> turned(z, 0.75 * f.arg(), 0.73 * f.arg());
            case MIKI -> turned(z, 0.632 * f.arg(), 0.632 * f.arg());
        };
    }

    private static Complex turned(Complex z, double resistanceAngle, double reactanceAngle) {
        return Complex.polar(z.re() - 1, -resistanceAngle)
                .plus(Complex.I.times(Complex.polar(z.im(), -reactanceAngle)))
                .plus(1);
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        if (surroundings instanceof Surroundings.OfSound sound) {
            return NormalisedImpedance.boundary(continuedImpedance(sound.frequency), surroundings, height);
        }
        throw new IllegalArgumentException("porous(…) needs a medium given by acoustics, for its frequency");
    }

    @Override
    public Boundary placeholder() {
        return Boundary.impedance(1);
    }

    @Override
    public String toString() {
        return "porous(resistivity: " + resistivity + ", model: '"
                + model.name().toLowerCase(Locale.ROOT).replace('_', '-') + "')";
    }

    Description describe() {
        return Description.of("Porous").with("resistivity", resistivity).with("model", model);
    }
}
