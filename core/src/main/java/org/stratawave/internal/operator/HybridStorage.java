package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.numerics.compression.CompressedMatrix;
import org.stratawave.internal.numerics.compression.LazyMatrix;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.internal.numerics.compression.RowsAndColumns;

/**
 * Holds every entry, but factorises a rough compression of them. For a few thousand unknowns that is quicker than
 * either dense factors or an exact compression. It fails at a sharp resonance, where GMRES then stalls.
 *
 * @param rate the wavenumber at a site
 */
public record HybridStorage(ToDoubleFunction<Site> rate) implements Storage {

    /** Each step of GMRES then gains about three digits. */
    private static final double AIM = 1e-4;

    private static final DenseStorage DENSE = new DenseStorage();

    @Override
    public List<Operator> store(List<NystromMatrix> matrices) {
        List<Operator> operators = new ArrayList<>(DENSE.store(matrices));
        if (matrices.get(0).isSquare() && operators.get(0) instanceof DenseMatrix dense) {
            operators.set(0, new Square(dense, StackEntries.spots(new MatrixStack(matrices.subList(0, 1)), rate)));
        }
        return operators;
    }

    @Override
    public double bytes(double rows, double columns) {
        return DENSE.bytes(rows, columns);
    }

    @Override
    public double preconditionerBytes(double rows) {
        return DENSE.preconditionerBytes(rows);
    }

    private record Square(DenseMatrix dense, RowsAndColumns<List<Spot>> places) implements Operator, LazyMatrix {

        @Override
        public int rows() {
            return dense.rows();
        }

        @Override
        public double[] apply(double[] vector) {
            return dense.apply(vector);
        }

        @Override
        public double preconditionerCost() {
            return dense.preconditionerCost() / 4;
        }

        @Override
        public @Nullable Preconditioner preconditioner() {
            return new CompressedMatrix(this, AIM).rows(0, rows()).preconditioner();
        }

        @Override
        public List<Spot> spots(MatrixAxis axis) {
            return places.get(axis);
        }

        @Override
        public int groups() {
            return 1 + places.columns().stream().mapToInt(Spot::group).max().orElse(0);
        }

        @Override
        public Block block(MatrixAxis axis, int[] along, int[] across) {
            Block block = Block.zero(along.length, across.length);
            int[] rows = axis == MatrixAxis.ROWS ? along : across, columns = axis == MatrixAxis.ROWS ? across : along;
            for (int j = 0; j < columns.length; j++) {
                for (int i = 0; i < rows.length; i++) {
                    dense.copy(
                            rows[i],
                            columns[j],
                            block.columns()[axis == MatrixAxis.ROWS ? j : i],
                            axis == MatrixAxis.ROWS ? i : j);
                }
            }
            return block;
        }

        /** Near lines are sampled closely in any case, and what is missed costs only iterations. */
        @Override
        public int[] irregular(MatrixAxis axis, int line) {
            return new int[0];
        }
    }
}
