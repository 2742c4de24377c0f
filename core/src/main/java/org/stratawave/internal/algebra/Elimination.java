package org.stratawave.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Finds a {@link Skeleton} from batches of samples, by Gaussian elimination that forms only the pivots' rows and
 * columns. Probes keep track of every sample's residual, so it pivots almost as well as if it saw them all.
 */
public final class Elimination {
    /** With two complex probes, one norm in 5,000 is taken for a tenth of what it is. */
    private static final int PROBES = 2;

    private final int size;
    private final int most;
    private final Column[] probes;
    private final List<Pivot> pivots = new ArrayList<>();
    private boolean full;

    /** A vector that is 1 at its place and 0 at those of earlier pivots, and its products with the probes. */
    private record Pivot(int place, Column vector, Column probed) {}

    /** For samples of some size. It gives up if it needs more than so many places. */
    public Elimination(int size, int most) {
        this.size = size;
        this.most = most;
        probes = probes(size);
    }

    /** The squares of a vector's products with them sum to about its squared norm. */
    static Column[] probes(int size) {
        SplittableRandom random = new SplittableRandom(size);
        double reach = Math.sqrt(1.5 / PROBES);
        Column[] probes = Column.zeros(PROBES, size);
        for (Column probe : probes) {
            Arrays.setAll(probe.re(), k -> random.nextDouble(-reach, reach));
            Arrays.setAll(probe.im(), k -> random.nextDouble(-reach, reach));
        }
        return probes;
    }

    /** Whether it gave up. */
    public boolean isFull() {
        return full;
    }

    /** Pivots until no sample has more than its allowed residual, and tells which of them it pivoted on. */
    public BitSet absorb(List<Column> samples, ToDoubleFunction<Column> allowed) {
        Batch batch = new Batch(samples, allowed);
        pivots.forEach(batch::eliminate);
        BitSet used = new BitSet();
        for (int worst; !full && pivots.size() < size && (worst = batch.worst()) >= 0; ) {
            Parallel.stopIfInterrupted();
            full = pivots.size() == most;
            used.set(worst, !full && batch.pivotOn(worst));
        }
        return used;
    }

    private final class Batch {
        private final List<Column> samples;
        private final double[] allowedSquares;
        private final Column[] probed;

        /** For each pivot, how much of its vector each sample has. */
        private final List<Column> amounts = new ArrayList<>();

        Batch(List<Column> samples, ToDoubleFunction<Column> allowed) {
            this.samples = samples;
            allowedSquares = samples.stream()
                    .mapToDouble(allowed)
                    .map(norm -> norm * norm)
                    .toArray();
            Block all = new Block(samples.toArray(Column[]::new), size);
            probed = Stream.of(probes).map(all::dots).toArray(Column[]::new);
        }

        /** The sample with the largest residual, or −1 if none has too much. */
        int worst() {
            int worst = -1;
            double greatest = 0;
            for (int i = 0; i < allowedSquares.length; i++) {
                double square = probed[0].square(i) + probed[1].square(i);
                if (square > greatest && square > allowedSquares[i]) {
                    greatest = square;
                    worst = i;
                }
            }
            return worst;
        }

        /** Unless the probes much overstated its residual. */
        boolean pivotOn(int sample) {
            Column left = samples.get(sample).part(0, size);
            for (int k = 0; k < pivots.size(); k++) {
                left.add(-amounts.get(k).re()[sample], -amounts.get(k).im()[sample], pivots.get(k).vector, 0, size);
            }
            pivots.forEach(pivot -> left.set(pivot.place, Complex.ZERO));
            boolean needed = Math.pow(left.norm(), 2) > allowedSquares[sample] / 4;
            allowedSquares[sample] = Double.POSITIVE_INFINITY;
            if (needed) {
                int place = left.peak(0);
                Column vector = new Column(size);
                vector.add(Complex.ONE.div(left.get(place)), left, size);
                Pivot pivot = new Pivot(place, vector, new Block(probes, size).dots(vector));
                pivots.add(pivot);
                eliminate(pivot);
            }
            return needed;
        }

        void eliminate(Pivot pivot) {
            int count = samples.size();
            Column amount = new Column(count);
            for (int i = 0; i < count; i++) {
                amount.set(i, samples.get(i).get(pivot.place));
            }
            for (int k = 0; k < amounts.size(); k++) {
                Column earlier = pivots.get(k).vector;
                amount.add(-earlier.re()[pivot.place], -earlier.im()[pivot.place], amounts.get(k), 0, count);
            }
            for (int p = 0; p < PROBES; p++) {
                probed[p].add(pivot.probed.get(p).unaryMinus(), amount, count);
            }
            amounts.add(amount);
        }
    }

    /** By back substitution. The kept places ascend. */
    public Skeleton skeleton() {
        BitSet taken = new BitSet();
        pivots.forEach(pivot -> taken.set(pivot.place));
        int[] rest = IntStream.range(0, size).filter(place -> !taken.get(place)).toArray();
        Column[] byPlace = new Column[size];
        for (int k = pivots.size() - 1; k >= 0; k--) {
            Column vector = pivots.get(k).vector, share = vector.pick(rest);
            for (Pivot later : pivots.subList(k + 1, pivots.size())) {
                share.add(-vector.re()[later.place], -vector.im()[later.place], byPlace[later.place], 0, rest.length);
            }
            byPlace[pivots.get(k).place] = share;
        }
        return new Skeleton(
                taken.stream().toArray(),
                rest,
                new PackedBlock(new Block(
                        taken.stream().mapToObj(place -> byPlace[place]).toArray(Column[]::new), rest.length)));
    }
}
