package org.stratawave.internal.dispersion;

import org.stratawave.value.Complex;

/**
 * The absorption of sound by viscosity and molecular relaxation, in decibels a metre at a frequency in hertz. Each
 * formula is rational in f², with poles at ±i times its relaxation frequencies, and so is its own continuation.
 */
public final class RelaxationAbsorption {
    public static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

    private RelaxationAbsorption() {}

    /** ISO 9613-1, in degrees Celsius, per cent and kilopascals. */
    public static Complex air(Complex frequency, double temperature, double humidity, double pressure) {
        double kelvin = temperature + 273.15, warmth = kelvin / 293.15, atmospheres = pressure / 101.325;
        Complex square = frequency.times(frequency);
        double vapour = humidity * Math.pow(10, 4.6151 - 6.8346 * Math.pow(273.16 / kelvin, 1.261)) / atmospheres;
        // The two relaxation frequencies.
        double oxygen = atmospheres * (24 + 4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour));
        double nitrogen =
                atmospheres / Math.sqrt(warmth) * (9 + 280 * vapour * Math.exp(-4.170 * (1 / Math.cbrt(warmth) - 1)));
        Complex relaxing = over(
                        0.01275 * Math.exp(-2239.1 / kelvin), square.div(oxygen).plus(oxygen))
                .plus(over(
                        0.1068 * Math.exp(-3352 / kelvin), square.div(nitrogen).plus(nitrogen)));
        return square.times(8.686)
                .times(relaxing.times(Math.pow(warmth, -2.5)).plus(1.84e-11 / atmospheres * Math.sqrt(warmth)));
    }

    /** Thorp's formula for sea water, with its usual floor at low frequencies. */
    public static Complex thorp(Complex frequency) {
        Complex square = frequency.div(1000).times(frequency.div(1000));
        return square.times(0.11)
                .div(square.plus(1))
                .plus(3.3e-3)
                .plus(square.times(44).div(square.plus(4100)))
                .plus(square.times(3e-4))
                .div(1000);
    }

    /** R. E. Francois and G. R. Garrison, J. Acoust. Soc. Am. 72 (1982) 1879, at t °C and a depth of z metres. */
    public static Complex francoisGarrison(Complex frequency, double t, double salinity, double acidity, double z) {
        Complex f = frequency.div(1000), square = f.times(f);
        double speed = 1412 + 3.21 * t + 1.19 * salinity + 0.0167 * z;
        double first = 2.8 * Math.sqrt(salinity / 35) * Math.pow(10, 4 - 1245 / (t + 273));
        double second = 8.17 * Math.pow(10, 8 - 1990 / (t + 273)) / (1 + 0.0018 * (salinity - 35));
        Complex boric = over(8.86 / speed * Math.pow(10, 0.78 * acidity - 5) * first, square.plus(first * first));
        Complex sulphate = over(
                21.44 * salinity / speed * (1 + 0.025 * t) * (1 - 1.37e-4 * z + 6.2e-9 * z * z) * second,
                square.plus(second * second));
        double viscous = t < 20
                ? 4.937e-4 + t * (-2.59e-5 + t * (9.11e-7 - 1.5e-8 * t))
                : 3.964e-4 + t * (-1.146e-5 + t * (1.45e-7 - 6.5e-10 * t));
        return boric.plus(sulphate)
                .plus(viscous * (1 - 3.83e-5 * z + 4.9e-10 * z * z))
                .times(f)
                .times(f)
                .div(1000);
    }

    private static Complex over(double numerator, Complex denominator) {
        return Complex.of(numerator).div(denominator);
    }
}
