package org.stratawave.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Complex;

/**
 * An interpolative decomposition: in each of some samples, the numbers at a few places give all the others.
 *
 * @param shares for each kept place, what its number gives to those at the rest
 */
public record Skeleton(int[] kept, int[] rest, Column[] shares) {
    /** A sample's residual cannot be told from rounding below this share of its norm. */
    private static final double NOISE = 1e-14;

    /** With two complex probes, one norm in 5,000 is taken for a tenth of what it is. */
    private static final int PROBES = 2;

    /** The one that keeps every place. */
    static Skeleton whole(int size) {
        return new Skeleton(IntStream.range(0, size).toArray(), new int[0], Column.zeros(size, 0));
    }

    /** One that leaves each sample a residual of about the threshold at most; or null if that needs more than so many places. */
    static @Nullable Skeleton of(List<Column> samples, int size, double threshold, int most) {
        Elimination elimination = new Elimination(samples, size, threshold);
        for (int worst; (worst = elimination.worst()) >= 0; ) {
            if (elimination.basis.size() == most) {
                return null;
            }
            elimination.pivotOn(worst);
        }
        return elimination.skeleton();
    }

    public int rank() {
        return kept.length;
    }

    int size() {
        return kept.length + rest.length;
    }

    /** All the numbers, from those at the kept places. */
    Column expand(Column few) {
        Column all = new Column(size());
        all.addAt(kept, few);
        all.addAt(rest, new Block(shares, rest.length).combine(few));
        return all;
    }

    /** The transpose of {@link #expand}: strengths at the kept places that act as the given ones do. */
    Column condense(Column all) {
        Column few = new Block(shares, rest.length).dots(all.pick(rest));
        few.add(Complex.ONE, all.pick(kept), rank());
        return few;
    }

    /** For each kept place, what its number gives to all. */
    Block expansions() {
        Column[] all = Column.zeros(rank(), size());
        for (int k = 0; k < all.length; k++) {
            all[k].addAt(rest, shares[k]);
            all[k].re()[kept[k]] = 1;
        }
        return new Block(all, size());
    }

    /** Whether it also serves these samples. */
    boolean fits(List<Column> samples, double threshold) {
        Column[] misses = probes(size());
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
                        <= allowed(sample, threshold));
    }

    private static double allowed(Column sample, double threshold) {
        return Math.pow(Math.max(threshold, NOISE * sample.norm()), 2);
    }

    /** The squares of a vector's products with them sum to about its squared norm. */
    private static Column[] probes(int size) {
        SplittableRandom random = new SplittableRandom(size);
        double reach = Math.sqrt(1.5 / PROBES);
        Column[] probes = Column.zeros(PROBES, size);
        for (Column probe : probes) {
            Arrays.setAll(probe.re(), k -> random.nextDouble(-reach, reach));
            Arrays.setAll(probe.im(), k -> random.nextDouble(-reach, reach));
        }
        return probes;
    }

    /**
     * Gaussian elimination that forms only the pivots' rows and columns. Probes keep track of every sample's residual, so
     * it pivots almost as well as if it saw them all.
     */
    private static final class Elimination {
        final List<Column> basis = new ArrayList<>();
        private final List<Column> samples;
        private final int size;
        private final double[] allowed;
        private final Column[] probes;
        private final Column[] probed;
        private final List<Integer> pivots = new ArrayList<>();

        /** For each vector of the basis, how much of it each sample has. */
        private final List<Column> amounts = new ArrayList<>();

        Elimination(List<Column> samples, int size, double threshold) {
            this.samples = samples;
            this.size = size;
            allowed = samples.stream()
                    .mapToDouble(sample -> allowed(sample, threshold))
                    .toArray();
            probes = probes(size);
            Block all = new Block(samples.toArray(Column[]::new), size);
            probed = Stream.of(probes).map(all::dots).toArray(Column[]::new);
        }

        /** The sample with the largest residual, or −1 if none has too much. */
        int worst() {
            int worst = -1;
            double greatest = 0;
            for (int i = 0; i < allowed.length && basis.size() < size; i++) {
                double square = probed[0].square(i) + probed[1].square(i);
                if (square > greatest && square > allowed[i]) {
                    greatest = square;
                    worst = i;
                }
            }
            return worst;
        }

        void pivotOn(int sample) {
            Column left = samples.get(sample).part(0, size);
            for (int k = 0; k < basis.size(); k++) {
                left.add(-amounts.get(k).re()[sample], -amounts.get(k).im()[sample], basis.get(k), 0, size);
            }
            pivots.forEach(place -> left.set(place, Complex.ZERO));
            double norm = left.norm();
            if (norm * norm > allowed[sample] / 4) {
                int place = left.peak(0);
                Column vector = new Column(size);
                vector.add(Complex.ONE.div(left.get(place)), left, size);
                add(place, vector);
            }
            allowed[sample] = Double.POSITIVE_INFINITY;
        }

        private void add(int place, Column vector) {
            Column amount = new Column(allowed.length);
            for (int i = 0; i < allowed.length; i++) {
                amount.set(i, samples.get(i).get(place));
            }
            for (int k = 0; k < basis.size(); k++) {
                amount.add(-basis.get(k).re()[place], -basis.get(k).im()[place], amounts.get(k), 0, allowed.length);
            }
            for (int p = 0; p < PROBES; p++) {
                probed[p].add(vector.dot(probes[p], size).unaryMinus(), amount, allowed.length);
            }
            pivots.add(place);
            basis.add(vector);
            amounts.add(amount);
        }

        /** By back substitution. The kept places ascend. */
        Skeleton skeleton() {
            BitSet taken = new BitSet();
            pivots.forEach(taken::set);
            int[] rest =
                    IntStream.range(0, size).filter(place -> !taken.get(place)).toArray();
            Column[] byPlace = new Column[size];
            for (int k = basis.size() - 1; k >= 0; k--) {
                Column vector = basis.get(k), share = vector.pick(rest);
                for (int later : pivots.subList(k + 1, pivots.size())) {
                    share.add(-vector.re()[later], -vector.im()[later], byPlace[later], 0, rest.length);
                }
                byPlace[pivots.get(k)] = share;
            }
            return new Skeleton(
                    taken.stream().toArray(),
                    rest,
                    taken.stream().mapToObj(place -> byPlace[place]).toArray(Column[]::new));
        }
    }
}
