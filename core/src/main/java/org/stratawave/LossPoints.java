package org.stratawave;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stratawave.value.Complex;

/**
 * The points at which a loss is asked for.
 *
 * @param values those of a field there
 * @param noise a warning, if some of those values may be noise
 */
record LossPoints(Function<Field, List<Complex>> values, BiFunction<Field, List<Complex>, Optional<String>> noise) {
    /** So much of a grid may be in nulls, or on soft walls, with no warning. */
    private static final double PASSED_OVER = 0.2;

    static LossPoints at(double[] xs, double[] ys) {
        return new LossPoints(field -> field.at(xs, ys), (field, values) -> field.noiseWarning(xs, ys, values, 0));
    }

    static LossPoints at(double[] xs, double[] ys, double[] zs) {
        return new LossPoints(
                field -> field.at(xs, ys, zs), (field, values) -> field.noiseWarning(xs, ys, zs, values, 0));
    }

    static LossPoints on(Grid grid) {
        int columns = grid.getColumns(), size = columns * grid.getRows();
        return new LossPoints(
                field -> field.on(grid).listed(),
                (field, values) -> field.noiseWarning(
                        IntStream.range(0, size)
                                .mapToDouble(i -> grid.x(i % columns))
                                .toArray(),
                        IntStream.range(0, size)
                                .mapToDouble(i -> grid.y(i / columns))
                                .toArray(),
                        values,
                        PASSED_OVER));
    }

    /** By how many decibels a field is below an amplitude. */
    double[] below(double amplitude, Field field, Consumer<String> warnings) {
        List<Complex> own = values.apply(field);
        noise.apply(field, own).ifPresent(warnings);
        return own.stream()
                .mapToDouble(u -> 20 * Math.log10(amplitude / u.abs()))
                .toArray();
    }

    /** The same below another field. */
    double[] below(Field other, Field field, Consumer<String> warnings) {
        List<Complex> open = values.apply(other), own = values.apply(field);
        noise.apply(field, own).or(() -> noise.apply(other, open)).ifPresent(warnings);
        return IntStream.range(0, own.size())
                .mapToDouble(i -> 20 * Math.log10(open.get(i).abs() / own.get(i).abs()))
                .toArray();
    }
}
