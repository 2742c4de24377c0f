package org.stratawave.internal.compression;

/** The rows of a matrix, or its columns. Either is called a line. */
public enum Axis {
    ROWS,
    COLUMNS;

    public Axis other() {
        return this == ROWS ? COLUMNS : ROWS;
    }
}
