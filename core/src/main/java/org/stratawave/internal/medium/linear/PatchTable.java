package org.stratawave.internal.medium.linear;

import org.jspecify.annotations.Nullable;

/**
 * The patches of the whole (w, m) plane. They depend on neither E nor g, so one table serves the process. Each is
 * made when first needed, and halved until its polynomials fit.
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
    private static final int DEEPEST = 40;

    // A thread that misses another's write only takes the lock, so plain arrays are safe.
    private static final @Nullable Cell[] @Nullable [] ROWS = new Cell[2 * (OCTAVES << M_BITS)][];

    private PatchTable() {}

    static Patch find(Box.Axis axis, double w, double m) {
        int row = cellOf(m, M_BITS);
        @Nullable Cell[] cells = ROWS[row];
        Cell cell = cells == null ? null : cells[column(axis, w)];
        return (cell == null ? create(row, axis, w) : cell).find(w, m);
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap costs too much here.
    private static int column(Box.Axis axis, double w) {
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

    private static synchronized Cell create(int row, Box.Axis axis, double w) {
        @Nullable Cell[] cells = ROWS[row];
        if (cells == null) {
            cells = new Cell[2 * AXES * (OCTAVES << W_BITS)];
            ROWS[row] = cells;
        }
        Cell cell = cells[column(axis, w)];
        if (cell == null) {
            int along = cellOf(w, W_BITS);
            double wLow = edgeOf(along, W_BITS, 0), wHigh = edgeOf(along, W_BITS, 1);
            cell = new Cell(new Box(axis, wLow, wHigh, edgeOf(row, M_BITS, 0), edgeOf(row, M_BITS, 1)), 0);
            cells[column(axis, w)] = cell;
        }
        return cell;
    }

    private record Halves(boolean alongW, double middle, Cell first, Cell second) {}

    private static final class Cell {
        private final Box box;
        private final int depth;
        private volatile @Nullable Patch patch;
        private volatile @Nullable Halves halves;

        Cell(Box box, int depth) {
            this.box = box;
            this.depth = depth;
        }

        Patch find(double w, double m) {
            Cell cell = this;
            while (true) {
                Patch found = cell.patch;
                if (found != null) {
                    return found;
                }
                Halves split = cell.halves;
                if (split == null) {
                    cell.build();
                } else {
                    cell = (split.alongW ? w : m) < split.middle ? split.first : split.second;
                }
            }
        }

        private synchronized void build() {
            if (patch != null || halves != null) {
                return;
            }
            if (depth > DEEPEST) {
                throw new IllegalStateException("the fundamental solution cannot be tabulated on " + box);
            }
            double acrossW = Math.abs(box.upper(1, 0) - box.upper(-1, 0));
            double acrossM = Math.abs(box.upper(0, 1) - box.upper(0, -1));
            if (box.carrier() == Carrier.DECAY && acrossW + acrossM > 2) {
                // Too many waves to be worth sampling.
                split(acrossW > acrossM);
                return;
            }
            PatchFit fit = new PatchFit(box);
            if (fit.converged()) {
                patch = fit.patch();
            } else {
                split(fit.worseAlongW());
            }
        }

        private void split(boolean alongW) {
            Box second = box.half(alongW, true);
            halves = new Halves(
                    alongW,
                    alongW ? second.wLow() : second.mLow(),
                    new Cell(box.half(alongW, false), depth + 1),
                    new Cell(second, depth + 1));
        }
    }
}
