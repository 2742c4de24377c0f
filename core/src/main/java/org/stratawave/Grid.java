package org.stratawave;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.run.Require;

/** Equally spaced points in a rectangle: at most 50 million. Columns and rows count from 0. */
public final class Grid {
    /** Their values, and a gradient, still fit Java's arrays and a few gigabytes. */
    static final int MOST_POINTS = 50_000_000;

    final Lattice lattice;

    private Grid(Lattice lattice) {
        this.lattice = lattice;
    }

    /**
     * {@return the grid that starts at the first x and y, and steps towards the last} Either range may descend. A last
     * value is included if a step lands on it.
     */
    public static Grid of(double firstX, double lastX, double firstY, double lastY, double step) {
        return of(
                GridAxis.between(firstX, lastX).step(step),
                GridAxis.between(firstY, lastY).step(step));
    }

    /** {@return the grid with a column for each x, and a row for each y} */
    public static Grid of(GridAxis x, GridAxis y) {
        double columns = x.size(), rows = y.size();
        if (columns * rows > MOST_POINTS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "a grid of %,.0f by %,.0f points is past the limit of %,d in all: use a larger step or a smaller window",
                    columns,
                    rows,
                    MOST_POINTS));
        }
        return new Grid(new Lattice(x.first, x.signedStep(), (int) columns, y.first, y.signedStep(), (int) rows));
    }

    /** {@return the number of x values} */
    public int getColumns() {
        return lattice.columns();
    }

    /** {@return the number of y values} */
    public int getRows() {
        return lattice.rows();
    }

    /** {@return the distance between rows} */
    public double getRowStep() {
        return Math.abs(lattice.stepY());
    }

    /** {@return the distance between columns} */
    public double getStep() {
        return Math.abs(lattice.stepX());
    }

    /** {@return the x of a column} */
    public double x(int column) {
        return lattice.x(Objects.checkIndex(column, getColumns()));
    }

    /** {@return the y of a row} */
    public double y(int row) {
        return lattice.y(Objects.checkIndex(row, getRows()));
    }

    /** {@return the x of every column} */
    public double[] getXs() {
        return IntStream.range(0, getColumns()).mapToDouble(lattice::x).toArray();
    }

    /** {@return the y of every row} */
    public double[] getYs() {
        return IntStream.range(0, getRows()).mapToDouble(lattice::y).toArray();
    }

    @Override
    public String toString() {
        return "grid of " + getColumns() + " by " + getRows() + " points from " + Require.place(x(0), y(0)) + " to "
                + Require.place(x(getColumns() - 1), y(getRows() - 1));
    }

    Description describe() {
        return Description.of("Grid").with("lattice", lattice);
    }
}
