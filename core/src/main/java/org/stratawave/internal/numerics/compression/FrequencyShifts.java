package org.stratawave.internal.numerics.compression;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Point;

/**
 * Samples of one matrix of a family, moved to random frequencies between its neighbours' by the phase of the straight path. See "Across a
 * band" in docs/method/compression.md.
 */
final class FrequencyShifts {
    /** Each matrix stands for this share of the way to the next. */
    private static final double REACH = 0.55;

    private final SplittableRandom random;

    /** By sample and then by line. */
    private final double[][] distances;

    /** Of the wavenumber. */
    private final double leastShift;

    private final double greatestShift;

    /** For the samples at some other lines. */
    FrequencyShifts(List<? extends LazyMatrix> family, LazyMatrix entries, SkeletonSampler.Lines own, int[] others) {
        random = new SplittableRandom(Arrays.hashCode(others));
        double least = rate(family.get(family.size() - 1), own) / SharedSkeletons.BEYOND,
                greatest = rate(family.get(0), own) * SharedSkeletons.BEYOND,
                rate = rate(entries, own),
                reach = REACH * (greatest - least) / (family.size() - 1);
        leastShift = Math.max(least - rate, -reach);
        greatestShift = Math.min(greatest - rate, reach);
        List<LazyMatrix.Spot> spots = IntStream.of(own.numbers())
                .mapToObj(entries.spots(own.axis())::get)
                .toList();
        distances = IntStream.of(others)
                .mapToObj(entries.spots(own.axis().other())::get)
                .map(other -> spots.stream()
                        .mapToDouble(spot -> new Point(spot.x() - other.x(), spot.y() - other.y()).length())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double rate(LazyMatrix entries, SkeletonSampler.Lines own) {
        return IntStream.of(own.numbers())
                .mapToDouble(line -> entries.spots(own.axis()).get(line).rate())
                .max()
                .orElse(0);
    }

    /** Each call draws other frequencies. */
    Column[] of(Column[] samples) {
        Column[] shifted = new Column[distances.length];
        for (int k = 0; k < shifted.length; k++) {
            int size = distances[k].length;
            double shift = leastShift + (greatestShift - leastShift) * random.nextDouble();
            shifted[k] = new Column(size);
            Turns.toCosSin(
                    Vectors.times(shift * Turns.PER_RADIAN, distances[k]), shifted[k].re(), shifted[k].im(), size);
            Column.multiply(shifted[k], samples[k], shifted[k], size);
        }
        return shifted;
    }
}
