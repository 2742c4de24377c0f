package org.stratawave.script.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stratawave.Absorption;
import org.stratawave.value.Complex;

/** How a file's attenuations become complex speeds. Its time factor is exp(+iωt), so the results are conjugated. */
final class FileAttenuation {
    private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

    private final char unit;
    private final double frequency;
    /** In decibels a metre, at a depth. */
    private final DoubleUnaryOperator volume;

    /** Reads whatever the option for added attenuation needs. */
    FileAttenuation(char unit, char added, double frequency, ListDirectedInput records) {
        if ("NFMmWQL".indexOf(unit) < 0) {
            throw records.error("'" + unit + "' is no unit of attenuation: expected N, F, M, m, W, Q or L");
        }
        this.unit = unit;
        this.frequency = frequency;
        if (added == 'B') {
            volume = fish(records);
        } else {
            double even = added == 'T'
                    ? Absorption.thorp(frequency)
                    : added == 'F'
                            ? francoisGarrison(records.numbers("the temperature, salinity, pH and depth", 20, 35, 8, 0))
                            : 0;
            volume = depth -> even;
        }
    }

    /** R. E. Francois and G. R. Garrison, J. Acoust. Soc. Am. 72 (1982) 1879. */
    private double francoisGarrison(double[] water) {
        double t = water[0], salinity = water[1], acidity = water[2], z = water[3], f = frequency / 1000;
        double speed = 1412 + 3.21 * t + 1.19 * salinity + 0.0167 * z;
        double first = 2.8 * Math.sqrt(salinity / 35) * Math.pow(10, 4 - 1245 / (t + 273));
        double second = 8.17 * Math.pow(10, 8 - 1990 / (t + 273)) / (1 + 0.0018 * (salinity - 35));
        double boric = 8.86 / speed * Math.pow(10, 0.78 * acidity - 5) * first / (first * first + f * f);
        double sulphate = 21.44
                * salinity
                / speed
                * (1 + 0.025 * t)
                * (1 - 1.37e-4 * z + 6.2e-9 * z * z)
                * second
                / (second * second + f * f);
        double viscous = t < 20
                ? 4.937e-4 + t * (-2.59e-5 + t * (9.11e-7 - 1.5e-8 * t))
                : 3.964e-4 + t * (-1.146e-5 + t * (1.45e-7 - 6.5e-10 * t));
        return (boric + sulphate + viscous * (1 - 3.83e-5 * z + 4.9e-10 * z * z)) * f * f / 1000;
    }

    /** Layers of resonant swim bladders. */
    private DoubleUnaryOperator fish(ListDirectedInput records) {
        List<double[]> layers = new ArrayList<>();
        for (int left = (int) records.numbers("the number of biological layers", 0)[0]; left > 0; left--) {
            layers.add(records.numbers("a biological layer", 0, 0, 0, 1, 0));
        }
        return depth -> layers.stream()
                .filter(layer -> depth >= layer[0] && depth <= layer[1])
                .mapToDouble(layer -> layer[4]
                        / 1000
                        / (Math.pow(1 - Math.pow(layer[2] / frequency, 2), 2) + 1 / (layer[3] * layer[3])))
                .sum();
    }

    /** Whether each medium's first line has two more numbers, for a power law. */
    boolean hasPowerLaw() {
        return unit == 'm';
    }

    /** The power law is referred to the file's own frequency, so it changes nothing. */
    Complex speed(double speed, double attenuation, double depth) {
        double omega = 2 * Math.PI * frequency;
        double nepers = switch (unit) {
            case 'N' -> attenuation;
            case 'F' -> attenuation * frequency / 1000 / DECIBELS_PER_NEPER;
            case 'W' -> attenuation * frequency / speed / DECIBELS_PER_NEPER;
            case 'Q' -> attenuation == 0 ? 0 : omega / (2 * speed * attenuation);
            case 'L' -> attenuation * omega / speed;
            default -> attenuation / DECIBELS_PER_NEPER;
        };
        return new Complex(speed, -(nepers + volume.applyAsDouble(depth) / DECIBELS_PER_NEPER) * speed * speed / omega);
    }
}
