package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.ProfileFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.value.Complex;

/** Reads a quantity by height from a statement's options: lists, a formula or a file, and what lies beyond them. */
final class ProfileOptions {
    /** What a statement gives by height. */
    enum ProfiledQuantity {
        SQUARED_WAVENUMBER("k2"),
        SPEED("speed"),
        INDEX("index");

        final String option;

        ProfiledQuantity(String option) {
            this.option = option;
        }
    }

    /** Values by y. */
    sealed interface GivenProfile<T> {
        /** From the lowest height to the highest. */
        Interval range();

        boolean inDepths();
    }

    record GivenRows<T>(double[] heights, List<T> values, Optional<double[]> densities, boolean inDepths)
            implements GivenProfile<T> {
        @Override
        public Interval range() {
            DoubleSummaryStatistics all = DoubleStream.of(heights).summaryStatistics();
            return new Interval(all.getMin() + 0.0, all.getMax() + 0.0);
        }
    }

    record GivenFormula<T>(Interval range, DoubleFunction<T> value, boolean inDepths) implements GivenProfile<T> {}

    /** Two values through which k² is linear at all heights. */
    record GivenLine(double[] heights, double[] values, GivenHeights given) {}

    private final Options options;
    private final ProfiledQuantity quantity;
    private final Units units;
    private final ProfileSource files;

    ProfileOptions(Options options, ProfiledQuantity quantity, Units units, ProfileSource files) {
        this.options = options;
        this.quantity = quantity;
        this.units = units;
        this.files = files;
        if (options.has("height") && options.has("depth")) {
            throw new IllegalArgumentException("give height or depth, not both");
        }
    }

    /** Whether there is one value for all heights, and then no option may be left. */
    boolean isUniform() {
        Object given = options.get(quantity.option);
        boolean uniform = given instanceof Number || given instanceof Complex || given instanceof IndexTable;
        if (uniform) {
            options.finish("a uniform medium: give two or more values to vary with it");
        }
        return uniform;
    }

    /** Two speeds or indices go on linearly unless the script says otherwise. */
    private boolean hasTwoValues() {
        Object given = quantity == ProfiledQuantity.SQUARED_WAVENUMBER ? null : options.get(quantity.option);
        return Values.isList(given) && Values.list(given, quantity.option).size() == 2 && !isBareJump();
    }

    private boolean isBareJump() {
        double[] heights = heights();
        return heights.length == 2 && heights[0] == heights[1];
    }

    boolean isLinearBeyond() {
        return options.choice("beyond", hasTwoValues() ? "linear" : "constant", List.of("constant", "linear"))
                .equals("linear");
    }

    /** Whether, if it has no loss, it is the paper's medium. */
    boolean isLine() {
        return hasTwoValues()
                && !options.has("density")
                && !options.has("columns")
                && !options.has("units")
                && isLinearBeyond();
    }

    /** Call it last: it refuses any option that is left. */
    GivenLine line() {
        double[] heights = heights();
        if (heights.length != 2) {
            throw Values.mistake(
                    coordinate(), "a list of two values, as " + quantity.option + " is", options.get(coordinate()));
        }
        options.finish("a profile of two values");
        return new GivenLine(
                heights,
                Values.numbers(options.get(quantity.option), quantity.option),
                new GivenHeights(
                        options.has("depth"),
                        Optional.of(new Interval(heights[0], heights[1])),
                        !options.has("beyond")));
    }

    /** The function reads one value, or refuses it. */
    <T> GivenProfile<T> profile(@Nullable Object given, Function<@Nullable Object, T> value) {
        boolean inDepths = options.has("depth");
        if (given instanceof Closure<?> || given instanceof DoubleUnaryOperator) {
            Interval range = options.interval(coordinate());
            double sign = inDepths ? -1 : 1, from = sign * range.first(), to = sign * range.last();
            return new GivenFormula<>(
                    new Interval(Math.min(from, to), Math.max(from, to)),
                    y -> value.apply(
                            given instanceof Closure<?> formula
                                    ? formula.call(sign * y)
                                    : (Object) ((DoubleUnaryOperator) given).applyAsDouble(sign * y)),
                    inDepths);
        } else if (Values.isFileName(given)) {
            return fromFile(String.valueOf(given), ProfileFile.ProfileValue.valueOf(quantity.name()), value);
        }
        List<T> values = Values.list(given, quantity.option).stream().map(value).toList();
        return rows(
                heights(),
                values,
                options.has("density")
                        ? Optional.of(Values.numbers(options.get("density"), "density"))
                        : Optional.empty(),
                inDepths);
    }

    /** Call it last: it refuses any option that is left. */
    GivenHeights finish(GivenProfile<?> profile) {
        boolean extrapolated = isLinearBeyond() && !options.has("beyond");
        options.finish("this kind of profile");
        return new GivenHeights(profile.inDepths(), Optional.of(profile.range()), extrapolated);
    }

    private String coordinate() {
        return quantity == ProfiledQuantity.SQUARED_WAVENUMBER ? "y" : options.has("depth") ? "depth" : "height";
    }

    private double[] heights() {
        return DoubleStream.of(Values.numbers(options.get(coordinate()), coordinate()))
                .map(value -> options.has("depth") ? 0 - value : value)
                .toArray();
    }

    private static <T> GivenRows<T> rows(
            double[] heights, List<T> values, Optional<double[]> densities, boolean inDepths) {
        // A bare jump has no order of its own, and depths are listed from the top down.
        if (inDepths && heights.length == 2 && heights[0] == heights[1] && values.size() == 2) {
            return new GivenRows<>(
                    heights,
                    List.of(values.get(1), values.get(0)),
                    densities.map(given -> given.length == 2 ? new double[] {given[1], given[0]} : given),
                    true);
        }
        return new GivenRows<>(heights, values, densities, inDepths);
    }

    <T> GivenRows<T> fromFile(String name, ProfileFile.ProfileValue kind, Function<@Nullable Object, T> value) {
        ProfileFile file = files.read(name, kind, TableOptions.of(options));
        Boolean said = options.flag("depth")
                ? Boolean.TRUE
                : (options.flag("height") || quantity == ProfiledQuantity.SQUARED_WAVENUMBER) ? Boolean.FALSE : null;
        boolean inDepths = file.inDepths(said);
        return rows(file.heights(inDepths, units.metres()), file.values(value::apply), Optional.empty(), inDepths);
    }
}
