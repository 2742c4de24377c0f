package org.stratawave.script.internal.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.stratawave.Grid;
import org.stratawave.value.Complex;

/**
 * Named arrays to export. As a table it has one row for each element of the largest array.
 *
 * @param unit of length, or empty
 */
public record Dataset(List<Array> arrays, int size, String unit) {
    /** The two axes of a grid, of which the first is x, and then some arrays on it. */
    public static Dataset onGrid(Grid grid, String secondAxis, List<Array> values, String unit) {
        int columns = grid.getColumns();
        List<Array> arrays = new ArrayList<>();
        arrays.add(Array.real("x", columns, grid::x).repeated(i -> i % columns));
        arrays.add(Array.real(secondAxis, grid.getRows(), grid::y).repeated(i -> i / columns));
        arrays.addAll(values);
        return new Dataset(arrays, columns * grid.getRows(), unit);
    }

    /**
     * A real or complex array, row by row. A vector has no rows.
     *
     * @param inTable which of its elements stands in a row of the table
     */
    public record Array(
            String name,
            boolean complex,
            int rows,
            int columns,
            IntFunction<Complex> values,
            IntUnaryOperator inTable) {
        public static Array real(String name, int length, IntToDoubleFunction values) {
            return new Array(name, false, 0, length, i -> Complex.of(values.applyAsDouble(i)), i -> i);
        }

        public static Array complex(String name, int length, IntFunction<Complex> values) {
            return new Array(name, true, 0, length, values, i -> i);
        }

        /** Real values at a grid's points, row by row. */
        public static Array real(String name, Grid grid, IntToDoubleFunction values) {
            return new Array(
                    name, false, grid.getRows(), grid.getColumns(), i -> Complex.of(values.applyAsDouble(i)), i -> i);
        }

        public static Array complex(String name, Grid grid, IntFunction<Complex> values) {
            return new Array(name, true, grid.getRows(), grid.getColumns(), values, i -> i);
        }

        /** The same array as an axis of a grid. */
        public Array repeated(IntUnaryOperator element) {
            return new Array(name, complex, rows, columns, values, element);
        }

        int size() {
            return Math.max(1, rows) * columns;
        }
    }
}
