package org.stratawave.internal.operator;

import java.util.List;
import org.stratawave.internal.algebra.DenseMatrix;
import org.stratawave.internal.operator.Layout.Group;
import org.stratawave.internal.run.Parallel;

/** Holds every entry. */
public record DenseStorage() implements Storage {
    @Override
    public DenseMatrix store(NystromMatrix matrix, String task) {
        DenseMatrix dense =
                new DenseMatrix(matrix.rows().bandStarts, matrix.columns().size());
        List<Group> rows = matrix.rows().groups, columns = matrix.columns().groups;
        Parallel.forEach(task, rows.size() * columns.size(), k -> {
            int i = k / columns.size(), j = k % columns.size();
            if (!matrix.isReciprocal() || i == j) {
                matrix.plainBlock(rows.get(i), columns.get(j), into(dense, matrix.rows(), rows.get(i)));
            } else if ((i < j) == ((i + j) % 2 == 0)) {
                // Of two opposite blocks this picks one, in such a way that the work is even along the loop.
                matrix.plainBlocks(
                        rows.get(i),
                        columns.get(j),
                        into(dense, matrix.rows(), rows.get(i)),
                        into(dense, matrix.rows(), rows.get(j)));
            }
        });
        matrix.completePlain(new Corrector(dense), task);
        Parallel.forEach(
                "correcting the matrix", rows.size(), i -> matrix.corrections(rows.get(i), new Corrector(dense)));
        matrix.products(dense::addProduct, "adding the reflection");
        return dense;
    }

    private static NystromMatrix.BlockSink into(DenseMatrix dense, Layout rows, Group targets) {
        return (equation, column, entries) ->
                dense.setColumn(rows.index(targets.sites()[0], equation), column, entries);
    }

    private record Corrector(DenseMatrix dense) implements NystromMatrix.CorrectionSink {
        @Override
        public void drop(int row, int column) {
            dense.clear(row, column);
        }

        @Override
        public void add(int row, int column, double re, double im) {
            dense.add(row, column, re, im);
        }
    }

    @Override
    public double bytes(double rows, double columns) {
        return DenseMatrix.ENTRY_BYTES * rows * columns;
    }

    @Override
    public double preconditionerBytes(double rows) {
        return DenseMatrix.FACTOR_BYTES * rows * rows;
    }
}
