package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A body whose refractive index follows the wavelength. */
public record TabulatedDielectric(IndexTable table, double density) implements MaterialLaw {
    @Override
    public Boundary at(Surroundings surroundings, double height) {
        Complex index = surroundings instanceof Surroundings.OfLight light
                ? table.at(light.wavelength, light.metresPerUnit)
                : Complex.ONE;
        return new Dielectric(index, density).at(surroundings, height);
    }

    @Override
    public Boundary placeholder() {
        return Boundary.penetrable(1);
    }

    @Override
    public String toString() {
        return "penetrable(index: " + table + ")";
    }

    Description describe() {
        return Description.of("TabulatedDielectric").with("table", table).with("density", density);
    }
}
