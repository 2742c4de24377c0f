package org.stratawave.internal.compression;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.algebra.Block;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.algebra.DenseMatrix;
import org.stratawave.internal.algebra.PackedBlock;
import org.stratawave.internal.algebra.PivotedLu;
import org.stratawave.internal.algebra.Preconditioner;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The inverse of a compressed matrix, by the scattering matrix S of each node. With B its tiles, and U and V its
 * skeletons, a node's unknowns z meet Mz = g − SUy, where y comes in from outside, g is what its parts would send out
 * alone, and M = I + SB with the parts' S. In a leaf M is its own block and S is the identity.
 */
final class NestedFactors implements Preconditioner {
    enum Reach {
        /** The parts of the top are solved as if each were alone. */
        LOCAL,
        COMPLETE
    }

    private final Tree tree;
    private final int size;
    private final Reach reach;
    private final Tree.Values<Factor> factors = new Tree.Values<>();

    /** The factors of M, the response M⁻¹SU of the unknowns, and what the column skeleton makes of that. */
    private record Factor(PivotedLu lu, PackedBlock response, Block scattering) {}

    /** Of the square matrix in the first so many rows. */
    NestedFactors(Tree tree, int size, Reach reach) {
        this.tree = tree;
        this.size = size;
        this.reach = reach;
        tree.upwards(node -> {
            if (isSolved(tree, node, reach)) {
                factors.put(node, factor(node));
            }
        });
    }

    private static boolean isSolved(Tree tree, Node node, Reach reach) {
        return reach == Reach.COMPLETE || !node.equals(tree.top());
    }

    static double bytes(Tree tree, Reach reach) {
        return DenseMatrix.ENTRY_BYTES
                * tree.nodes()
                        .filter(node -> isSolved(tree, node, reach))
                        .mapToDouble(node -> Math.pow(node.size(Axis.COLUMNS), 2)
                                + (double) node.rank(Axis.ROWS) * (node.size(Axis.COLUMNS) + node.rank(Axis.COLUMNS)))
                        .sum();
    }

    /** About the multiplications of the complete factors. */
    static double steps(Tree tree) {
        return tree.nodes()
                .mapToDouble(node -> Math.pow(node.size(Axis.COLUMNS), 2)
                        * (node.size(Axis.COLUMNS) / 3.0 + 2.0 * node.rank(Axis.ROWS)))
                .sum();
    }

    /** The places of a leaf's rows that belong to the square matrix. */
    private int[] equations(Node leaf) {
        return IntStream.range(0, leaf.size(Axis.ROWS))
                .filter(place -> leaf.lines.rows()[place] < size)
                .toArray();
    }

    private Factor factor(Node node) {
        Block system, response, incoming = node.skeletons.rows().expansions();
        if (node.parts.isEmpty()) {
            system = node.tiles.get(0).whole().pick(equations(node));
            response = incoming.pick(equations(node));
        } else {
            system = Block.identity(node.size(Axis.COLUMNS));
            response = Block.zero(system.height(), incoming.width());
            // Tiles share no entry, so they share none of the product either.
            Parallel.forEach("", node.tiles.size(), k -> {
                Tile tile = node.tiles.get(k);
                addScattered(node, tile.whole(), tile.first(), system);
            });
            addScattered(node, incoming, new Both<>(0, 0), response);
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
                        node.rank(Axis.COLUMNS)));
    }

    /** Adds the parts' S times a block, which starts at some row and column and has the rows of whole parts. */
    private void addScattered(Node node, Block block, Both<Integer> first, Block sum) {
        int row = -first.rows(), place = 0;
        for (Node part : node.parts) {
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
        Tree.Values<Column> alone = new Tree.Values<>(), outgoing = new Tree.Values<>(), incoming = new Tree.Values<>();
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
                    arriving.addFrom(0, node.times(Axis.ROWS, own));
                }
            }
            node.share(Axis.ROWS, arriving, incoming);
        });
        return result.interleaved();
    }
}
