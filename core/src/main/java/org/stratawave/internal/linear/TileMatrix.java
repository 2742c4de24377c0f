package org.stratawave.internal.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;

/** A dense complex matrix in tiles, each interleaved and row by row. A tile never written is zero and takes no room. */
public final class TileMatrix implements LinearOperator {
    private final int[] rowStarts;
    private final int[] columnStarts;
    private final int[] tileOfRow;
    private final int[] tileOfColumn;
    private final double[][] @Nullable [] tiles;

    /** The arrays give where each tile starts, and last the size. */
    public TileMatrix(int[] rowStarts, int[] columnStarts) {
        this.rowStarts = rowStarts;
        this.columnStarts = columnStarts;
        tileOfRow = owners(rowStarts);
        tileOfColumn = owners(columnStarts);
        tiles = new double[rowStarts.length - 1][columnStarts.length - 1][];
    }

    private static int[] owners(int[] starts) {
        int[] owners = new int[starts[starts.length - 1]];
        for (int k = 0; k + 1 < starts.length; k++) {
            Arrays.fill(owners, starts[k], starts[k + 1], k);
        }
        return owners;
    }

    public int rows() {
        return tileOfRow.length;
    }

    /** The tile that holds an entry, for writing. Different threads must write to different tiles. */
    public double[] tileAt(int row, int column) {
        int i = tileOfRow[row], j = tileOfColumn[column];
        double[] tile = tiles[i][j];
        if (tile == null) {
            tile = new double[2 * (rowStarts[i + 1] - rowStarts[i]) * (columnStarts[j + 1] - columnStarts[j])];
            tiles[i][j] = tile;
        }
        return tile;
    }

    /** Where an entry's real part is in its tile. */
    public int offsetOf(int row, int column) {
        int j = tileOfColumn[column];
        return 2
                * ((row - rowStarts[tileOfRow[row]]) * (columnStarts[j + 1] - columnStarts[j])
                        + column
                        - columnStarts[j]);
    }

    public void add(int row, int column, double re, double im) {
        double[] tile = tileAt(row, column);
        int offset = offsetOf(row, column);
        tile[offset] += re;
        tile[offset + 1] += im;
    }

    /** A copy of one row. */
    public double[] row(int row) {
        double[] result = new double[2 * tileOfColumn.length];
        for (int j = 0; j + 1 < columnStarts.length; j++) {
            double[] tile = tiles[tileOfRow[row]][j];
            if (tile != null) {
                int start = columnStarts[j];
                System.arraycopy(tile, offsetOf(row, start), result, 2 * start, 2 * (columnStarts[j + 1] - start));
            }
        }
        return result;
    }

    @Override
    public double[] apply(double[] vector) {
        double[] result = new double[2 * rows()];
        // Waking a thread costs about as much as 100,000 entries.
        int together = Math.max(1, 2000 / tileOfColumn.length * 2);
        Parallel.forRanges("", tiles.length, together, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j = 0; j < tiles[i].length; j++) {
                    double[] tile = tiles[i][j];
                    if (tile != null) {
                        double[] part = Arrays.copyOfRange(vector, 2 * columnStarts[j], 2 * columnStarts[j + 1]);
                        multiply(tile, part, result, 2 * rowStarts[i]);
                    }
                }
            }
        });
        return result;
    }

    /** Two rows at a time share the loads of the vector. An odd last row is its own partner. */
    private static void multiply(double[] tile, double[] x, double[] result, int start) {
        int width = x.length, rows = tile.length / width;
        for (int row = 0; row < rows; row += 2) {
            int first = row * width, second = Math.min(row + 1, rows - 1) * width;
            double re = 0, im = 0, nextRe = 0, nextIm = 0;
            for (int k = 0; k < width - 1; k += 2) {
                re += tile[first + k] * x[k] - tile[first + k + 1] * x[k + 1];
                im += tile[first + k] * x[k + 1] + tile[first + k + 1] * x[k];
                nextRe += tile[second + k] * x[k] - tile[second + k + 1] * x[k + 1];
                nextIm += tile[second + k] * x[k + 1] + tile[second + k + 1] * x[k];
            }
            result[start + 2 * row] += re;
            result[start + 2 * row + 1] += im;
            if (second != first) {
                result[start + 2 * row + 2] += nextRe;
                result[start + 2 * row + 3] += nextIm;
            }
        }
    }
}
