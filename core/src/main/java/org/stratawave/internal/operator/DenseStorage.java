package org.stratawave.internal.operator;

import java.util.List;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.formulation.UnknownLayout.SiteGroup;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.run.Parallel;

/** Holds every entry. */
public record DenseStorage() implements Storage {
    private static final String FILLING = "filling the matrix";

    @Override
    public List<Operator> store(List<NystromMatrix> matrices) {
        return MatrixStack.of(matrices).stream()
                .<Operator>flatMap(stack -> store(stack).stream())
                .toList();
    }

    public DenseMatrix store(NystromMatrix matrix) {
        return store(new MatrixStack(List.of(matrix))).get(0);
    }

    private static List<DenseMatrix> store(MatrixStack stack) {
        List<DenseMatrix> all =
                stack.matrices().stream().map(DenseStorage::plain).toList();
        BlockKernel.EntrySink sink = (row, column, re, im) -> {
            int own = row, matrix = 0;
            while (own >= all.get(matrix).rows()) {
                own -= all.get(matrix++).rows();
            }
            all.get(matrix).add(own, column, re, im);
        };
        stack.addBlocks(sink, FILLING);
        for (int k = 0; k < all.size(); k++) {
            Corrector corrector = new Corrector(all.get(k));
            stack.matrices().get(k).correct(() -> corrector, filled -> {});
        }
        stack.addSmoothParts(sink);
        InteriorEntries.of(stack).ifPresent(entries -> entries.addAll(sink));
        return all;
    }

    private static DenseMatrix plain(NystromMatrix matrix) {
        DenseMatrix dense =
                new DenseMatrix(matrix.rows().bandStarts, matrix.columns().size());
        if (matrix.equations().greens().stream()
                .allMatch(green -> green.blocks().isPresent())) {
            return dense;
        }
        List<SiteGroup> rows = matrix.rows().groups, columns = matrix.columns().groups;
        Parallel.forEach(matrix.isSquare() ? FILLING : "preparing the error check", rows.size() * columns.size(), k -> {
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
        return dense;
    }

    private static NystromMatrix.BlockSink into(DenseMatrix dense, UnknownLayout rows, SiteGroup targets) {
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
