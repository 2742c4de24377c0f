package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.material.WindProfile;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.ProfileFile;
import org.stratawave.script.internal.setup.ProfileOptions.GivenFormula;
import org.stratawave.script.internal.setup.ProfileOptions.GivenLine;
import org.stratawave.script.internal.setup.ProfileOptions.GivenProfile;
import org.stratawave.script.internal.setup.ProfileOptions.GivenRows;
import org.stratawave.script.internal.setup.ProfileOptions.ProfiledQuantity;

/** The statement acoustics, which gives a medium by its sound speeds. */
public final class AcousticsStatement {
    /** In metres. Sound that comes down again within a few hundred metres stays below it. */
    private static final double WIND_HEIGHT = 20;

    private final Units units;
    private final AttenuationLaw attenuation;
    private final ProfileOptions reader;
    private final @Nullable Object speeds;

    private AcousticsStatement(Options options, ProfileSource files) {
        units = Units.of(
                Units.Physics.ACOUSTICS, options, "m", Values.positive(options.number("frequency"), "the frequency"));
        attenuation = MaterialOptions.attenuation(options);
        reader = new ProfileOptions(options, ProfiledQuantity.SPEED, units, files);
        speeds = options.get(options.has("temperature") && !options.has("speed") ? "temperature" : "speed");
    }

    public static MediumDescription of(MediumDescription before, Options options, ProfileSource files) {
        AcousticsStatement statement = new AcousticsStatement(options, files);
        if (options.has("temperature") && !options.has("speed")) {
            return statement.ofWater(before, options);
        }
        return options.has("wind") || options.has("warming")
                ? statement.windy(before, options)
                : statement.after(before);
    }

    /** The logarithmic profile, which starts at the lower of its heights. */
    private MediumDescription windy(MediumDescription before, Options options) {
        double metres = units.metres();
        WindProfile still = WindProfile.of(Values.positive(
                Values.number(speeds, "with wind: or warming:, the sound speed at the ground"), "the sound speed"));
        WindProfile profile = (options.has("roughness") ? still.roughness(options.number("roughness") * metres) : still)
                .wind(options.number("wind", 0))
                .warming(options.number("warming", 0));
        Interval range = options.has("height") ? options.interval("height") : new Interval(0, WIND_HEIGHT / metres);
        options.finish("a profile of wind");
        return before.with(
                completed(AcousticModel.formula(
                        range.low(), range.high(), y -> profile.applyAsDouble((y - range.low()) * metres))),
                units,
                new GivenHeights(false, Optional.of(range), false, OptionalDouble.of(options.number("wind", 0))));
    }

    /** By temperature and salinity, in lists or a cast. */
    private MediumDescription ofWater(MediumDescription before, Options options) {
        GivenRows<Double> rows = Values.isFileName(speeds)
                ? reader.fromFile(String.valueOf(speeds), ProfileFile.ProfileValue.WATER, AcousticsStatement::speed)
                : WaterOptions.rows(options, units.metres());
        options.finish("water that is given by its temperature");
        return before.with(completed(table(rows)), units, new GivenHeights(true, Optional.of(rows.range()), false));
    }

    private MediumDescription after(MediumDescription before) {
        if (reader.isUniform()) {
            return before.with(completed(AcousticModel.uniform(speed(speeds))), units, GivenHeights.NONE);
        } else if (attenuation.equals(AttenuationLaw.none()) && reader.isLine()) {
            GivenLine line = reader.line();
            double[] y = line.heights(), c = line.values();
            return before.with(completed(AcousticModel.linear(y[0], c[0], y[1], c[1])), units, line.given());
        }
        GivenProfile<Double> given = reader.profile(speeds, AcousticsStatement::speed);
        AcousticModel profile = given instanceof GivenRows<Double> rows
                ? table(rows)
                : formula(given, ((GivenFormula<Double>) given).value()::apply);
        GivenHeights heights = reader.finish(given);
        MediumDescription described = before.with(extended(profile), units, heights);
        // A closure's variables may have changed by the time that another frequency is needed, so its fit stands for
        // it.
        return speeds instanceof Closure<?>
                ? described.withSound(extended(formula(given, units.surroundings(described.water())::soundSpeed)))
                : described;
    }

    private static double speed(@Nullable Object value) {
        return Values.positive(Values.number(value, "the sound speed"), "the sound speed");
    }

    private static AcousticModel table(GivenRows<Double> rows) {
        double[] values =
                rows.values().stream().mapToDouble(Double::doubleValue).toArray();
        return rows.densities()
                .map(densities -> AcousticModel.table(rows.heights(), values, densities))
                .orElseGet(() -> AcousticModel.table(rows.heights(), values));
    }

    private static AcousticModel formula(GivenProfile<Double> given, DoubleUnaryOperator speed) {
        return AcousticModel.formula(given.range().first(), given.range().last(), speed);
    }

    private AcousticModel extended(AcousticModel profile) {
        return completed(reader.isLinearBeyond() ? profile.linearBeyond() : profile);
    }

    private AcousticModel completed(AcousticModel medium) {
        return medium.attenuation(attenuation).unit(units.metres());
    }
}
