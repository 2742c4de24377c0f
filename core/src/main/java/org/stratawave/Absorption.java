package org.stratawave;

import org.stratawave.internal.dispersion.RelaxationAbsorption;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** How much sound is absorbed on its way, in decibels a metre. To make a wavenumber of it, see {@link #wavenumber}. */
public final class Absorption {
    private Absorption() {}

    /**
     * {@return that of air, by ISO 9613-1}
     *
     * @param frequency in hertz
     * @param temperature in degrees Celsius
     * @param humidity relative, in per cent
     * @param pressure in kilopascals; 101.325 at sea level
     */
    public static double air(double frequency, double temperature, double humidity, double pressure) {
        Require.that(
                temperature > -100 && temperature < 100,
                "the temperature must be in degrees Celsius, from −100 to 100, but is " + temperature);
        Require.that(
                humidity >= 0 && humidity <= 100, "the humidity must be from 0 to 100 per cent, but is " + humidity);
        Require.that(
                pressure > 1 && pressure <= 200,
                "the pressure must be in kilopascals, from 1 to 200, but is " + pressure);
        return RelaxationAbsorption.air(checked(frequency), temperature, humidity, pressure)
                .re();
    }

    /** {@return that of sea water at a frequency in hertz, by Thorp's formula with its usual floor at low frequencies} */
    public static double thorp(double frequency) {
        return RelaxationAbsorption.thorp(checked(frequency)).re();
    }

    private static Complex checked(double frequency) {
        return Complex.of(Require.positive(frequency, "the frequency"));
    }

    /** {@return the complex wavenumber of a wave that has a real one and loses so many decibels for each unit of length} */
    public static Complex wavenumber(double real, double decibels) {
        Require.that(
                Require.finite(decibels, "the absorption") >= 0,
                "a negative absorption is gain: give the decibels that are lost as a positive number");
        return new Complex(real, decibels / RelaxationAbsorption.DECIBELS_PER_NEPER);
    }
}
