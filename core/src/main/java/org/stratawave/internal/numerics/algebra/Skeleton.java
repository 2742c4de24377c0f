package org.stratawave.internal.numerics.algebra;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Complex;

/**
 * An interpolative decomposition: in each of some samples, the numbers at a few places give all the others.
 *
 * @param shares for each kept place, what its number gives to those at the rest
 */
public record Skeleton(int[] kept, int[] rest, PackedBlock shares) {
    /** A sample's residual cannot be told from rounding below this share of its norm. */
    private static final double NOISE = 1e-14;

    /** The one that keeps every place. */
    public static Skeleton whole(int size) {
        return new Skeleton(IntStream.range(0, size).toArray(), new int[0], new PackedBlock(Block.zero(0, size)));
    }

    /** One that leaves each sample a residual of about the threshold at most; or null if that needs more than so many places. */
    static @Nullable Skeleton of(List<Column> samples, int size, double threshold, int most) {
        SkeletonElimination elimination = new SkeletonElimination(size, most);
        elimination.absorb(
                samples,
                samples.stream()
                        .mapToDouble(sample -> allowed(sample, threshold))
                        .toArray(),
                0);
        return elimination.isFull() ? null : elimination.skeleton();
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

    /** Whether it also serves these samples. */
    boolean fits(List<Column> samples, double threshold) {
        Column[] misses = SkeletonElimination.probes(size());
        for (Column probe : misses) {
            Column seen = condense(probe);
            seen.copy(seen, -1, rank());
            probe.addAt(kept, seen);
        }
        return samples.stream()
                .allMatch(sample -> Stream.of(misses)
                                .mapToDouble(probe -> probe.dot(sample, size()).abs())
                                .map(miss -> miss * miss)
                                .sum()
                        <= Math.pow(allowed(sample, threshold), 2));
    }

    private static double allowed(Column sample, double threshold) {
        return Math.max(threshold, NOISE * sample.norm());
    }

    public double bytes() {
        return shares.bytes();
    }
}
