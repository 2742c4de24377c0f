package org.stratawave.script.internal.setup;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.internal.constitutive.OpticalWavenumber;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.setup.ProfileOptions.GivenFormula;
import org.stratawave.script.internal.setup.ProfileOptions.GivenLine;
import org.stratawave.script.internal.setup.ProfileOptions.GivenProfile;
import org.stratawave.script.internal.setup.ProfileOptions.GivenRows;
import org.stratawave.script.internal.setup.ProfileOptions.ProfiledQuantity;
import org.stratawave.value.Complex;

/** The statements that give k² by height at one frequency: profile, optics and quantum. */
public final class ProfileStatements {
    private ProfileStatements() {}

    /** The formula or file, if there is one, stands apart from the options. */
    public static MediumDescription profile(
            MediumDescription before, Options options, @Nullable Object given, ProfileSource files) {
        ProfileOptions reader = new ProfileOptions(options, ProfiledQuantity.SQUARED_WAVENUMBER, Units.SCALED, files);
        GivenProfile<Complex> squares =
                reader.profile(given != null ? given : options.get("k2"), value -> Values.complex(value, "k2"));
        return withProfile(before, reader, squares, Units.SCALED);
    }

    public static MediumDescription optics(MediumDescription before, Options options, ProfileSource files) {
        double wavelength = Values.positive(options.number("wavelength"), "the wavelength");
        Object given = options.get("index");
        List<@Nullable Object> all =
                Values.isList(given) ? Values.list(given, "index") : Collections.singletonList(given);
        Units units = Units.of(Units.Physics.OPTICS, options, "um", wavelength)
                .fromTables(all.stream().anyMatch(IndexTable.class::isInstance));
        ProfileOptions reader = new ProfileOptions(options, ProfiledQuantity.INDEX, units, files);
        boolean real = all.stream().allMatch(Number.class::isInstance);
        if (reader.isUniform()) {
            Medium uniform = given instanceof Number n
                    ? Medium.optical(wavelength, 0, n.doubleValue(), 1, n.doubleValue())
                    : Medium.of(squared(given, units), 0);
            return before.with(uniform, units, GivenHeights.NONE);
        } else if (real && reader.isLine()) {
            GivenLine line = reader.line();
            double[] y = line.heights(), n = line.values();
            return before.with(Medium.optical(wavelength, y[0], n[0], y[1], n[1]), units, line.given());
        }
        return withProfile(before, reader, indices(reader, given, units), units);
    }

    public static MediumDescription quantum(MediumDescription before, Options options) {
        Units units = Units.of(Units.Physics.QUANTUM, options, "m", 0);
        return before.with(
                Medium.quantum(
                        options.number("mass"), options.number("force"), options.number("energy"), units.metres()),
                units,
                GivenHeights.NONE);
    }

    private static GivenProfile<Complex> indices(ProfileOptions reader, @Nullable Object given, Units units) {
        try {
            return reader.profile(given, value -> squared(value, units));
        } catch (IllegalArgumentException misread) {
            if (Values.isFileName(given) && String.valueOf(misread.getMessage()).contains("wavelength")) {
                throw new IllegalArgumentException(
                        misread.getMessage() + ". For a table against the wavelength, write material('" + given + "')",
                        misread);
            }
            throw misread;
        }
    }

    private static Complex squared(@Nullable Object index, Units units) {
        return OpticalWavenumber.squaredWavenumber(
                index instanceof IndexTable table
                        ? table.at(units.tone(), units.metres())
                        : Values.complex(index, "the refractive index"),
                units.tone());
    }

    private static MediumDescription withProfile(
            MediumDescription before, ProfileOptions reader, GivenProfile<Complex> squares, Units units) {
        Profile profile = toProfile(squares);
        GivenHeights heights = reader.finish(squares);
        return before.with(Medium.of(reader.isLinearBeyond() ? profile.linearBeyond() : profile), units, heights);
    }

    private static Profile toProfile(GivenProfile<Complex> squares) {
        if (squares instanceof GivenRows<Complex> rows) {
            return rows.densities()
                    .map(densities -> Profile.table(rows.heights(), rows.values(), densities))
                    .orElseGet(() -> Profile.table(rows.heights(), rows.values()));
        }
        return Profile.formula(
                squares.range().first(), squares.range().last(), ((GivenFormula<Complex>) squares).value());
    }
}
