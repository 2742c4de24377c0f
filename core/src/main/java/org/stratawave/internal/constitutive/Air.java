package org.stratawave.internal.constitutive;

import org.stratawave.Absorption;
import org.stratawave.internal.description.Description;

/**
 * The state of air, which sets its absorption of sound by ISO 9613-1.
 *
 * @param temperature in degrees Celsius
 * @param humidity relative, in per cent
 * @param pressure in kilopascals; 101.325 at sea level
 */
public record Air(double temperature, double humidity, double pressure) {
    /** Refuses values that must be in other units. */
    public Air {
        Absorption.air(1, temperature, humidity, pressure);
    }

    /** The decibels lost in a metre, at a frequency in hertz. */
    public double absorption(double frequency) {
        return Absorption.air(frequency, temperature, humidity, pressure);
    }

    Description describe() {
        return Description.of("Air")
                .with("temperature", temperature)
                .with("humidity", humidity)
                .with("pressure", pressure);
    }
}
