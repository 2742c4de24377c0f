package org.stratawave.internal.compression;

import org.stratawave.internal.algebra.Block;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.algebra.PackedBlock;
import org.stratawave.internal.algebra.Skeleton;

/**
 * A block within a {@link Node}, from a row and a column on.
 *
 * @param entries those of the columns that its skeleton keeps
 */
record Tile(Both<Integer> first, PackedBlock entries, Skeleton skeleton) {
    Tile(Both<Integer> first, Block entries, Skeleton skeleton) {
        this(first, new PackedBlock(entries), skeleton);
    }

    static Tile dense(Both<Integer> first, Entries entries, Both<int[]> lines) {
        return new Tile(
                first, entries.block(Axis.ROWS, lines.rows(), lines.columns()), Skeleton.whole(lines.columns().length));
    }

    int size(Axis axis) {
        return axis == Axis.ROWS ? entries.height() : skeleton.size();
    }

    /** Its product, or its transpose's, with its part of the node's vector. The result lies along the given axis. */
    Column times(Axis axis, Column vector) {
        int from = first.get(axis.other());
        Column part = vector.part(from, from + size(axis.other()));
        return axis == Axis.ROWS ? entries.combine(skeleton.condense(part)) : skeleton.expand(entries.dots(part));
    }

    /** All its entries. */
    Block whole() {
        if (skeleton.rest().length == 0) {
            return entries.unpacked();
        }
        Block all = Block.zero(entries.height(), skeleton.size());
        all.addProduct(entries.unpacked(), skeleton.expansions(), 0);
        return all;
    }

    double bytes() {
        return entries.bytes() + skeleton.bytes();
    }
}
