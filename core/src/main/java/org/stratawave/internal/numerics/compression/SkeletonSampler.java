package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Skeleton;
import org.stratawave.internal.numerics.algebra.SkeletonElimination;

/**
 * Finds the skeleton of some lines from samples of those that they meet. Those are divided into cells by the angle that
 * they fill, so that no direction is overlooked. Where a sample brings something new, its cell is halved.
 *
 * @param family matrices on the same lines, for all of which a skeleton is to serve. The first has the shortest waves.
 * @param aim the error in each row of a product, for a vector of numbers about 1 in size
 */
record SkeletonSampler(List<? extends LazyMatrix> family, double aim) {
    /** At first there are so many cells to a radian, and so many more for each wavelength across the lines. */
    private static final double CELLS = 3;

    private static final double CELLS_PER_WAVE = 0.22;

    /** Every cell is sampled this often. The first round finds nearly all, and the second is a test of it. */
    private static final int FULL_ROUNDS = 2;

    /** Later samples may miss by this much more, or those just at the threshold would keep the rounds going. */
    private static final double LENIENCE = 1.3;

    /** An entry's rounding is this times the radians between its points, and a few more; a skeleton magnifies it some times. */
    private static final double NOISE = 1e-15;

    private static final double NEAR_RADIANS = 10;

    /** Up to this many times that, residuals are watched for more noise than was foreseen. */
    private static final double DOUBTFUL = 100;

    /** Samples are shifted to other frequencies until that brings nothing new, or so many times. */
    private static final int MOST_SHIFTS = 4;

    /** Lines of one axis, with the box that they lie in and its size in radians of the wave. */
    record Lines(MatrixAxis axis, int[] numbers, Envelope box, double radians) {}

    /** The first of the family. */
    LazyMatrix entries() {
        return family.get(0);
    }

    /** Or null if it needs more than so many places. The certain lines are sampled besides the cells. */
    @Nullable
    Skeleton skeleton(Lines own, List<SamplingCell> others, int[] certain, int most) {
        return skeleton(own, others, certain, new SkeletonElimination(own.numbers.length, most));
    }

    /** The same for lines that meet others all round, of which the distant ones may have proxies. */
    Skeleton surrounded(Lines own, List<SamplingCell> others, int[] certain) {
        SkeletonElimination elimination = new SkeletonElimination(own.numbers.length, Integer.MAX_VALUE);
        // A proxy has no one distance by which to shift its frequency.
        Optional<LazyMatrix.Proxies> proxies =
                family.size() > 1 ? Optional.empty() : entries().proxies(own.axis, own.numbers, own.box);
        proxies.ifPresent(found -> {
            double[] distances = new double[found.samples().width()];
            Arrays.fill(distances, own.radians);
            absorb(elimination, found.samples().columns(), distances, threshold(own));
        });
        List<SamplingCell> sampled = proxies.map(found -> others.stream()
                        .flatMap(cell -> cell.within(found.box()))
                        .toList())
                .orElse(others);
        return Objects.requireNonNull(skeleton(own, sampled, certain, elimination));
    }

    private @Nullable Skeleton skeleton(
            Lines own, List<SamplingCell> others, int[] certain, SkeletonElimination elimination) {
        SplittableRandom random = new SplittableRandom(Arrays.hashCode(own.numbers));
        family.forEach(entries -> sample(entries, own, others, certain, elimination, random));
        return elimination.isFull() ? null : elimination.skeleton();
    }

    private double threshold(Lines own) {
        return aim
                * Math.sqrt(
                        (double) own.numbers.length / entries().spots(own.axis).size());
    }

    private void sample(
            LazyMatrix entries,
            Lines own,
            List<SamplingCell> others,
            int[] certain,
            SkeletonElimination elimination,
            SplittableRandom random) {
        int size = own.numbers.length;
        double threshold = threshold(own);
        BitSet taken = new BitSet();
        IntStream.of(certain).forEach(taken::set);
        List<SamplingCell> cells = new ArrayList<>();
        for (SamplingCell other : others) {
            other.divide(
                    own.box, 1 / (CELLS + CELLS_PER_WAVE * Math.min(own.radians / (2 * Math.PI), size / 2.0)), cells);
        }
        for (int round = 0; size > 0 && !elimination.isFull() && (round == 0 || !cells.isEmpty()); round++) {
            List<SamplingCell> drawn = new ArrayList<>();
            IntStream.Builder lines = IntStream.builder();
            for (SamplingCell cell : cells) {
                int line = cell.draw(random, taken);
                if (line >= 0) {
                    drawn.add(cell);
                    lines.add(line);
                }
            }
            IntStream.of(round == 0 ? certain : new int[0]).forEach(lines);
            BitSet used = absorb(
                    elimination, entries, own, lines.build().toArray(), round == 0 ? threshold : LENIENCE * threshold);
            cells = next(drawn, used, round + 1 < FULL_ROUNDS);
        }
    }

    private BitSet absorb(
            SkeletonElimination elimination, LazyMatrix entries, Lines own, int[] others, double threshold) {
        double x = own.box.centre().x, y = own.box.centre().y;
        double[] distances = IntStream.of(others)
                .mapToObj(entries.spots(own.axis.other())::get)
                .mapToDouble(spot -> spot.rate() * Math.hypot(spot.x() - x, spot.y() - y))
                .toArray();
        Column[] samples = entries.block(own.axis, own.numbers, others).columns();
        BitSet used = absorb(elimination, samples, distances, threshold);
        if (family.size() > 1) {
            FrequencyShifts shifts = new FrequencyShifts(family, entries, own, others);
            for (int again = 0; again < MOST_SHIFTS; again++) {
                BitSet more = absorb(elimination, shifts.of(samples), distances, threshold);
                if (more.isEmpty()) {
                    break;
                }
                used.or(more);
            }
        }
        return used;
    }

    /** The distances are in radians. */
    private static BitSet absorb(
            SkeletonElimination elimination, Column[] samples, double[] distances, double threshold) {
        double[] allowed = new double[samples.length];
        double noisiest = 0;
        for (int k = 0; k < samples.length; k++) {
            double noise = NOISE * (NEAR_RADIANS + distances[k]);
            allowed[k] = Math.max(threshold, noise * samples[k].norm());
            noisiest = Math.max(noisiest, noise);
        }
        return elimination.absorb(List.of(samples), allowed, DOUBTFUL * noisiest);
    }

    /** What is new in one cell may reach into those beside it, so they are tried again too. */
    private static List<SamplingCell> next(List<SamplingCell> cells, BitSet used, boolean all) {
        List<SamplingCell> next = new ArrayList<>();
        for (int k = 0; k < cells.size(); k++) {
            if (used.get(k)) {
                next.addAll(cells.get(k).halves());
            } else if (all || used.get(k + 1) || (k > 0 && used.get(k - 1))) {
                next.add(cells.get(k));
            }
        }
        return next;
    }
}
