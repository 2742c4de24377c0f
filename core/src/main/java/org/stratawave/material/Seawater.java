package org.stratawave.material;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/**
 * Water, fresh or salt. Its formulas are those of UNESCO's Technical Paper 44 (Fofonoff and Millard, 1983), with the sound speed of Chen and Millero. It is refused outside their range.
 */
public final class Seawater {
    /** By powers of the pressure in bars, and then of the temperature: the speed in fresh water, and the factors of S, S^1.5 and S². */
    private static final double[][] FRESH = {
        {1402.388, 5.03711, -5.80852e-2, 3.3420e-4, -1.47800e-6, 3.1464e-9},
        {0.153563, 6.8982e-4, -8.1788e-6, 1.3621e-7, -6.1185e-10},
        {3.1260e-5, -1.7107e-6, 2.5974e-8, -2.5335e-10, 1.0405e-12},
        {-9.7729e-9, 3.8504e-10, -2.3643e-12}
    };

    private static final double[][] LINEAR = {
        {1.389, -1.262e-2, 7.164e-5, 2.006e-6, -3.21e-8},
        {9.4742e-5, -1.2580e-5, -6.4885e-8, 1.0507e-8, -2.0122e-10},
        {-3.9064e-7, 9.1041e-9, -1.6002e-10, 7.988e-12},
        {1.100e-10, 6.649e-12, -3.389e-13}
    };
    private static final double[][] FRACTIONAL = {{-1.922e-2, -4.42e-5}, {7.3637e-5, 1.7945e-7}};
    private static final double[][] QUADRATIC = {{1.727e-3}, {-7.9836e-6}};

    /** The formulas are in degrees of the scale of 1968, which are smaller by this ratio. */
    private static final double OLD_DEGREES = 1.00024;

    private final double temperature;
    private final double salinity;
    private final double acidity;

    private Seawater(double temperature, double salinity, double acidity) {
        this.temperature = temperature;
        this.salinity = salinity;
        this.acidity = acidity;
        Require.that(
                temperature >= -3 && temperature <= 40,
                "the temperature of water must be in degrees Celsius, from −3 to 40, but is " + temperature);
        Require.that(
                salinity >= 0 && salinity <= 42,
                "the salinity must be in parts per thousand, from 0 to 42, but is " + salinity);
        Require.that(acidity >= 6 && acidity <= 9, "the pH must be from 6 to 9, but is " + acidity);
    }

    /** {@return water with a pH of 8} Its temperature is in degrees Celsius, on the scale of 1990, and its salinity in parts per thousand. */
    public static Seawater of(double temperature, double salinity) {
        return new Seawater(temperature, salinity, 8);
    }

    /** {@return this water with another pH} */
    public Seawater acidity(double value) {
        return new Seawater(temperature, salinity, value);
    }

    /** {@return its temperature in degrees Celsius} */
    public double getTemperature() {
        return temperature;
    }

    /** {@return its salinity in parts per thousand} */
    public double getSalinity() {
        return salinity;
    }

    /** {@return its pH} */
    public double getAcidity() {
        return acidity;
    }

    /** {@return the speed of sound in metres a second, at a depth in metres} */
    public double soundSpeed(double depth) {
        Require.that(depth >= -1 && depth <= 12_000, "the depth must be in metres, from 0 to 12,000, but is " + depth);
        double pressure = depth;
        // Each step gains over a digit, since a decibar is nearly a metre.
        for (int step = 0; step < 12; step++) {
            pressure += depth - depthAt(pressure);
        }
        double t = OLD_DEGREES * temperature, bars = pressure / 10;
        return sum(FRESH, t, bars)
                + salinity
                        * (sum(LINEAR, t, bars)
                                + Math.sqrt(salinity) * sum(FRACTIONAL, t, bars)
                                + salinity * sum(QUADRATIC, t, bars));
    }

    private static double sum(double[][] coefficients, double t, double bars) {
        return IntStream.range(0, coefficients.length)
                .mapToDouble(power -> Math.pow(bars, power) * new PolynomialFunction(coefficients[power]).value(t))
                .sum();
    }

    /** {@return the depth in metres, for decibars above the pressure at the surface} It is that at 45° of latitude; any other differs by under 0.3%. */
    public static double depthAt(double pressure) {
        double gravity = 9.780318 * (1 + (5.2788e-3 + 2.36e-5 / 2) / 2) + 1.092e-6 * pressure;
        return (((-1.82e-15 * pressure + 2.279e-10) * pressure - 2.2512e-5) * pressure + 9.72659) * pressure / gravity;
    }

    Description describe() {
        return Description.of("Seawater")
                .with("temperature", temperature)
                .with("salinity", salinity)
                .with("acidity", acidity);
    }
}
