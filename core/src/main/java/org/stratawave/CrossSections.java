package org.stratawave;

import org.stratawave.internal.description.Description;

/**
 * The power that the bodies take from a plane wave, as widths: each is over the flux of the arriving wave through a unit of length across it.
 *
 * @param scattering all that leaves them as the scattered field, whether it is then radiated, guided or absorbed by the layers
 * @param absorption what they absorb
 * @param extinction the sum of the two
 */
public record CrossSections(double scattering, double absorption, double extinction) {
    Description describe() {
        return Description.of("CrossSections")
                .with("scattering", scattering)
                .with("absorption", absorption)
                .with("extinction", extinction);
    }
}
