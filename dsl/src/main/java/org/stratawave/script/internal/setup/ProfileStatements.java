package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.ProfileFile;
import org.stratawave.value.Complex;

/** The statements that give a medium by height: profile, acoustics and optics. */
public final class ProfileStatements {
    private final Options options;
    private final Units units;
    /** The option with the values, and how one of them makes k². */
    private final String key;

    private final Function<@Nullable Object, Complex> squared;
    private final Function<String, ProfileFile> files;
    private boolean inDepths;

    private ProfileStatements(
            Options options,
            Units units,
            String key,
            Function<@Nullable Object, Complex> squared,
            Function<String, ProfileFile> files) {
        this.options = options;
        this.units = units;
        this.key = key;
        this.squared = squared;
        this.files = files;
        if (options.has("height") && options.has("depth")) {
            throw new IllegalArgumentException("give height or depth, not both");
        }
        inDepths = options.has("depth");
    }

    /** The formula or file, if there is one, stands apart from the options. */
    public static MediumDescription scaled(
            MediumDescription before, Options options, @Nullable Object given, Function<String, ProfileFile> files) {
        ProfileStatements reader =
                new ProfileStatements(options, Units.SCALED, "k2", value -> Values.complex(value, "k2"), files);
        return reader.describe(before, reader.profile(given != null ? given : options.get("k2")), false);
    }

    public static MediumDescription acoustics(
            MediumDescription before, Options options, Function<String, ProfileFile> files) {
        Map<String, ProfileFile> read = new HashMap<>();
        MediumDescription first = sound(before, options, name -> read.computeIfAbsent(name, files));
        Options kept = options.get("speed") instanceof Closure<?>
                ? options.with("speed", speeds(first))
                : options.with("speed", options.get("speed"));
        return first.withTuning(frequency -> sound(
                MediumDescription.NONE,
                kept.with("frequency", frequency),
                name -> Objects.requireNonNull(read.get(name))));
    }

    /** A formula's speeds by height, from its fit: its variables may have changed by the time that they are needed. */
    private static DoubleUnaryOperator speeds(MediumDescription fitted) {
        Medium medium = fitted.withSeabed(null).build();
        double omega = 2 * Math.PI * fitted.units().tone() * fitted.units().metres();
        return y -> {
            double real = medium.squaredWavenumber(y);
            return omega / Math.sqrt((Math.hypot(real, medium.squaredWavenumberIm(y)) + real) / 2);
        };
    }

    private static MediumDescription sound(
            MediumDescription before, Options options, Function<String, ProfileFile> files) {
        Units units =
                Units.of(Units.Physics.ACOUSTICS, options, "m", positive(options.number("frequency"), "the frequency"));
        Damping damping = Damping.of(options);
        ProfileStatements reader = new ProfileStatements(
                options,
                units,
                "speed",
                value -> square(damping.wavenumber(
                        positive(Values.number(value, "the sound speed"), "the sound speed"), units)),
                files);
        return reader.physical(
                before,
                damping.equals(Damping.NONE),
                (y, c) -> Medium.acoustic(units.tone(), y[0], c[0] / units.metres(), y[1], c[1] / units.metres()));
    }

    public static MediumDescription optics(
            MediumDescription before, Options options, Function<String, ProfileFile> files) {
        Units units =
                Units.of(Units.Physics.OPTICS, options, "um", positive(options.number("wavelength"), "the wavelength"));
        ProfileStatements reader = new ProfileStatements(
                options, units, "index", value -> square(index(value).times(2 * Math.PI / units.tone())), files);
        Object index = options.get("index");
        boolean real = (Values.isList(index) ? Values.list(index, "index") : Collections.singletonList(index))
                .stream().allMatch(Number.class::isInstance);
        return reader.physical(before, real, (y, n) -> Medium.optical(units.tone(), y[0], n[0], y[1], n[1]));
    }

    static Complex index(@Nullable Object value) {
        Complex index = Values.complex(value, "the refractive index");
        if (index.im() < 0) {
            throw new IllegalArgumentException("the refractive index " + index
                    + " gives gain: with the time factor exp(−iωt), loss is a positive imaginary part");
        }
        positive(index.im() > 0 && index.re() == 0 ? index.im() : index.re(), "the refractive index");
        return index;
    }

    static double positive(double value, String name) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw Values.mistake(name, "positive", value);
        }
        return value;
    }

    private static Complex square(Complex z) {
        return z.times(z);
    }

    /** One value is a uniform medium, and two go on linearly unless the script says otherwise. */
    private MediumDescription physical(
            MediumDescription before, boolean lossless, BiFunction<double[], double[], Medium> linear) {
        Object given = options.get(key);
        if (given instanceof Number || given instanceof Complex) {
            options.finish("a uniform medium: give two or more values to vary with it");
            double[] same = {
                given instanceof Number number ? number.doubleValue() : 0,
                given instanceof Number number ? number.doubleValue() : 0
            };
            return before.with(
                    lossless ? linear.apply(new double[] {0, 1}, same) : Medium.of(squared.apply(given), 0),
                    units,
                    MediumDescription.Survey.NONE);
        }
        boolean two = Values.isList(given) && Values.list(given, key).size() == 2;
        if (two
                && lossless
                && !options.has("density")
                && options.choice("beyond", "linear", List.of("constant", "linear"))
                        .equals("linear")) {
            double[] heights = heights();
            if (heights.length != 2) {
                throw Values.mistake(
                        coordinate(), "a list of two values, as " + key + " is", options.get(coordinate()));
            }
            return before.with(
                    linear.apply(heights, Values.numbers(given, key)),
                    units,
                    new MediumDescription.Survey(
                            inDepths, new Interval(heights[0], heights[1]), !options.has("beyond")));
        }
        return describe(before, profile(given), two);
    }

    private MediumDescription describe(MediumDescription before, Profile profile, boolean linearByDefault) {
        boolean linear = options.choice(
                        "beyond", linearByDefault ? "linear" : "constant", List.of("constant", "linear"))
                .equals("linear");
        options.finish("this kind of profile");
        return before.with(
                Medium.of(linear ? profile.linearBeyond() : profile),
                units,
                new MediumDescription.Survey(
                        inDepths,
                        new Interval(profile.getBottom(), profile.getTop()),
                        linear && !options.has("beyond")));
    }

    private String coordinate() {
        return key.equals("k2") ? "y" : inDepths ? "depth" : "height";
    }

    private double[] heights() {
        return DoubleStream.of(Values.numbers(options.get(coordinate()), coordinate()))
                .map(value -> inDepths ? 0 - value : value)
                .toArray();
    }

    private Profile profile(@Nullable Object given) {
        if (given instanceof Closure<?> || given instanceof DoubleUnaryOperator) {
            Interval range = Values.interval(options.get(coordinate()), coordinate());
            double sign = inDepths ? -1 : 1;
            return Profile.formula(
                    sign * range.first(),
                    sign * range.last(),
                    y -> squared.apply(
                            given instanceof Closure<?> formula
                                    ? formula.call(sign * y)
                                    : (Object) ((DoubleUnaryOperator) given).applyAsDouble(y)));
        } else if (given instanceof CharSequence || given instanceof File || given instanceof Path) {
            return fromFile(files.apply(given.toString()));
        }
        List<Complex> squares = Values.list(given, key).stream().map(squared).toList();
        return table(
                heights(), squares, options.has("density") ? Values.numbers(options.get("density"), "density") : null);
    }

    private Profile table(double[] heights, List<Complex> squares, double @Nullable [] given) {
        double[] densities = given != null
                ? given
                : DoubleStream.generate(() -> 1).limit(heights.length).toArray();
        // A bare jump has no order of its own, and depths are listed from the top down.
        boolean turned = inDepths
                && heights.length == 2
                && heights[0] == heights[1]
                && squares.size() == 2
                && densities.length == 2;
        return turned
                ? Profile.table(
                        heights, List.of(squares.get(1), squares.get(0)), new double[] {densities[1], densities[0]})
                : Profile.table(heights, squares, densities);
    }

    private Profile fromFile(ProfileFile file) {
        Boolean said = options.flag("depth")
                ? Boolean.TRUE
                : (options.flag("height") || key.equals("k2")) ? Boolean.FALSE : null;
        inDepths = file.inDepths(said);
        return table(file.heights(inDepths, units.metres()), file.values(squared::apply), null);
    }
}
