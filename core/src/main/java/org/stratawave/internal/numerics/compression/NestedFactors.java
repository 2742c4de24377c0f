package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.BlockLu;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.numerics.algebra.SinglePrecisionColumns;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The inverse of a compressed matrix in single precision, by the scattering matrix S of each node: it sends out g − Sy if y comes in. With B a
 * node's tiles, and U and V its skeletons, what comes in to its parts meets Mw = Bg + Uy, where M = I + BS with the parts' g and S. The
 * node's own S is the Schur complement of M with the border U and −VS. In a leaf M is its own block, and the border is U and −V.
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
                        .mapToDouble(node -> (double) (order(node) + node.rank(MatrixAxis.ROWS)) * height(node))
                        .sum();
    }

    /** About the multiplications of the complete factors. */
    static double steps(SkeletonTree tree) {
        return tree.nodes()
                .mapToDouble(node -> Math.pow(order(node), 2) * (order(node) / 3.0 + 2.0 * node.rank(MatrixAxis.ROWS)))
                .sum();
    }

    /** That of M. */
    private static int order(SkeletonNode node) {
        return node.size(node.parts.isEmpty() ? MatrixAxis.COLUMNS : MatrixAxis.ROWS);
    }

    /** With the border. */
    private static int height(SkeletonNode node) {
        return order(node) + node.rank(MatrixAxis.COLUMNS);
    }

    /** The places of a leaf's rows that belong to the square matrix. */
    private int[] equations(SkeletonNode leaf) {
        return IntStream.range(0, leaf.size(MatrixAxis.ROWS))
                .filter(place -> leaf.lines.rows()[place] < size)
                .toArray();
    }

    /** A block on a node's rows, without any that do not belong to the square matrix. */
    private Block square(SkeletonNode node, Block block) {
        if (block.height() == order(node) || !node.parts.isEmpty()) {
            return block;
        }
        int[] kept = equations(node);
        return new Block(
                Stream.of(block.columns()).map(column -> column.pick(kept)).toArray(Column[]::new), kept.length);
    }

    private BlockLu factor(SkeletonNode node) {
        int height = height(node);
        float[][] entries = new float[node.size(MatrixAxis.COLUMNS)][2 * height],
                border = new float[node.rank(MatrixAxis.ROWS)][2 * height];
        Parallel.forEach("", node.tiles.size(), k -> {
            Tile tile = node.tiles.get(k);
            SinglePrecisionColumns.paste(
                    square(node, tile.whole()),
                    entries,
                    tile.first().rows(),
                    tile.first().columns());
        });
        SinglePrecisionColumns.pasteNegatedTranspose(node.skeletons.columns().expansions(), entries, order(node));
        SinglePrecisionColumns.paste(square(node, node.skeletons.rows().expansions()), border, 0, 0);
        float[][] all = Stream.of(node.parts.isEmpty() ? entries : scattered(node, entries), border)
                .flatMap(Stream::of)
                .toArray(float[][]::new);
        return new BlockLu(all, order(node), height, node.equals(tree.top()) ? "factorising" : "");
    }

    /** The identity plus some columns times the parts' S. Those are given up one part after another, to spare memory. */
    private float[][] scattered(SkeletonNode node, float[][] entries) {
        int height = height(node), column = 0;
        SinglePrecisionColumns copies = new SinglePrecisionColumns(
                node.parts.stream()
                        .mapToInt(part -> part.rank(MatrixAxis.COLUMNS))
                        .max()
                        .orElseThrow(),
                height);
        List<float[]> all = new ArrayList<>();
        for (SkeletonNode part : node.parts) {
            int end = column + part.rank(MatrixAxis.COLUMNS);
            float[][] scattering = factors.of(part).complement(), own = new float[scattering.length][2 * height];
            copies.copy(Arrays.copyOfRange(entries, column, end), -1, 0);
            // No tile joins a part to itself.
            copies.subtractFrom(own, scattering, 0, 0, all.size());
            copies.subtractFrom(own, scattering, 0, all.size() + own.length, height);
            for (float[] each : own) {
                each[2 * all.size()] = 1;
                all.add(each);
            }
            Arrays.fill(entries, column, end, new float[0]);
            column = end;
        }
        return all.toArray(float[][]::new);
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
            if (!isSolved(tree, node, reach)) {
                return;
            }
            boolean leaf = node.parts.isEmpty();
            Column own = leaf
                    ? data.pick(IntStream.of(equations(node))
                            .map(place -> node.lines.rows()[place])
                            .toArray())
                    : Column.joined(outgoing.ofParts(node));
            Column both =
                    Column.of(factors.of(node).forward((leaf ? own : node.times(MatrixAxis.ROWS, own)).interleaved()));
            Column sent = leaf
                    ? new Column(node.rank(MatrixAxis.COLUMNS))
                    : node.skeletons.columns().condense(own);
            sent.add(Complex.of(leaf ? 1 : -1), both.part(order(node), both.size()), sent.size());
            eliminated.put(node, both.part(0, order(node)));
            outgoing.put(node, sent);
        });
        incoming.put(tree.top(), new Column(0));
        tree.downwards(node -> {
            Column own = new Column(order(node));
            if (isSolved(tree, node, reach)) {
                Column arriving = Column.of(Vectors.times(
                        node.parts.isEmpty() ? 1 : -1, incoming.of(node).interleaved()));
                own = Column.of(factors.of(node)
                        .backward(Column.joined(List.of(eliminated.of(node), arriving))
                                .interleaved()));
            }
            if (node.parts.isEmpty()) {
                result.addAt(node.lines.columns(), own);
            }
            node.share(MatrixAxis.ROWS, own, incoming);
        });
        return Vectors.times(scale, result.interleaved());
    }
}
