package org.stratawave.internal.numerics.compression;

import java.util.Arrays;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PackedBlock;
import org.stratawave.internal.numerics.algebra.Skeleton;

/**
 * A block within a {@link SkeletonNode}, from a row and a column on.
 *
 * @param entries those of the columns that its skeleton keeps
 */
record Tile(RowsAndColumns<Integer> first, PackedBlock entries, Skeleton skeleton) {
    Tile(RowsAndColumns<Integer> first, Block entries, Skeleton skeleton) {
        this(first, new PackedBlock(entries), skeleton);
    }

    static Tile dense(RowsAndColumns<Integer> first, LazyMatrix entries, RowsAndColumns<int[]> lines) {
        return new Tile(
                first,
                entries.block(MatrixAxis.ROWS, lines.rows(), lines.columns()),
                Skeleton.whole(lines.columns().length));
    }

    /** The same block of another matrix, in full, given the lines of its node. */
    Tile of(LazyMatrix other, RowsAndColumns<int[]> lines) {
        return dense(
                first,
                other,
                RowsAndColumns.of(
                        axis -> Arrays.copyOfRange(lines.get(axis), first.get(axis), first.get(axis) + size(axis))));
    }

    int size(MatrixAxis axis) {
        return axis == MatrixAxis.ROWS ? entries.height() : skeleton.size();
    }

    /** Its product, or its transpose's, with its part of the node's vector. The result lies along the given axis. */
    Column times(MatrixAxis axis, Column vector) {
        int from = first.get(axis.other());
        Column part = vector.part(from, from + size(axis.other()));
        return axis == MatrixAxis.ROWS ? entries.combine(skeleton.condense(part)) : skeleton.expand(entries.dots(part));
    }

    /** All its entries. */
    Block whole() {
        if (skeleton.rest().length == 0) {
            return entries.unpacked();
        }
        Block all = Block.zero(entries.height(), skeleton.size());
        all.addProduct(entries.unpacked(), skeleton.expansions());
        return all;
    }

    double bytes() {
        return entries.bytes() + skeleton.bytes();
    }
}
