package org.stratawave.script.internal.dataset;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.stratawave.value.Complex;

/**
 * Named arrays to export. As a table it has one row for each element of the largest array.
 *
 * @param unit of length, or empty
 */
public record Dataset(List<Array> arrays, int size, String unit) {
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

        /** The same array as an axis of a grid. */
        public Array repeated(IntUnaryOperator element) {
            return new Array(name, complex, rows, columns, values, element);
        }

        int size() {
            return Math.max(1, rows) * columns;
        }
    }
}
