package org.stratawave.internal.kernel.free;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The patches of the whole (w, m) plane. They depend on neither E nor g, so one table serves the process. Each is
 * read from the {@link StoredPatches}, or made, when first needed.
 *
 * <p>The first cells are read from the bits of the coordinates: two an octave of w, and four an octave of m.
 */
final class PatchTable {
    /** Enough for every coordinate below the limit. */
    private static final int OCTAVES = 128;

    /** Coordinates must stay below this. */
    static final double LIMIT = 0x1p120;

    /** Cells this small mostly fit at the first try, so few samples are thrown away. */
    private static final int W_BITS = 1;

    private static final int M_BITS = 2;
    private static final int AXES = 3;

    static final int ROW_COUNT = 2 * (OCTAVES << M_BITS);

    private static final Map<Integer, Map<Integer, ByteBuffer>> STORED = new HashMap<>();

    // A thread that misses another's write only takes the lock, so plain arrays are safe.
    private static final @Nullable PatchCell[] @Nullable [] ROWS = new PatchCell[ROW_COUNT][];

    private PatchTable() {}

    static Patch find(PatchBox.Axis axis, double w, double m) {
        int row = cellOf(m, M_BITS);
        @Nullable PatchCell[] cells = ROWS[row];
        PatchCell cell = cells == null ? null : cells[column(axis, w)];
        return (cell == null ? create(row, axis, w) : cell).find(w, m);
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap costs too much here.
    private static int column(PatchBox.Axis axis, double w) {
        return AXES * cellOf(w, W_BITS) + axis.ordinal();
    }

    /** Even cells are positive and odd ones negative. Below 2, where octaves would never end, cells are ½ wide. */
    private static int cellOf(double value, int bits) {
        double size = Math.abs(value);
        int step = size < 2
                ? (int) (2 * size)
                : (int) (Double.doubleToRawLongBits(size) >> (52 - bits)) - (1024 << bits) + 4;
        return 2 * step + (value < 0 ? 1 : 0);
    }

    /** The lower (0) or upper (1) edge of a cell. */
    private static double edgeOf(int cell, int bits, int side) {
        int step = cell / 2 + (cell % 2 == 0 ? side : 1 - side);
        double size = step < 4 ? step / 2.0 : Double.longBitsToDouble((step - 4L + (1024 << bits)) << (52 - bits));
        return cell % 2 == 0 ? size : -size;
    }

    private static synchronized PatchCell create(int row, PatchBox.Axis axis, double w) {
        @Nullable PatchCell[] cells = ROWS[row];
        if (cells == null) {
            cells = new PatchCell[2 * AXES * (OCTAVES << W_BITS)];
            ROWS[row] = cells;
        }
        PatchCell cell = cells[column(axis, w)];
        if (cell == null) {
            int along = cellOf(w, W_BITS);
            double wLow = edgeOf(along, W_BITS, 0), wHigh = edgeOf(along, W_BITS, 1);
            cell = new PatchCell(new PatchBox(axis, wLow, wHigh, edgeOf(row, M_BITS, 0), edgeOf(row, M_BITS, 1)), 0);
            ByteBuffer stored = STORED.computeIfAbsent(row, StoredPatches::row).remove(column(axis, w));
            if (stored != null) {
                cell.read(stored);
            }
            cells[column(axis, w)] = cell;
        }
        return cell;
    }

    /** The cells of a row that have been asked for, by ascending column. */
    static synchronized Map<Integer, PatchCell> used(int row) {
        Map<Integer, PatchCell> used = new TreeMap<>();
        @Nullable PatchCell[] cells = ROWS[row];
        for (int column = 0; cells != null && column < cells.length; column++) {
            if (cells[column] != null) {
                used.put(column, cells[column]);
            }
        }
        return used;
    }
}
