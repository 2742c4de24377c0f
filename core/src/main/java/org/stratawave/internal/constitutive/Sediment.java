package org.stratawave.internal.constitutive;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The usual materials of a sea's boundaries. The seabeds are from Table 1.3 of F. B. Jensen, W. A. Kuperman, M. B. Porter and H. Schmidt,
 * Computational Ocean Acoustics (2nd edition, 2011), and the ice is typical of the Arctic's.
 *
 * @param shearSpeed zero where it is low and grows with depth, so that the sediment is usually taken for a fluid
 * @param loss in decibels a wavelength, as is that of shear waves
 */
public record Sediment(String name, double density, double speed, double shearSpeed, double loss, double shearLoss) {
    public static final List<Sediment> ALL = List.of(
            new Sediment("clay", 1.5, 1500, 0, 0.2, 1.0),
            new Sediment("silt", 1.7, 1575, 0, 1.0, 1.5),
            new Sediment("sand", 1.9, 1650, 0, 0.8, 2.5),
            new Sediment("gravel", 2.0, 1800, 0, 0.6, 1.5),
            new Sediment("moraine", 2.1, 1950, 600, 0.4, 1.0),
            new Sediment("chalk", 2.2, 2400, 1000, 0.2, 0.5),
            new Sediment("limestone", 2.4, 3000, 1500, 0.1, 0.2),
            new Sediment("basalt", 2.7, 5250, 2500, 0.1, 0.2),
            new Sediment("ice", 0.9, 3500, 1800, 0.4, 1.0));

    public static Sediment named(String name) {
        return ALL.stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no sediment is called '" + name + "'. There are "
                        + ALL.stream().map(Sediment::name).collect(Collectors.joining(", "))));
    }

    public MaterialLaw material() {
        MaterialLaw fluid = MaterialLaw.fluid(speed, density, AttenuationLaw.perWavelength(loss));
        return shearSpeed == 0 ? fluid : fluid.withShear(shearSpeed, AttenuationLaw.perWavelength(shearLoss));
    }
}
