package org.stratawave;

import java.util.List;
import java.util.Objects;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** One of the {@link Layers}: a square matrix, quadrature weights included, from values at the nodes to the same. */
public final class LayerOperator {
    private final DenseMatrix matrix;

    LayerOperator(DenseMatrix matrix) {
        this.matrix = matrix;
    }

    /** {@return the number of nodes} */
    public int getSize() {
        return matrix.rows();
    }

    /** {@return the operator applied to a density} */
    public List<Complex> apply(List<Complex> density) {
        Require.that(
                density.size() == getSize(),
                "the density has " + density.size() + " values for " + getSize() + " nodes");
        double[] vector = new double[2 * getSize()];
        int index = 0;
        for (Complex value : density) {
            Vectors.set(vector, index++, value);
        }
        return IndexedList.of(matrix.apply(vector));
    }

    /** {@return one row of the matrix, counted from 0} */
    public List<Complex> row(int index) {
        return IndexedList.of(matrix.row(Objects.checkIndex(index, getSize())));
    }

    @Override
    public String toString() {
        return "layer operator on " + getSize() + " nodes";
    }

    Description describe() {
        return Description.of("LayerOperator").with("matrix", matrix);
    }
}
