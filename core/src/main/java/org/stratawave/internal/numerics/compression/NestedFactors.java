package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.BlockLu;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.numerics.algebra.SinglePrecisionRows;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;

/**
 * The inverse of a compressed matrix in single precision, by the scattering matrix S of each node. With B its tiles, and U and V its
 * skeletons, a node's unknowns z meet Mz = g − SUy, where y comes in from outside, g is what its parts would send out
 * alone, and M = I + SB with the parts' S. In a leaf M is its own block and S is the identity. The node's own S is the
 * Schur complement of M with the border SU and −V.
 */
final class NestedFactors implements Preconditioner {
    enum Coupling {
        /** The parts of the top are solved as if each were alone. */
        LOCAL,
        COMPLETE
    }

    private final SkeletonTree tree;
    private final int size;
    private final Coupling reach;
    private final SkeletonTree.NodeValues<BlockLu> factors = new SkeletonTree.NodeValues<>();

    /** Of the square matrix in the first so many rows. */
    NestedFactors(SkeletonTree tree, int size, Coupling reach) {
        this.tree = tree;
        this.size = size;
        this.reach = reach;
        tree.upwards(node -> {
            if (isSolved(tree, node, reach)) {
                factors.put(node, factor(node));
            }
        });
    }

    private static boolean isSolved(SkeletonTree tree, SkeletonNode node, Coupling reach) {
        return reach == Coupling.COMPLETE || !node.equals(tree.top());
    }

    static double bytes(SkeletonTree tree, Coupling reach) {
        return DenseMatrix.FACTOR_BYTES
                * tree.nodes()
                        .filter(node -> isSolved(tree, node, reach))
                        .mapToDouble(node ->
                                (double) width(node) * (node.size(MatrixAxis.COLUMNS) + node.rank(MatrixAxis.COLUMNS)))
                        .sum();
    }

    /** About the multiplications of the complete factors. */
    static double steps(SkeletonTree tree) {
        return tree.nodes()
                .mapToDouble(node -> Math.pow(node.size(MatrixAxis.COLUMNS), 2)
                        * (node.size(MatrixAxis.COLUMNS) / 3.0 + 2.0 * node.rank(MatrixAxis.ROWS)))
                .sum();
    }

    /** With the border. */
    private static int width(SkeletonNode node) {
        return node.size(MatrixAxis.COLUMNS) + node.rank(MatrixAxis.ROWS);
    }

    /** The places of a leaf's rows that belong to the square matrix. */
    private IntStream equations(SkeletonNode leaf) {
        return IntStream.range(0, leaf.size(MatrixAxis.ROWS))
                .filter(place -> leaf.lines.rows()[place] < size);
    }

    private BlockLu factor(SkeletonNode node) {
        int unknowns = node.size(MatrixAxis.COLUMNS), width = width(node);
        float[][] entries = new float[node.size(MatrixAxis.ROWS)][2 * width];
        Parallel.forEach("", node.tiles.size(), k -> {
            Tile tile = node.tiles.get(k);
            SinglePrecisionRows.paste(
                    tile.whole(), entries, tile.first().rows(), tile.first().columns());
        });
        SinglePrecisionRows.paste(node.skeletons.rows().expansions(), entries, 0, unknowns);
        List<float[]> rows = node.parts.isEmpty()
                ? equations(node).mapToObj(place -> entries[place]).collect(Collectors.toList())
                : scattered(node, entries);
        Collections.addAll(
                rows,
                SinglePrecisionRows.negatedTranspose(node.skeletons.columns().expansions(), width));
        return new BlockLu(rows.toArray(float[][]::new), unknowns, width, node.equals(tree.top()) ? "factorising" : "");
    }

    /** The identity plus the parts' S times some rows, which are given up one part after another to spare memory. */
    private List<float[]> scattered(SkeletonNode node, float[][] entries) {
        List<float[]> rows = new ArrayList<>();
        int first = 0;
        for (SkeletonNode part : node.parts) {
            int end = first + part.rank(MatrixAxis.ROWS);
            for (float[] row : SinglePrecisionRows.product(
                    factors.of(part).complement(), Arrays.copyOfRange(entries, first, end), width(node))) {
                row[2 * rows.size()] += 1;
                rows.add(row);
            }
            Arrays.fill(entries, first, end, new float[0]);
            first = end;
        }
        return rows;
    }

    @Override
    public boolean perturbed() {
        return tree.nodes()
                .anyMatch(
                        node -> isSolved(tree, node, reach) && factors.of(node).perturbed());
    }

    @Override
    public double[] apply(double[] vector) {
        // Scaled, or single precision could lose the whole vector.
        double scale = Math.max(Vectors.norm(vector), Double.MIN_NORMAL);
        Column data = Column.of(Vectors.times(1 / scale, vector)), result = new Column(size);
        SkeletonTree.NodeValues<Column> eliminated = new SkeletonTree.NodeValues<>(),
                outgoing = new SkeletonTree.NodeValues<>(),
                incoming = new SkeletonTree.NodeValues<>();
        tree.upwards(node -> {
            if (isSolved(tree, node, reach)) {
                Column own = node.parts.isEmpty()
                        ? data.pick(equations(node)
                                .map(place -> node.lines.rows()[place])
                                .toArray())
                        : Column.joined(outgoing.ofParts(node));
                Column both = Column.of(factors.of(node).forward(own.interleaved()));
                eliminated.put(node, both.part(0, own.size()));
                outgoing.put(node, both.part(own.size(), both.size()));
            }
        });
        incoming.put(tree.top(), new Column(0));
        tree.downwards(node -> {
            Column arriving = node.skeletons.rows().expand(incoming.of(node));
            if (isSolved(tree, node, reach)) {
                Column own = Column.of(factors.of(node)
                        .backward(Column.joined(List.of(eliminated.of(node), incoming.of(node)))
                                .interleaved()));
                if (node.parts.isEmpty()) {
                    result.addAt(node.lines.columns(), own);
                } else {
                    arriving.addFrom(0, node.times(MatrixAxis.ROWS, own));
                }
            }
            node.share(MatrixAxis.ROWS, arriving, incoming);
        });
        return Vectors.times(scale, result.interleaved());
    }
}
