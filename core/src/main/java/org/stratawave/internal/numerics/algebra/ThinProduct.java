package org.stratawave.internal.numerics.algebra;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The matrix U·Vᵀ. */
public record ThinProduct(Block left, Block right) {
    /** The factors of a tile this high fit the second-level cache, a few hundred terms at a time. */
    private static final int TILE = 256;

    /** With fewer terms, rows or columns, multiplying out is as quick as finding the rank. */
    private static final int FEW = 400;

    /** What the sum of a row may lose. Rounding in the terms costs as much. */
    private static final double LOSS = 3e-14;

    private static final int CHECKS = 4;

    /** Takes the entries, from any thread. */
    @FunctionalInterface
    public interface Sink {
        void add(int row, int column, double re, double im);
    }

    /** The same to rounding, with fewer terms if that is easy. A rule of integration has many more nodes than its sum has rank. */
    public ThinProduct shortened() {
        int least = Math.min(left.width(), Math.min(left.height(), right.height()));
        if (least < FEW) {
            return this;
        }
        @Nullable Skeleton[] skeletons = new Skeleton[2];
        Parallel.forEach(
                "",
                2,
                side -> skeletons[side] =
                        side == 0 ? skeleton(left, right, least / 2) : skeleton(right, left, least / 2));
        Skeleton rows = skeletons[0], columns = skeletons[1];
        if (rows == null || columns == null) {
            return this;
        }
        Block core = right.pick(columns.kept()).timesTransposed(left.pick(rows.kept()));
        return new ThinProduct(rows.expansions().timesTransposed(core), columns.expansions());
    }

    /** Random sums of the terms have the same skeleton, and far fewer are needed. */
    private static @Nullable Skeleton skeleton(Block own, Block other, int most) {
        int height = own.height();
        SplittableRandom random = new SplittableRandom(height);
        Column[] sums = Column.zeros(Math.min(own.width() / 2, 2 * most), height),
                checks = Column.zeros(CHECKS, height);
        for (int term = 0; term < own.width(); term++) {
            double weight = other.columns()[term].norm() / Math.sqrt(height);
            for (Column sum : List.of(
                    sums[term % sums.length], sums[random.nextInt(sums.length)], checks[random.nextInt(CHECKS)])) {
                sum.add(Complex.polar(weight, random.nextDouble(2 * Math.PI)), own.columns()[term], height);
            }
        }
        Skeleton found = Skeleton.of(List.of(sums), height, LOSS * Math.sqrt(1.0 / sums.length), sums.length * 2 / 3);
        return found != null && found.fits(List.of(checks), 10 * LOSS) ? found : null;
    }

    /** Gives every entry once. */
    public void addTo(Sink sink) {
        int tiles = (left.height() + TILE - 1) / TILE;
        for (int tile = 0; tile < tiles; tile++) {
            int first = left.height() * tile / tiles, end = left.height() * (tile + 1) / tiles;
            Block band = left.pick(IntStream.range(first, end).toArray());
            Parallel.forRanges("", right.height(), TILE / 8, (from, to) -> {
                Block sum = Block.zero(end - first, to - from);
                sum.addProduct(band, right, from);
                for (int j = from; j < to; j++) {
                    Column entries = sum.columns()[j - from];
                    for (int i = first; i < end; i++) {
                        sink.add(i, j, entries.re()[i - first], entries.im()[i - first]);
                    }
                }
            });
        }
    }
}
