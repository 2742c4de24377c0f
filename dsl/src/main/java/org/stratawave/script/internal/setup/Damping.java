package org.stratawave.script.internal.setup;

import org.jspecify.annotations.Nullable;
import org.stratawave.Absorption;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/** The loss that a statement gives to sound. The three kinds add up. */
public record Damping(
        double perWavelength, double perMetre, @Nullable Object fluid) {
    static final Damping NONE = new Damping(0, 0, null);

    /** In degrees Celsius, per cent and kilopascals. */
    public record Air(double temperature, double humidity, double pressure) {
        public static Air of(Options options) {
            Air air = new Air(
                    options.number("temperature", 20),
                    options.number("humidity", 70),
                    options.number("pressure", 101.325));
            air.absorption(1);
            return air;
        }

        /** In decibels a metre. */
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

    static Damping of(Options options) {
        Object fluid = options.has("absorption") ? options.get("absorption") : null;
        if (options.has("absorption") && !(fluid instanceof Air) && !"thorp".equals(String.valueOf(fluid))) {
            throw Values.mistake(
                    "absorption", "air(…) or 'thorp'; for a number use dbPerMetre: or dbPerWavelength:", fluid);
        }
        Damping damping = new Damping(
                options.number("dbPerWavelength", 0),
                options.number("dbPerMetre", 0),
                fluid instanceof Air || fluid == null ? fluid : "thorp");
        Absorption.wavenumber(1, Math.min(damping.perWavelength, damping.perMetre));
        return damping;
    }

    /** In the script's unit of length, for a speed in metres a second. */
    Complex wavenumber(double speed, Units units) {
        double frequency = units.tone(), real = 2 * Math.PI * (frequency * units.metres() / speed);
        double own =
                fluid instanceof Air air ? air.absorption(frequency) : fluid == null ? 0 : Absorption.thorp(frequency);
        return Absorption.wavenumber(real, (perWavelength * frequency / speed + perMetre + own) * units.metres());
    }

    Description describe() {
        return Description.of("Damping")
                .with("perWavelength", perWavelength)
                .with("perMetre", perMetre)
                .with("fluid", fluid);
    }
}
