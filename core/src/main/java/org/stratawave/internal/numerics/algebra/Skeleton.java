package org.stratawave.internal.numerics.algebra;

import java.util.stream.IntStream;
import org.stratawave.value.Complex;

/**
 * An interpolative decomposition: in each of some samples, the numbers at a few places give all the others.
 *
 * @param shares for each kept place, what its number gives to those at the rest
 */
public record Skeleton(int[] kept, int[] rest, PackedBlock shares) {
    /** The one that keeps every place. */
    public static Skeleton whole(int size) {
        return new Skeleton(IntStream.range(0, size).toArray(), new int[0], new PackedBlock(Block.zero(0, size)));
    }

    public int rank() {
        return kept.length;
    }

    public int size() {
        return kept.length + rest.length;
    }

    /** All the numbers, from those at the kept places. */
    public Column expand(Column few) {
        Column all = new Column(size());
        all.addAt(kept, few);
        all.addAt(rest, shares.combine(few));
        return all;
    }

    /** The transpose of {@link #expand}: strengths at the kept places that act as the given ones do. */
    public Column condense(Column all) {
        Column few = shares.dots(all.pick(rest));
        few.add(Complex.ONE, all.pick(kept), rank());
        return few;
    }

    /** For each kept place, what its number gives to all. */
    public Block expansions() {
        Column[] all = Column.zeros(rank(), size()), own = shares.unpacked().columns();
        for (int k = 0; k < all.length; k++) {
            all[k].addAt(rest, own[k]);
            all[k].re()[kept[k]] = 1;
        }
        return new Block(all, size());
    }

    public double bytes() {
        return shares.bytes();
    }
}
