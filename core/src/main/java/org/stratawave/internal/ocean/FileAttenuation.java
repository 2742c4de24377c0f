package org.stratawave.internal.ocean;

import static org.stratawave.internal.dispersion.RelaxationAbsorption.DECIBELS_PER_NEPER;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.RelaxationAbsorption;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** How a file's attenuations become complex speeds, at any frequency. */
final class FileAttenuation {
    /** The file's letters for the unit of each row's attenuation, and for what is added to it. */
    private final char unit;

    private final char added;

    /** The temperature, salinity, pH and depth for Francois and Garrison's formula, if that is added. */
    private final double[] water;

    /** Layers of swim bladders: two depths, the frequency and Q of their resonance, and an attenuation. */
    private final List<double[]> fish = new ArrayList<>();

    /** Where the file gave all this. */
    private final String place;

    /** Reads whatever the option for added attenuation needs. */
    FileAttenuation(char unit, char added, ListDirectedInput records) {
        if ("NFMmWQL".indexOf(unit) < 0) {
            throw records.error("'" + unit + "' is no unit of attenuation: expected N, F, M, m, W, Q or L");
        }
        this.unit = unit;
        this.added = added;
        water = added == 'F' ? records.numbers("the temperature, salinity, pH and depth", 20, 35, 8, 0) : new double[0];
        if (added == 'B') {
            for (int left = (int) records.numbers("the number of biological layers", 0)[0]; left > 0; left--) {
                fish.add(records.numbers("a biological layer", 0, 0, 0, 1, 0));
            }
        }
        place = records.place();
    }

    /** Whether each medium's first line has two more numbers, for a power law. */
    boolean hasPowerLaw() {
        return unit == 'm';
    }

    /**
     * How one medium's attenuations differ from what the file's unit says. They go as a power of the frequency up to any transition, and in
     * proportion to it from there on.
     *
     * @param own the frequency at which they are given
     * @param byGrain whether they are loss parameters, from a grain size
     */
    record LossLaw(double own, double power, double transition, boolean byGrain) {
        static final LossLaw PLAIN = new LossLaw(1, 0, 0, false);

        double factor(double frequency) {
            return transition > 0 && frequency > transition
                    ? frequency / own * Math.pow(transition / own, power - 1)
                    : Math.pow(frequency / own, power);
        }
    }

    void requireKnownAt(Complex frequency) {
        Require.that(
                !hasPowerLaw() || frequency.im() == 0,
                place + "the power law of attenuation, 'm', has no values at a complex frequency");
    }

    LossySpeed inHalfSpace(Complex frequency, double speed, double attenuation, LossLaw law) {
        return speed(frequency, speed, attenuation, ofWater(frequency), law);
    }

    LossySpeed atDepth(double depth, Complex frequency, double speed, double attenuation, LossLaw law) {
        return speed(frequency, speed, attenuation, added == 'B' ? ofFish(frequency, depth) : ofWater(frequency), law);
    }

    /** In decibels a metre, here and below. */
    private Complex ofWater(Complex frequency) {
        return switch (added) {
            case 'T' -> RelaxationAbsorption.thorp(frequency);
            case 'F' -> RelaxationAbsorption.francoisGarrison(frequency, water[0], water[1], water[2], water[3]);
            default -> Complex.ZERO;
        };
    }

    private Complex ofFish(Complex frequency, double depth) {
        List<Complex> each = fish.stream()
                .filter(layer -> depth >= layer[0] && depth <= layer[1])
                .map(layer -> {
                    Complex ratio = Complex.of(layer[2]).div(frequency),
                            detuning = Complex.ONE.minus(ratio.times(ratio));
                    Complex response = detuning.times(detuning).plus(1 / (layer[3] * layer[3]));
                    // A Q of zero adds nothing.
                    return Double.isInfinite(response.re())
                            ? Complex.ZERO
                            : Complex.of(layer[4] / 1000).div(response);
                })
                .toList();
        return new Complex(
                each.stream().mapToDouble(Complex::re).sum(),
                each.stream().mapToDouble(Complex::im).sum());
    }

    private LossySpeed speed(Complex frequency, double speed, double attenuation, Complex volume, LossLaw law) {
        Complex omega = frequency.times(2 * Math.PI);
        Complex nepers = switch (law.byGrain ? 'L' : unit) {
            case 'm' ->
                Complex.of(attenuation * (law.factor(frequency.re()) / law.factor(law.own)) / DECIBELS_PER_NEPER);
            case 'N' -> Complex.of(attenuation);
            case 'F' -> frequency.times(attenuation).div(1000).div(DECIBELS_PER_NEPER);
            case 'W' -> frequency.times(attenuation).div(speed).div(DECIBELS_PER_NEPER);
            case 'Q' -> attenuation == 0 ? Complex.ZERO : omega.div(2 * speed * attenuation);
            case 'L' -> omega.times(attenuation).div(speed);
            default -> Complex.of(attenuation / DECIBELS_PER_NEPER);
        };
        Complex size = nepers.plus(volume.div(DECIBELS_PER_NEPER))
                .times(speed)
                .times(speed)
                .div(omega);
        return new LossySpeed(speed, new Complex(size.im(), -size.re()));
    }

    Description describe() {
        return Description.of("FileAttenuation")
                .with("unit", String.valueOf(unit))
                .with("added", String.valueOf(added))
                .with("water", water)
                .with("fish", fish);
    }
}
