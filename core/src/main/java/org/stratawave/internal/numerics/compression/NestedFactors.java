package org.stratawave.internal.numerics.compression;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.PackedBlock;
import org.stratawave.internal.numerics.algebra.PivotedLu;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The inverse of a compressed matrix, by the scattering matrix S of each node. With B its tiles, and U and V its
 * skeletons, a node's unknowns z meet Mz = g − SUy, where y comes in from outside, g is what its parts would send out
 * alone, and M = I + SB with the parts' S. In a leaf M is its own block and S is the identity.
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
    private final SkeletonTree.NodeValues<Factor> factors = new SkeletonTree.NodeValues<>();

    /** The factors of M, the response M⁻¹SU of the unknowns, and what the column skeleton makes of that. */
    private record Factor(PivotedLu lu, PackedBlock response, Block scattering) {}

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
        return DenseMatrix.ENTRY_BYTES
                * tree.nodes()
                        .filter(node -> isSolved(tree, node, reach))
                        .mapToDouble(node -> Math.pow(node.size(MatrixAxis.COLUMNS), 2)
                                + (double) node.rank(MatrixAxis.ROWS)
                                        * (node.size(MatrixAxis.COLUMNS) + node.rank(MatrixAxis.COLUMNS)))
                        .sum();
    }

    /** About the multiplications of the complete factors. */
    static double steps(SkeletonTree tree) {
        return tree.nodes()
                .mapToDouble(node -> Math.pow(node.size(MatrixAxis.COLUMNS), 2)
                        * (node.size(MatrixAxis.COLUMNS) / 3.0 + 2.0 * node.rank(MatrixAxis.ROWS)))
                .sum();
    }

    /** The places of a leaf's rows that belong to the square matrix. */
    private int[] equations(SkeletonNode leaf) {
        return IntStream.range(0, leaf.size(MatrixAxis.ROWS))
                .filter(place -> leaf.lines.rows()[place] < size)
                .toArray();
    }

    private Factor factor(SkeletonNode node) {
        Block system, response, incoming = node.skeletons.rows().expansions();
        if (node.parts.isEmpty()) {
            system = node.tiles.get(0).whole().pick(equations(node));
            response = incoming.pick(equations(node));
        } else {
            system = Block.identity(node.size(MatrixAxis.COLUMNS));
            response = Block.zero(system.height(), incoming.width());
            // Tiles share no entry, so they share none of the product either.
            Parallel.forEach("", node.tiles.size(), k -> {
                Tile tile = node.tiles.get(k);
                addScattered(node, tile.whole(), tile.first(), system);
            });
            addScattered(node, incoming, new RowsAndColumns<>(0, 0), response);
        }
        PivotedLu lu = new PivotedLu(system, node.equals(tree.top()) ? "factorising" : "");
        lu.solve(response.columns());
        return new Factor(
                lu,
                new PackedBlock(response),
                new Block(
                        Stream.of(response.columns())
                                .map(node.skeletons.columns()::condense)
                                .toArray(Column[]::new),
                        node.rank(MatrixAxis.COLUMNS)));
    }

    /** Adds the parts' S times a block, which starts at some row and column and has the rows of whole parts. */
    private void addScattered(SkeletonNode node, Block block, RowsAndColumns<Integer> first, Block sum) {
        int row = -first.rows(), place = 0;
        for (SkeletonNode part : node.parts) {
            Block scattering = factors.of(part).scattering;
            if (row >= 0 && row + scattering.width() <= block.height() && scattering.width() > 0) {
                Block product = scattering.timesTransposed(block.pick(
                                IntStream.range(row, row + scattering.width()).toArray())
                        .transposed());
                for (int j = 0; j < product.width(); j++) {
                    sum.columns()[first.columns() + j].addFrom(place, product.columns()[j]);
                }
            }
            row += scattering.width();
            place += scattering.height();
        }
    }

    @Override
    public boolean perturbed() {
        return tree.nodes()
                .anyMatch(node ->
                        isSolved(tree, node, reach) && factors.of(node).lu.perturbed());
    }

    @Override
    public double[] apply(double[] vector) {
        Column data = Column.of(vector), result = new Column(size);
        SkeletonTree.NodeValues<Column> alone = new SkeletonTree.NodeValues<>(),
                outgoing = new SkeletonTree.NodeValues<>(),
                incoming = new SkeletonTree.NodeValues<>();
        tree.upwards(node -> {
            if (isSolved(tree, node, reach)) {
                Column own = node.parts.isEmpty()
                        ? data.pick(IntStream.of(node.lines.rows())
                                .filter(row -> row < size)
                                .toArray())
                        : Column.joined(outgoing.ofParts(node));
                factors.of(node).lu.solve(own);
                alone.put(node, own);
                outgoing.put(node, node.skeletons.columns().condense(own));
            }
        });
        incoming.put(tree.top(), new Column(0));
        tree.downwards(node -> {
            Column arriving = node.skeletons.rows().expand(incoming.of(node));
            if (isSolved(tree, node, reach)) {
                Column own = alone.of(node);
                own.add(Complex.of(-1), factors.of(node).response.combine(incoming.of(node)), own.size());
                if (node.parts.isEmpty()) {
                    result.addAt(node.lines.columns(), own);
                } else {
                    arriving.addFrom(0, node.times(MatrixAxis.ROWS, own));
                }
            }
            node.share(MatrixAxis.ROWS, arriving, incoming);
        });
        return result.interleaved();
    }
}
