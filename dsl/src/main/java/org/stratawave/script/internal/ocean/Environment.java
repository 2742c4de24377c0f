package org.stratawave.script.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.value.Complex;

/**
 * The sea that an environment file describes, with y = −depth in metres.
 *
 * @param medium without its walls
 * @param surface null under a half-space, and likewise the ground over one
 */
public record Environment(
        double frequency,
        Medium medium,
        double top,
        @Nullable Boundary surface,
        double bottom,
        @Nullable Boundary ground) {
    /** The options of a further environment in the same file, after its frequency and its number of media. */
    private static final Pattern FURTHER =
            Pattern.compile("(?m)^\\s*[\\d.]+\\b.*\\n\\s*\\d+\\b.*\\n\\s*'[CNSPAQH][VARF][NFMmWQL]");

    public static Environment read(String text, String name, Consumer<String> warnings) {
        return new Reading(new ListDirectedInput(text, name), warnings).all(null);
    }

    /** The same file at any frequency, with its attenuations in the units that it names. */
    public static DoubleFunction<Environment> tuned(String text, String name) {
        return frequency -> new Reading(new ListDirectedInput(text, name), warning -> {}).all(frequency);
    }

    private static final class Reading {
        private final ListDirectedInput records;
        private final Consumer<String> warnings;
        /** Depth, speed, shear speed, density and two attenuations. Each line starts from the one before. */
        private double[] row = {0, 1500, 0, 1, 0, 0};

        Reading(ListDirectedInput records, Consumer<String> warnings) {
            this.records = records;
            this.warnings = warnings;
        }

        /** At the file's own frequency, unless another is given. */
        Environment all(@Nullable Double other) {
            records.items(1, "the title");
            double own = records.numbers("the frequency", 0)[0],
                    frequency = other == null ? own : other,
                    omega = 2 * Math.PI * frequency;
            require(frequency > 0, "the frequency must be positive");
            double media = records.numbers("the number of media", 1)[0];
            require(media >= 1 && media == Math.rint(media), "the number of media must be a whole number from 1");
            String options = ListDirectedInput.unquoted(
                            records.items(1, "the top options").get(0)) + "     ";
            Interpolation interpolation = interpolation(options.charAt(0));
            require(
                    "~*".indexOf(options.charAt(4)) < 0,
                    "an uneven surface, from an .ati file, is range dependence, which is not supported");
            Boundary surface = wall(options.charAt(1));
            FileAttenuation attenuation = new FileAttenuation(options.charAt(2), options.charAt(3), frequency, records);
            require(
                    other == null || !attenuation.hasPowerLaw(),
                    "the power law of attenuation, 'm', is supported only at the file's own frequency, and not in bands");
            Complex above = surface == null ? halfSpace(attenuation, omega, "the upper half-space") : null;
            double densityAbove = row[3];
            Profile profile = medium(interpolation, attenuation, omega, Double.NaN);
            for (int k = 1; k < media; k++) {
                profile = medium(interpolation, attenuation, omega, -profile.getBottom())
                        .then(profile);
            }
            Medium medium = Medium.of(above == null ? profile : profile.above(above, densityAbove));
            Boundary ground = bottom(attenuation);
            if (ground == null) {
                Complex below = halfSpace(attenuation, omega, "the lower half-space");
                medium = medium.seabed(profile.getBottom(), below, row[3]);
            }
            require(
                    !FURTHER.matcher(String.join("\n", records.rest())).find(),
                    "further environments follow this one, for range dependence, which is not supported: keep one in the file");
            return new Environment(frequency, medium, profile.getTop(), surface, profile.getBottom(), ground);
        }

        private void require(boolean holds, String otherwise) {
            if (!holds) {
                throw records.error(otherwise);
            }
        }

        private Interpolation interpolation(char letter) {
            require(
                    "QH".indexOf(letter) < 0,
                    "the interpolation '" + letter + "' is for range dependence, which is not supported");
            require(
                    letter != 'A',
                    "an analytic profile is compiled into the toolbox, and is not in the file: give it as a formula");
            require("NCSP".indexOf(letter) >= 0, "'" + letter + "' is no interpolation: expected N, C, S or P");
            return Interpolation.valueOf(String.valueOf(letter));
        }

        /** Null for a half-space. */
        private @Nullable Boundary wall(char letter) {
            require("FPW".indexOf(letter) < 0, "a reflection table, '" + letter + "', is not supported");
            require(
                    letter != 'G',
                    "a bottom given by its grain size is not supported: give its speed, density and attenuation");
            require("VRA".indexOf(letter) >= 0, "'" + letter + "' is no boundary: expected V, R or A");
            return letter == 'A' ? null : letter == 'V' ? Boundary.soft() : Boundary.hard();
        }

        private @Nullable Boundary bottom(FileAttenuation attenuation) {
            List<String> items = records.items(attenuation.hasPowerLaw() ? 4 : 2, "the bottom option");
            String options = ListDirectedInput.unquoted(items.get(0)) + "  ";
            require(
                    "~*".indexOf(options.charAt(1)) < 0,
                    "an uneven bottom, from a .bty file, is range dependence, which is not supported");
            require(records.number(items.get(1), 0, "the bottom's roughness") == 0, "roughness is not supported");
            return wall(options.charAt(0));
        }

        /** Gives the complex speed. */
        private Complex readRow(FileAttenuation attenuation, String what, boolean inWater) {
            row = records.numbers(what, row);
            require(row[2] == 0, "shear is not supported, and the shear speed here is " + row[2]);
            require(row[1] > 0, "the sound speed must be positive, but is " + row[1]);
            require(row[3] > 0, "the density must be positive, but is " + row[3]);
            require(row[4] >= 0, "a negative attenuation is gain: loss is positive");
            return attenuation.speed(row[1], row[4], inWater ? row[0] : Double.NaN);
        }

        private Complex halfSpace(FileAttenuation attenuation, double omega, String what) {
            Complex speed = readRow(attenuation, what, false);
            return Complex.of(omega * omega).div(speed.times(speed));
        }

        /** It must start at a depth, unless that is NaN. */
        private Profile medium(Interpolation interpolation, FileAttenuation attenuation, double omega, double start) {
            double[] head = records.numbers(
                    "a medium's mesh, roughness and depth", new double[attenuation.hasPowerLaw() ? 5 : 3]);
            require(head[1] == 0, "roughness is not supported");
            List<Double> depths = new ArrayList<>();
            List<Complex> speeds = new ArrayList<>();
            double density = Double.NaN, slack = 1e-5;
            boolean warned = false;
            do {
                speeds.add(readRow(attenuation, "the profile, which goes down to " + head[2] + " m", true));
                require(depths.isEmpty() || row[0] > depths.get(depths.size() - 1), "the depths must increase");
                require(row[0] < head[2] + slack, "this depth is below the medium's bottom, " + head[2] + " m");
                require(
                        !depths.isEmpty() || !(Math.abs(row[0] - start) > slack),
                        "this medium must start where the last one ends, at " + start + " m");
                density = depths.isEmpty() ? row[3] : density;
                if (row[3] != density && !warned) {
                    warnings.accept(
                            records.place()
                                    + "the density changes within a medium. As in KRAKEN, that of its first row holds throughout");
                    warned = true;
                }
                depths.add(depths.isEmpty() && !Double.isNaN(start) ? start : row[0]);
            } while (row[0] < head[2] - slack);
            require(depths.size() > 1, "a medium needs at least two rows");
            return interpolation.profile(
                    depths.stream().mapToDouble(Double::doubleValue).toArray(), speeds, omega, density);
        }
    }
}
