package org.stratawave.internal.numerics.compression;

import java.util.function.Function;

/** One thing for the rows, and one for the columns. */
public record RowsAndColumns<T>(T rows, T columns) {
    public static <T> RowsAndColumns<T> of(Function<MatrixAxis, T> make) {
        return new RowsAndColumns<>(make.apply(MatrixAxis.ROWS), make.apply(MatrixAxis.COLUMNS));
    }

    public T get(MatrixAxis axis) {
        return axis == MatrixAxis.ROWS ? rows : columns;
    }
}
