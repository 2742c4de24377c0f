package org.stratawave.internal.kernel;

import org.stratawave.internal.description.Description;

/** Equally spaced points, numbered row by row. Either step may be negative. */
public record Lattice(double firstX, double stepX, int columns, double firstY, double stepY, int rows) {
    public double x(int column) {
        return firstX + column * stepX;
    }

    public double y(int row) {
        return firstY + row * stepY;
    }

    Description describe() {
        return Description.of("Lattice")
                .with("firstX", firstX)
                .with("stepX", stepX)
                .with("columns", columns)
                .with("firstY", firstY)
                .with("stepY", stepY)
                .with("rows", rows);
    }
}
