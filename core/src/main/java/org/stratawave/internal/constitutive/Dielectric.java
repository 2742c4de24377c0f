package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A body of one refractive index n at all frequencies, in which k = 2πn over the vacuum wavelength. */
record Dielectric(Complex index, double density) implements PenetrableMaterial {
    Dielectric {
        // They refuse gain, and what is not positive.
        Boundary.penetrable(index).density(density);
    }

    @Override
    public String property() {
        return "index";
    }

    @Override
    public Complex value() {
        return index;
    }

    @Override
    public AttenuationLaw damping() {
        return AttenuationLaw.none();
    }

    @Override
    public Complex wavenumber(Surroundings surroundings) {
        if (surroundings instanceof Surroundings.OfLight light) {
            return index.div(light.wavelength).times(2 * Math.PI);
        }
        throw new IllegalArgumentException("penetrable(index: …) needs a medium given by optics");
    }

    @Override
    public String toString() {
        return PenetrableMaterial.text(this);
    }

    Description describe() {
        return PenetrableMaterial.description(this);
    }
}
