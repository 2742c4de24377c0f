package org.stratawave.internal.compression;

import java.util.function.Function;

/** One thing for the rows, and one for the columns. */
public record Both<T>(T rows, T columns) {
    public static <T> Both<T> of(Function<Axis, T> make) {
        return new Both<>(make.apply(Axis.ROWS), make.apply(Axis.COLUMNS));
    }

    public T get(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }
}
