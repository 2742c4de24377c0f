package org.stratawave.internal.numerics.compression;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Operator;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.run.Memory;

/** A matrix in nested skeletons. It can be factorised if its first rows make a square one. */
public final class CompressedMatrix {
    private final SkeletonTree tree;
    private final RowsAndColumns<Integer> sizes;
    private final double error;

    /** It aims for some error in each row of a product with numbers about 1 in size. */
    public CompressedMatrix(LazyMatrix entries, double aim) {
        this(entries, Compressor.tree(entries, aim), 1);
    }

    /** Its error is measured on one entry in so many of some lines. */
    CompressedMatrix(LazyMatrix entries, SkeletonTree tree, int stride) {
        this.tree = tree;
        sizes = RowsAndColumns.of(axis -> entries.spots(axis).size());
        error = CompressionError.error(entries, tree.levels().get(0), this, stride);
    }

    /** Its product with a vector, along the rows; or its transpose's, along the columns. */
    Column times(MatrixAxis axis, Column vector) {
        SkeletonTree.NodeValues<Column> outgoing = new SkeletonTree.NodeValues<>(),
                within = new SkeletonTree.NodeValues<>(),
                incoming = new SkeletonTree.NodeValues<>();
        tree.upwards(node -> {
            Column own = node.parts.isEmpty()
                    ? vector.pick(node.lines.get(axis.other()))
                    : Column.joined(outgoing.ofParts(node));
            outgoing.put(node, node.skeletons.get(axis.other()).condense(own));
            within.put(node, node.times(axis, own));
        });
        Column result = new Column(sizes.get(axis));
        incoming.put(tree.top(), new Column(0));
        tree.downwards(node -> {
            Column sum = within.of(node);
            sum.addFrom(0, node.skeletons.get(axis).expand(incoming.of(node)));
            if (node.parts.isEmpty()) {
                result.addAt(node.lines.get(axis), sum);
            }
            node.share(axis, sum, incoming);
        });
        return result;
    }

    /** A range of its rows. */
    public Operator rows(int from, int to) {
        return new RowRange(this, from, to);
    }

    double error() {
        return error;
    }

    private record RowRange(CompressedMatrix matrix, int from, int to) implements Operator {
        /** A product is bound by memory, and spends on an entry what factorising spends on this many multiplications. */
        private static final double STEPS_PER_ENTRY = 10;

        /** Below this many products, the complete factors are better than a try without them. */
        private static final double CHEAP = 200;

        /** The rest is for the vectors of the iteration, and the mesh. */
        private static final double ROOM = 0.75;

        @Override
        public int rows() {
            return to - from;
        }

        @Override
        public double[] apply(double[] vector) {
            return matrix.times(MatrixAxis.ROWS, Column.of(vector))
                    .part(from, to)
                    .interleaved();
        }

        @Override
        public double error() {
            return matrix.error;
        }

        private boolean canFactorise(NestedFactors.Coupling reach) {
            return from == 0
                    && to == matrix.sizes.columns()
                    && matrix.tree.bytes() + NestedFactors.bytes(matrix.tree, reach) < ROOM * Memory.budget();
        }

        @Override
        public double preconditionerCost() {
            return canFactorise(NestedFactors.Coupling.COMPLETE)
                    ? NestedFactors.steps(matrix.tree)
                            / (STEPS_PER_ENTRY * matrix.tree.bytes() / DenseMatrix.ENTRY_BYTES)
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public @Nullable Preconditioner preconditioner() {
            return canFactorise(NestedFactors.Coupling.COMPLETE)
                    ? new NestedFactors(matrix.tree, to, NestedFactors.Coupling.COMPLETE)
                    : null;
        }

        @Override
        public @Nullable Preconditioner localPreconditioner() {
            return preconditionerCost() > CHEAP && canFactorise(NestedFactors.Coupling.LOCAL)
                    ? new NestedFactors(matrix.tree, to, NestedFactors.Coupling.LOCAL)
                    : null;
        }
    }
}
