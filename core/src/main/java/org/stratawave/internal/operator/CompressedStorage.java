package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.numerics.compression.CompressedMatrix;

/**
 * Holds nested skeletons, to some accuracy.
 *
 * @param rate the wavenumber at a site
 * @param waves the length of all the boundaries in half wavelengths, for each kind of unknown
 */
public record CompressedStorage(double aim, ToDoubleFunction<Site> rate, double waves) implements Storage {
    /** The entries for each unknown in the leaves, the skeletons and the near corrections, as measured. */
    private static final double NEAR = 550;

    /** Those between distant clusters are about this times the waves to the power 1.5. */
    private static final double FAR = 20;

    @Override
    public List<Operator> store(List<NystromMatrix> matrices) {
        List<Operator> operators = new ArrayList<>();
        for (MatrixStack stack : MatrixStack.of(matrices)) {
            CompressedMatrix whole = new CompressedMatrix(new StackEntries(stack, rate), aim);
            for (int k = 0; k < stack.matrices().size(); k++) {
                operators.add(whole.rows(stack.firstRow(k), stack.firstRow(k + 1)));
            }
        }
        return operators;
    }

    @Override
    public double bytes(double rows, double columns) {
        return DenseMatrix.ENTRY_BYTES * rows * Math.min(columns, NEAR + FAR * Math.pow(waves, 1.5) / columns);
    }

    /** It is made only if there is room. */
    @Override
    public double preconditionerBytes(double rows) {
        return 0;
    }
}
