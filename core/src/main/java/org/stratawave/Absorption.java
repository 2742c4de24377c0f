package org.stratawave;

import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** How much sound is absorbed on its way, in decibels a metre. To make a wavenumber of it, see {@link #wavenumber}. */
public final class Absorption {
    private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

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
        double kelvin = temperature + 273.15, warmth = kelvin / 293.15, atmospheres = pressure / 101.325;
        double square = Require.positive(frequency, "the frequency") * frequency;
        double vapour = humidity * Math.pow(10, 4.6151 - 6.8346 * Math.pow(273.16 / kelvin, 1.261)) / atmospheres;
        // The two relaxation frequencies.
        double oxygen = atmospheres * (24 + 4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour));
        double nitrogen =
                atmospheres / Math.sqrt(warmth) * (9 + 280 * vapour * Math.exp(-4.170 * (1 / Math.cbrt(warmth) - 1)));
        double relaxing = 0.01275 * Math.exp(-2239.1 / kelvin) / (oxygen + square / oxygen)
                + 0.1068 * Math.exp(-3352 / kelvin) / (nitrogen + square / nitrogen);
        return 8.686 * square * (1.84e-11 / atmospheres * Math.sqrt(warmth) + Math.pow(warmth, -2.5) * relaxing);
    }

    /** {@return that of sea water at a frequency in hertz, by Thorp's formula with its usual floor at low frequencies} */
    public static double thorp(double frequency) {
        double square = Math.pow(Require.positive(frequency, "the frequency") / 1000, 2);
        return (3.3e-3 + 0.11 * square / (1 + square) + 44 * square / (4100 + square) + 3e-4 * square) / 1000;
    }

    /** {@return the complex wavenumber of a wave that has a real one and loses so many decibels for each unit of length} */
    public static Complex wavenumber(double real, double decibels) {
        Require.that(
                Require.finite(decibels, "the absorption") >= 0,
                "a negative absorption is gain: give the decibels that are lost as a positive number");
        return new Complex(real, decibels / DECIBELS_PER_NEPER);
    }
}
