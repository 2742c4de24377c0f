package org.stratawave.internal.numerics.compression;

/** The rows of a matrix, or its columns. Either is called a line. */
public enum MatrixAxis {
    ROWS,
    COLUMNS;

    public MatrixAxis other() {
        return this == ROWS ? COLUMNS : ROWS;
    }
}
