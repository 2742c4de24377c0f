package org.stratawave.script.internal.output;

import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/** What a script's arithmetic has made of fields or losses on a grid, which it may read, plot and export. */
public final class GridValues {
    /** The first field that went into it, for its grid and its scene. */
    final FieldGrid origin;

    private final double[] re;

    /** Null if all are real. */
    private final double @Nullable [] im;

    private GridValues(FieldGrid origin, IntFunction<Object> values) {
        this.origin = origin;
        re = new double[origin.getGrid().getColumns() * origin.getGrid().getRows()];
        double[] imaginary = null;
        for (int i = 0; i < re.length; i++) {
            Object value = values.apply(i);
            if (value instanceof Complex z) {
                imaginary = imaginary != null ? imaginary : new double[re.length];
                re[i] = z.re();
                imaginary[i] = z.im();
            } else {
                re[i] = Values.number(value, "each value on a grid");
            }
        }
        im = imaginary;
    }

    /** Whether a value is one, or a field or a loss on a grid. */
    public static boolean isLike(@Nullable Object value) {
        return value instanceof GridValues || value instanceof FieldGrid || value instanceof LossGrid;
    }

    public static GridValues of(Object given) {
        if (given instanceof LossGrid loss) {
            int columns = loss.getGrid().getColumns();
            return new GridValues(loss.values, i -> loss.at(i % columns, i / columns));
        } else if (given instanceof FieldGrid field) {
            int columns = field.getGrid().getColumns();
            return new GridValues(field, i -> field.at(i % columns, i / columns));
        }
        return (GridValues) given;
    }

    /** Two grids of the same points are paired, and a single number goes with every point. */
    public static GridValues paired(Object a, Object b, BinaryOperator<Object> function) {
        if (!isLike(a) || !isLike(b)) {
            Object number = isLike(a) ? b : a;
            Values.complex(number, "what is combined with values on a grid");
            return isLike(a)
                    ? of(a).map(value -> function.apply(value, b))
                    : of(b).map(value -> function.apply(a, value));
        }
        GridValues first = of(a), second = of(b);
        if (!haveSamePoints(first.getGrid(), second.getGrid())) {
            throw new IllegalArgumentException("the two grids must have the same points, but are a " + first.getGrid()
                    + " and a " + second.getGrid());
        }
        return new GridValues(first.origin, i -> function.apply(first.get(i), second.get(i)));
    }

    private static boolean haveSamePoints(Grid one, Grid other) {
        return one.getColumns() == other.getColumns()
                && one.getRows() == other.getRows()
                && IntStream.range(0, one.getColumns())
                        .allMatch(k -> Math.abs(one.x(k) - other.x(k)) <= 1e-9 * one.getStep())
                && IntStream.range(0, one.getRows())
                        .allMatch(k -> Math.abs(one.y(k) - other.y(k)) <= 1e-9 * one.getRowStep());
    }

    public GridValues map(UnaryOperator<Object> function) {
        return new GridValues(origin, i -> function.apply(get(i)));
    }

    private Object get(int index) {
        return im == null ? (Object) re[index] : new Complex(re[index], im[index]);
    }

    public Grid getGrid() {
        return origin.getGrid();
    }

    /** A real number, unless some of the values are complex. */
    public Object at(int column, int row) {
        Objects.requireNonNull(origin.at(column, row));
        return get(row * getGrid().getColumns() + column);
    }

    public Complex complexAt(int column, int row) {
        return Values.complex(at(column, row), "");
    }

    public boolean isReal() {
        return im == null;
    }

    /** Whether it has real values of both signs. */
    public boolean changesSign() {
        return DoubleStream.of(re).anyMatch(value -> value < 0)
                && DoubleStream.of(re).anyMatch(value -> value > 0);
    }

    @Override
    public String toString() {
        return (isReal() ? "real" : "complex") + " values on a " + getGrid();
    }

    Description describe() {
        return Description.of("GridValues")
                .with("origin", origin)
                .with("re", re)
                .with("im", im);
    }
}
