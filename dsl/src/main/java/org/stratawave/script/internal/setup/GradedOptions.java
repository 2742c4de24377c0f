package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.internal.constitutive.GridSpline;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.GridFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.value.Complex;

/** Reads a penetrable body whose k², speed or index varies from place to place. */
public final class GradedOptions {
    private GradedOptions() {}

    /** A script's formula, which compares as that does. */
    record PlaceFormula(Closure<?> formula, String key) implements BiFunction<Double, Double, Complex> {
        @Override
        public Complex apply(Double x, Double y) {
            Object value = formula.call(x, y);
            // The solver names the place of a value that is not finite.
            return value instanceof Number real
                    ? Complex.of(real.doubleValue())
                    : value instanceof Complex own
                            ? own
                            : Values.complex(value, "what the formula of " + key + ": gives");
        }

        Description describe() {
            return Description.of("PlaceFormula").with("formula", formula);
        }
    }

    /** A list for each y, with a value for each x. */
    private static BiFunction<Double, Double, Complex> listed(Options options, String key) {
        double[] xs = Values.numbers(options.get("x"), "x"), ys = Values.numbers(options.get("y"), "y");
        List<?> rows = Values.list(options.get(key), key);
        if (rows.size() != ys.length
                || !rows.stream()
                        .allMatch(row ->
                                Values.isList(row) && Values.list(row, key).size() == xs.length)) {
            throw new IllegalArgumentException(key + ": must have a list for each of the " + ys.length
                    + " values of y, with a value for each of the " + xs.length + " of x");
        }
        NavigableMap<Double, NavigableMap<Double, Complex>> table = new TreeMap<>();
        for (int j = 0; j < ys.length; j++) {
            List<?> row = Values.list(rows.get(j), key);
            for (int i = 0; i < xs.length; i++) {
                if (table.computeIfAbsent(xs[i] + 0.0, x -> new TreeMap<>())
                                .put(ys[j] + 0.0, Values.complex(row.get(i), key))
                        != null) {
                    throw new IllegalArgumentException("each x and each y of a table must come only once");
                }
            }
        }
        return GridSpline.of(table);
    }

    /** The options of penetrable, with the quantity of a file in place of table:. Its lengths are turned into a unit of so many metres. */
    public static Map<?, ?> withTable(
            Map<?, ?> given, double metres, BiFunction<String, TableOptions, GridFile> files) {
        if (!given.containsKey("table")) {
            return given;
        } else if (!Values.isFileName(given.get("table"))) {
            throw Values.mistake("table", "the name of a file", given.get("table"));
        }
        GridFile file =
                files.apply(String.valueOf(given.get("table")), TableOptions.of(new Options("penetrable", given)));
        NavigableMap<Double, NavigableMap<Double, Complex>> table = new TreeMap<>();
        file.values(metres)
                .forEach((x, line) -> line.forEach((y, value) ->
                        table.computeIfAbsent(x, key -> new TreeMap<>()).put(y, Complex.of(value))));
        Map<Object, @Nullable Object> changed = new LinkedHashMap<>(given);
        changed.keySet().removeAll(List.of("table", "columns", "units"));
        if (changed.put(file.quantity, GridSpline.of(table)) != null) {
            throw new IllegalArgumentException("the table gives " + file.quantity + ": already");
        }
        return changed;
    }

    /** Whether an option of penetrable is of such a body. */
    static boolean isGraded(Options options, String key) {
        return key.equals("k2")
                || Values.isList(options.get(key))
                || options.get(key) instanceof Closure<?>
                || options.get(key) instanceof BiFunction<?, ?, ?>;
    }

    @SuppressWarnings("unchecked")
    static Object material(Options options, String key) {
        Object given = options.get(key);
        if (key.equals("wavenumber") || key.equals("energy")) {
            throw new IllegalArgumentException(
                    "a graded body is given by k2:, speed: or index:, and not by " + key + ":");
        } else if (given instanceof Closure<?> formula && formula.getMaximumNumberOfParameters() != 2) {
            throw new IllegalArgumentException("the formula of " + key + ": takes x and y, as in { x, y -> … }");
        }
        double density = options.number("density", 1);
        if (given == null
                || !(given instanceof Closure<?> || given instanceof BiFunction<?, ?, ?> || Values.isList(given))) {
            throw Values.mistake(
                    "k2", "a formula such as { x, y -> … }, or a table. A uniform body is given by wavenumber:", given);
        }
        BiFunction<Double, Double, Complex> values = given instanceof Closure<?> formula
                ? new PlaceFormula(formula, key)
                : Values.isList(given) ? listed(options, key) : (BiFunction<Double, Double, Complex>) given;
        if (key.equals("speed")) {
            AttenuationLaw attenuation = MaterialOptions.attenuation(options);
            options.finish("this kind of graded body");
            return MaterialLaw.gradedFluid(values, density, attenuation);
        }
        options.finish("a body that is not given by speed:. Its loss is an imaginary part");
        if (key.equals("index")) {
            return MaterialLaw.gradedDielectric(values, density);
        }
        return density == 1
                ? Boundary.varying(values)
                : Boundary.varying(values).density(density);
    }
}
