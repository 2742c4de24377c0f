package org.stratawave.internal.operator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.internal.run.Parallel;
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
            Parallel.forEach(
                    matrix.isSquare() ? "correcting the matrix" : "",
                    matrix.rows().groups.size(),
                    i -> {
                        Gathered gathered = new Gathered();
                        matrix.corrections(matrix.rows().groups.get(i), gathered);
                        gathered.byRow.forEach((row, changes) -> rows[first + row] = changes.merged());
                    });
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
        final IntStream.Builder dropped = IntStream.builder();
        final IntStream.Builder columns = IntStream.builder();
        final DoubleStream.Builder values = DoubleStream.builder();

        SparseRow merged() {
            int[] gone = dropped.build().toArray(), places = columns.build().toArray();
            double[] added = values.build().toArray();
            int[] all = IntStream.concat(IntStream.of(gone), IntStream.of(places))
                    .sorted()
                    .toArray();
            int[] distinct = IntStream.range(0, all.length)
                    .filter(k -> k == 0 || all[k] != all[k - 1])
                    .map(k -> all[k])
                    .toArray();
            SparseRow row = new SparseRow(distinct, new Column(distinct.length), new BitSet());
            for (int column : gone) {
                row.dropped.set(Arrays.binarySearch(row.columns, column));
            }
            for (int k = 0; k < places.length; k++) {
                row.added.add(Arrays.binarySearch(row.columns, places[k]), Vectors.get(added, k));
            }
            return row;
        }
    }

    private static final class Gathered implements NystromMatrix.CorrectionSink {
        final Map<Integer, Changes> byRow = new HashMap<>();

        @Override
        public void drop(int row, int column) {
            byRow.computeIfAbsent(row, key -> new Changes()).dropped.add(column);
        }

        @Override
        public void add(int row, int column, double re, double im) {
            Changes changes = byRow.computeIfAbsent(row, key -> new Changes());
            changes.columns.add(column);
            changes.values.add(re).add(im);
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
