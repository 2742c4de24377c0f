package org.stratawave;

import java.util.List;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/** A field's values on a grid. */
public final class FieldGrid {
    private final Field field;
    private final Grid grid;
    private final double[] values;

    FieldGrid(Field field, Grid grid, double[] values) {
        this.field = field;
        this.grid = grid;
        this.values = values;
    }

    /** {@return whose values they are} */
    public Field getField() {
        return field;
    }

    /** {@return where the values are} */
    public Grid getGrid() {
        return grid;
    }

    /** {@return the value at a column and a row, which count from 0} */
    public Complex at(int column, int row) {
        if (column < 0 || column >= grid.getColumns() || row < 0 || row >= grid.getRows()) {
            throw new IndexOutOfBoundsException("there is no column " + column + ", row " + row + " in a " + grid);
        }
        return Vectors.get(values, row * grid.getColumns() + column);
    }

    /** {@return a copy of all the values, row by row, each as its real and then its imaginary part} That is NumPy's and C's layout of complex numbers. */
    public double[] toArray() {
        return values.clone();
    }

    /** Row by row. */
    List<Complex> listed() {
        return IndexedList.of(values);
    }

    @Override
    public String toString() {
        return field + " on a " + grid;
    }
}
