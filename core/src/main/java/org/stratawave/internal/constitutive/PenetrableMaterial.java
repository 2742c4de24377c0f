package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A uniform inside whose wavenumber follows the frequency. Scripts read its parts, both by call and as properties. */
sealed interface PenetrableMaterial extends MaterialLaw permits Fluid, Dielectric {
    /** The name of the quantity that gives it, as a script writes it. */
    String property();

    Complex value();

    double density();

    AttenuationLaw damping();

    Complex wavenumber(Surroundings surroundings);

    default String getProperty() {
        return property();
    }

    default Complex getValue() {
        return value();
    }

    default AttenuationLaw getDamping() {
        return damping();
    }

    @Override
    default Boundary at(Surroundings surroundings, double height) {
        return Boundary.penetrable(wavenumber(surroundings)).density(density());
    }

    @Override
    default Boundary placeholder() {
        return Boundary.penetrable(1);
    }

    static String text(PenetrableMaterial material) {
        Complex value = material.value();
        return "penetrable(" + material.property() + ": " + (value.im() == 0 ? (Object) value.re() : value)
                + ", density: " + material.density()
                + (material.damping().equals(AttenuationLaw.none()) ? "" : ", " + material.damping()) + ")";
    }

    static Description description(PenetrableMaterial material) {
        return Description.of("Material")
                .with("property", material.property())
                .with("value", material.value())
                .with("density", material.density())
                .with("damping", material.damping());
    }
}
