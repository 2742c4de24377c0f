package org.stratawave.internal.operator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.value.Complex;

/** The near corrections of a stack, kept so that they can be applied to any block. */
final class SparseCorrections {
    /** A row's corrected columns, ascending; what is added at each; and whether its plain entry is dropped first. */
    private record SparseRow(int[] columns, Column added, BitSet dropped) {}

    private final SparseRow[] rows;
    private final int[][] rowsOfColumn;

    SparseCorrections(MatrixStack stack) {
        rows = new SparseRow[stack.firstRow(stack.matrices().size())];
        for (int k = 0; k < stack.matrices().size(); k++) {
            NystromMatrix matrix = stack.matrices().get(k);
            int first = stack.firstRow(k);
            matrix.correct(
                    Gathered::new,
                    gathered -> gathered.byRow.forEach((row, changes) -> rows[first + row] = changes.merged()));
        }
        int[] counts = new int[stack.matrices().get(0).columns().size()];
        for (SparseRow row : rows) {
            for (int column : row.columns) {
                counts[column]++;
            }
        }
        rowsOfColumn = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = 0; row < rows.length; row++) {
            for (int column : rows[row].columns) {
                rowsOfColumn[column][--counts[column]] = row;
            }
        }
    }

    /** One row's changes as they come. A column may come many times. */
    private static final class Changes {
        private static final int FIRST_ROOM = 128;

        private final BitSet dropped = new BitSet();
        private int[] columns = new int[FIRST_ROOM];
        private double[] values = new double[2 * FIRST_ROOM];
        private int count;

        void add(int column, double re, double im) {
            if (count == columns.length) {
                columns = Arrays.copyOf(columns, 2 * count);
                values = Arrays.copyOf(values, 4 * count);
            }
            values[2 * count] = re;
            values[2 * count + 1] = im;
            columns[count++] = column;
        }

        void drop(int column) {
            dropped.set(count);
            add(column, 0, 0);
        }

        SparseRow merged() {
            int[] sorted = Arrays.copyOf(columns, count);
            Arrays.sort(sorted);
            int distinct = 0;
            for (int column : sorted) {
                if (distinct == 0 || column != sorted[distinct - 1]) {
                    sorted[distinct++] = column;
                }
            }
            SparseRow row = new SparseRow(Arrays.copyOf(sorted, distinct), new Column(distinct), new BitSet());
            for (int k = 0, place = -1; k < count; k++) {
                // They mostly come in runs.
                place = place + 1 < distinct && sorted[place + 1] == columns[k]
                        ? place + 1
                        : Arrays.binarySearch(row.columns, columns[k]);
                row.added.re()[place] += values[2 * k];
                row.added.im()[place] += values[2 * k + 1];
                if (dropped.get(k)) {
                    row.dropped.set(place);
                }
            }
            return row;
        }
    }

    private static final class Gathered implements NystromMatrix.CorrectionSink {
        final Map<Integer, Changes> byRow = new HashMap<>();
        private int lastRow = -1;
        private Changes last = new Changes();

        private Changes of(int row) {
            if (row != lastRow) {
                lastRow = row;
                last = byRow.computeIfAbsent(row, key -> new Changes());
            }
            return last;
        }

        @Override
        public void drop(int row, int column) {
            of(row).drop(column);
        }

        @Override
        public void add(int row, int column, double re, double im) {
            of(row).add(column, re, im);
        }
    }

    /** The lines of the other axis at which one is corrected. */
    int[] of(MatrixAxis axis, int line) {
        return axis == MatrixAxis.ROWS ? rows[line].columns : rowsOfColumn[line];
    }

    /** The columns whose plain entries a row does not use. */
    int[] dropped(int row) {
        return rows[row].dropped.stream().map(k -> rows[row].columns[k]).toArray();
    }

    /** The product of what is added to a row with an interleaved vector. */
    Complex added(int row, double[] vector) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < rows[row].columns.length; k++) {
            sum = sum.plus(rows[row].added.get(k).times(Vectors.get(vector, rows[row].columns[k])));
        }
        return sum;
    }

    /** Corrects the block of some rows and columns. The sink is given places in it. */
    void apply(int[] someRows, int[] someColumns, NystromMatrix.CorrectionSink sink) {
        BitSet present = new BitSet();
        Map<Integer, Integer> places = new HashMap<>();
        for (int j = 0; j < someColumns.length; j++) {
            present.set(someColumns[j]);
            places.put(someColumns[j], j);
        }
        for (int i = 0; i < someRows.length; i++) {
            SparseRow row = rows[someRows[i]];
            for (int k = 0; k < row.columns.length; k++) {
                if (present.get(row.columns[k])) {
                    int j = Objects.requireNonNull(places.get(row.columns[k]));
                    if (row.dropped.get(k)) {
                        sink.drop(i, j);
                    }
                    sink.add(i, j, row.added.re()[k], row.added.im()[k]);
                }
            }
        }
    }
}
