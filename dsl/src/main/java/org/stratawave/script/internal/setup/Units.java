package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Locale;
import org.stratawave.Medium;
import org.stratawave.internal.constitutive.Surroundings;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.columns.LengthUnit;

/**
 * A medium described in physical terms.
 *
 * @param length the unit of length, or empty
 * @param tone the frequency of sound, or the vacuum wavelength of light
 * @param polarisedH whether u is the magnetic field of that light
 * @param tabulated whether a table of n and k gave the medium any index
 */
public record Units(Physics kind, String length, double tone, boolean polarisedH, boolean tabulated) {
    public Units(Physics kind, String length, double tone) {
        this(kind, length, tone, false, false);
    }

    /** The statement that described the medium. */
    public enum Physics {
        SCALED,
        ACOUSTICS,
        OPTICS,
        QUANTUM;

        public String word() {
            return this == SCALED ? "" : name().toLowerCase(Locale.ROOT);
        }

        Description describe() {
            return Description.ofConstant(name(), "Kind");
        }
    }

    public static final Units SCALED = new Units(Physics.SCALED, "", 0);

    private static final List<String> NAMES = List.of("km", "m", "cm", "mm", "um", "µm", "μm", "nm");

    private static String unit(Options options, String otherwise) {
        return options.choice("unit", otherwise, NAMES).replaceAll("[µμ]", "u");
    }

    public static double metres(String unit) {
        return new LengthUnit(unit).metres();
    }

    static Units of(Physics kind, Options options, String usualLength, double tone) {
        return new Units(
                kind,
                unit(options, usualLength),
                tone,
                options.choice("polarisation", "E", List.of("E", "H")).equals("H"),
                false);
    }

    Units fromTables(boolean any) {
        return new Units(kind, length, tone, polarisedH, any);
    }

    /** How many metres its unit of length is, or zero if it has none. */
    public double metres() {
        return metres(length);
    }

    /** A medium that is in these terms, as its materials need it. */
    Surroundings surroundings(Medium medium) {
        return switch (kind) {
            case ACOUSTICS -> Surroundings.ofSound(medium, tone, metres());
            case OPTICS -> Surroundings.ofLight(medium, tone, metres());
            case SCALED, QUANTUM -> Surroundings.of(medium);
        };
    }

    Description describe() {
        return Description.of("Units")
                .with("kind", kind)
                .with("length", length)
                .with("tone", tone)
                .with("polarisedH", polarisedH);
    }
}
