package org.stratawave.internal.numerics.compression;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Skeleton;
import org.stratawave.internal.run.Parallel;

/** A cluster in compressed form: how its parts act on each other, and the skeletons by which it meets the rest. */
final class SkeletonNode {
    /** None in a leaf, two in a branch, and any number at the top. */
    final List<SkeletonNode> parts;

    /** Those that its parts keep, part after part; or in a leaf all of its own. */
    final RowsAndColumns<int[]> lines;

    /** In a leaf its own entries, and otherwise those between different parts. */
    final List<Tile> tiles;

    final RowsAndColumns<Skeleton> skeletons;

    SkeletonNode(
            List<SkeletonNode> parts,
            RowsAndColumns<int[]> lines,
            List<Tile> tiles,
            RowsAndColumns<Skeleton> skeletons) {
        this.parts = parts;
        this.lines = lines;
        this.tiles = tiles;
        this.skeletons = skeletons;
    }

    /** The lines of a node with these parts. */
    static RowsAndColumns<int[]> keptBy(List<SkeletonNode> parts) {
        return RowsAndColumns.of(axis -> parts.stream()
                .flatMapToInt(part -> IntStream.of(part.kept(axis)))
                .toArray());
    }

    int[] kept(MatrixAxis axis) {
        return IntStream.of(skeletons.get(axis).kept())
                .map(place -> lines.get(axis)[place])
                .toArray();
    }

    int size(MatrixAxis axis) {
        return lines.get(axis).length;
    }

    int rank(MatrixAxis axis) {
        return skeletons.get(axis).rank();
    }

    /** The product of its tiles, or of their transposes, along the given axis. */
    Column times(MatrixAxis axis, Column vector) {
        Column[] products = new Column[tiles.size()];
        Parallel.forEach("", products.length, k -> products[k] = tiles.get(k).times(axis, vector));
        Column sum = new Column(size(axis));
        for (int k = 0; k < products.length; k++) {
            sum.addFrom(tiles.get(k).first().get(axis), products[k]);
        }
        return sum;
    }

    /** Hands each part its share of a vector on the lines. */
    void share(MatrixAxis axis, Column vector, SkeletonTree.NodeValues<Column> shares) {
        int first = 0;
        for (SkeletonNode part : parts) {
            shares.put(part, vector.part(first, first + part.rank(axis)));
            first += part.rank(axis);
        }
    }

    double bytes() {
        return tiles.stream().mapToDouble(Tile::bytes).sum()
                + skeletons.rows().bytes()
                + skeletons.columns().bytes();
    }
}
