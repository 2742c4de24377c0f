package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.stratawave.Medium;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/**
 * A medium described in physical terms.
 *
 * @param length the unit of length, or empty
 * @param tone the frequency of sound, or the vacuum wavelength of light
 */
public record Units(Kind kind, String length, double tone) {
    /** The statement that described the medium. */
    public enum Kind {
        SCALED,
        ACOUSTICS,
        OPTICS,
        QUANTUM;

        public String word() {
            return this == SCALED ? "" : name().toLowerCase(Locale.ROOT);
        }
    }

    public static final Units SCALED = new Units(Kind.SCALED, "", 0);

    private static final List<String> NAMES = List.of("km", "m", "cm", "mm", "um", "µm", "μm", "nm");
    private static final Map<String, Double> METRES =
            Map.of("km", 1e3, "m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "nm", 1e-9);

    private static String unit(Options options, String otherwise) {
        return options.choice("unit", otherwise, NAMES).replaceAll("[µμ]", "u");
    }

    private static double metres(String unit) {
        return Objects.requireNonNull(METRES.get(unit));
    }

    public static MediumDescription acoustics(MediumDescription before, Options options) {
        Units units = new Units(Kind.ACOUSTICS, unit(options, "m"), options.number("frequency"));
        double[] speed = values(options, "speed"), height = heights(options, speed.length);
        double scale = metres(units.length);
        return before.with(
                Medium.acoustic(units.tone, height[0], speed[0] / scale, height[1], speed[speed.length - 1] / scale),
                units);
    }

    public static MediumDescription optics(MediumDescription before, Options options) {
        Units units = new Units(Kind.OPTICS, unit(options, "um"), options.number("wavelength"));
        double[] index = values(options, "index"), height = heights(options, index.length);
        return before.with(Medium.optical(units.tone, height[0], index[0], height[1], index[index.length - 1]), units);
    }

    public static MediumDescription quantum(MediumDescription before, Options options) {
        Units units = new Units(Kind.QUANTUM, unit(options, "m"), 0);
        return before.with(
                Medium.quantum(
                        options.number("mass"),
                        options.number("force"),
                        options.number("energy"),
                        metres(units.length)),
                units);
    }

    /** One value for a uniform medium, or two. */
    private static double[] values(Options options, String key) {
        return options.get(key) instanceof Number ? new double[] {options.number(key)} : pair(options, key);
    }

    private static double[] pair(Options options, String key) {
        if (!Values.isList(options.get(key)) || Values.numbers(options.get(key), key).length != 2) {
            throw Values.mistake(key, "a list of two values, such as [0, 100]", options.get(key));
        }
        return Values.numbers(options.get(key), key);
    }

    private static double[] heights(Options options, int values) {
        if (options.has("height") && options.has("depth")) {
            throw new IllegalArgumentException("give height or depth, not both");
        }
        double[] heights = values == 1 ? new double[] {0, 1} : pair(options, options.has("depth") ? "depth" : "height");
        options.finish("a uniform medium: give two values to vary with it");
        return options.has("depth") ? new double[] {-heights[0], -heights[1]} : heights;
    }

    /** The wavenumber in a material of a sound speed, in metres a second, or of a refractive index. */
    double wavenumber(String property, double value) {
        Kind needed = property.equals("speed") ? Kind.ACOUSTICS : Kind.OPTICS;
        if (kind != needed) {
            throw new IllegalArgumentException(
                    "penetrable(" + property + ": …) needs a medium given by " + needed.word());
        }
        return 2 * Math.PI * (property.equals("speed") ? tone * metres(length) / value : value / tone);
    }
}
