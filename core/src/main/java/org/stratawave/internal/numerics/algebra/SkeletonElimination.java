package org.stratawave.internal.numerics.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Finds a {@link Skeleton} from batches of samples, by Gaussian elimination that forms only the pivots' rows and
 * columns. Probes keep track of every sample's residual, so it pivots almost as well as if it saw them all.
 */
public final class SkeletonElimination {
    /** With two complex probes, one norm in 5,000 is taken for a tenth of what it is. */
    private static final int PROBES = 2;

    /** Residuals are noise if so many pivots, and this fraction of the rank, do not halve them. */
    private static final int PLATEAU = 10;

    private static final int PLATEAU_SHARE = 6;

    /** Fresh samples have more noise than those that were fitted. */
    private static final double ABOVE_NOISE = 2;

    private final int size;
    private final int most;
    private final Column[] probes;
    private final List<Pivot> pivots = new ArrayList<>();
    private boolean full;

    /** The residual that has been found to be noise. */
    private double noise;

    /** A vector that is 1 at its place and 0 at those of earlier pivots, and its products with the probes. */
    private record Pivot(int place, Column vector, Column probed) {}

    /** For samples of some size. It gives up if it needs more than so many places. */
    public SkeletonElimination(int size, int most) {
        this.size = size;
        this.most = most;
        probes = probes(size);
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

    /** Whether it gave up. */
    public boolean isFull() {
        return full;
    }

    /**
     * Pivots until no sample has more than its allowed residual, and tells which of them it pivoted on.
     *
     * @param doubtful a residual below this share of its sample may be noise. It is taken for that if pivoting stops lessening it.
     */
    public BitSet absorb(List<Column> samples, double[] allowed, double doubtful) {
        SampleBatch batch = new SampleBatch(samples, allowed);
        batch.allowNoise(doubtful);
        pivots.forEach(batch::eliminate);
        BitSet used = new BitSet();
        Deque<Double> recent = new ArrayDeque<>();
        for (int worst; !full && pivots.size() < size && (worst = batch.worst()) >= 0; ) {
            Parallel.stopIfInterrupted();
            double residual = Math.sqrt(batch.square(worst));
            if (residual < doubtful * samples.get(worst).norm()) {
                recent.add(residual);
            }
            if (recent.size() > PLATEAU + pivots.size() / PLATEAU_SHARE && recent.remove() < 2 * residual) {
                noise = Math.max(noise, ABOVE_NOISE * residual);
                batch.allowNoise(doubtful);
                recent.clear();
            } else {
                full = pivots.size() == most;
                used.set(worst, !full && batch.pivotOn(worst));
            }
        }
        return used;
    }

    private final class SampleBatch {
        private final List<Column> samples;
        private final double[] allowedSquares;
        private final Column[] probed;

        /** For each pivot, how much of its vector each sample has. */
        private final List<Column> amounts = new ArrayList<>();

        SampleBatch(List<Column> samples, double[] allowed) {
            this.samples = samples;
            allowedSquares = DoubleStream.of(allowed).map(norm -> norm * norm).toArray();
            Block all = new Block(samples.toArray(Column[]::new), size);
            probed = Stream.of(probes).map(all::dots).toArray(Column[]::new);
        }

        void allowNoise(double doubtful) {
            for (int i = 0; i < allowedSquares.length && noise > 0; i++) {
                allowedSquares[i] = Math.max(
                        allowedSquares[i],
                        Math.pow(Math.min(noise, doubtful * samples.get(i).norm()), 2));
            }
        }

        double square(int sample) {
            return probed[0].square(sample) + probed[1].square(sample);
        }

        /** The sample with the largest residual, or −1 if none has too much. */
        int worst() {
            int worst = -1;
            double greatest = 0;
            for (int i = 0; i < allowedSquares.length; i++) {
                double square = square(i);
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
            subtract(left, k -> amounts.get(k).get(sample), k -> pivots.get(k).vector, 0, pivots.size());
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
            subtract(amount, k -> pivots.get(k).vector.get(pivot.place), amounts::get, 0, amounts.size());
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
            subtract(
                    share,
                    later -> vector.get(pivots.get(later).place),
                    later -> byPlace[pivots.get(later).place],
                    k + 1,
                    pivots.size());
            byPlace[pivots.get(k).place] = share;
        }
        return new Skeleton(
                taken.stream().toArray(),
                rest,
                new PackedBlock(new Block(
                        taken.stream().mapToObj(place -> byPlace[place]).toArray(Column[]::new), rest.length)));
    }

    /** Takes away a multiple of each of some numbered columns. */
    private static void subtract(
            Column sum, IntFunction<Complex> factors, IntFunction<Column> columns, int first, int end) {
        for (int k = first; k < end; k += 2) {
            int next = Math.min(k + 1, end - 1);
            Complex one = factors.apply(k), other = next > k ? factors.apply(next) : Complex.ZERO;
            sum.addTwo(
                    -one.re(),
                    -one.im(),
                    columns.apply(k),
                    -other.re(),
                    -other.im(),
                    columns.apply(next),
                    0,
                    sum.size());
        }
    }
}
