package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.numerics.compression.CompressedMatrix;
import org.stratawave.internal.numerics.compression.LazyMatrix;
import org.stratawave.internal.numerics.compression.SharedSkeletons;

/**
 * Holds nested skeletons, to some accuracy.
 *
 * @param rate the wavenumber at a site
 * @param waves the length of all the boundaries in half wavelengths, for each kind of unknown
 * @param shared skeletons to use in place of finding any, if they are for the same lines
 */
public record CompressedStorage(double aim, ToDoubleFunction<Site> rate, double waves, Optional<SharedSkeletons> shared)
        implements Storage {
    /** The entries for each unknown in the leaves, the skeletons and the near corrections, as measured. */
    private static final double NEAR = 550;

    /** Those between distant clusters are about this times the waves to the power 1.5. */
    private static final double FAR = 20;

    public CompressedStorage(double aim, ToDoubleFunction<Site> rate, double waves) {
        this(aim, rate, waves, Optional.empty());
    }

    public CompressedStorage with(SharedSkeletons skeletons) {
        return new CompressedStorage(aim, rate, waves, Optional.of(skeletons));
    }

    /** What it would compress, for matrices on the same nodes. */
    public LazyMatrix entries(List<NystromMatrix> matrices) {
        return new StackEntries(new MatrixStack(matrices), rate);
    }

    @Override
    public List<Operator> store(List<NystromMatrix> matrices) {
        List<Operator> operators = new ArrayList<>();
        for (MatrixStack stack : MatrixStack.of(matrices)) {
            LazyMatrix entries = entries(stack.matrices());
            CompressedMatrix whole = shared.flatMap(skeletons -> skeletons.compress(entries))
                    .orElseGet(() -> new CompressedMatrix(entries, aim));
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
