package org.stratawave.internal.medium;

/** Equally spaced points, numbered row by row. Either step may be negative. */
public record Lattice(double firstX, double stepX, int columns, double firstY, double stepY, int rows) {
    public double x(int column) {
        return firstX + column * stepX;
    }

    public double y(int row) {
        return firstY + row * stepY;
    }
}
