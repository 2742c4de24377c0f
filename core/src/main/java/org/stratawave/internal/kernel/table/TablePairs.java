package org.stratawave.internal.kernel.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Sums a {@link WaveTable}'s rule for some pairs. A height that is in many of them has its amplitudes interpolated once. One
 * thread uses it.
 */
public final class TablePairs {
    /** A pair's number takes so many bits, which bounds the amplitudes that are held. */
    private static final int BITS = 11;

    private final WaveTable table;
    private final AmplitudeReader reader;
    private final ExponentialWaves exponentials;
    private final Pairs pairs;
    private final boolean mixed;
    private final GreenValues result;

    /** The source's amplitude and that of its slope; and each times the rest of a pair's terms. */
    private final Column[] source;

    private final Column[] weighted;

    /** With whether it is the higher point. */
    private record TargetKey(double y, double rest, boolean higher) {}

    /** @param columns the amplitude and that of the slope; those times ξ; and the amplitude times ξ² */
    private record TargetAmplitudes(TargetKey key, TableLayer layer, Column[] columns) {}

    public TablePairs(WaveTable table, Pairs pairs, Derivatives wanted, GreenValues result) {
        this.table = table;
        this.pairs = pairs;
        this.result = result;
        mixed = wanted != Derivatives.FIRST;
        reader = new AmplitudeReader(table);
        exponentials = new ExponentialWaves(table.xi.size());
        source = Column.zeros(2, table.xi.size());
        weighted = Column.zeros(2, table.xi.size());
    }

    /** Adds to the columns that are wanted. */
    public void add(int[] chosen) {
        for (int from = 0; from < chosen.length; from += 1 << BITS) {
            Parallel.stopIfInterrupted();
            addSome(Arrays.copyOfRange(chosen, from, Math.min(chosen.length, from + (1 << BITS))));
        }
    }

    private double distance(int pair) {
        return Math.abs(pairs.dx[pair]) + Math.abs(pairs.dy[pair]);
    }

    private void addSome(int[] given) {
        TargetAmplitudes[] targets = targets(given);
        // By the source's height, which also keeps each slice in the cache while it is read.
        long[] keys = new long[given.length];
        Arrays.setAll(
                keys,
                k -> (Double.doubleToLongBits(pairs.sourceY[given[k]]) >> (BITS + 1) << 1
                                        | (targets[k].key.higher ? 1 : 0))
                                << BITS
                        | k);
        Arrays.sort(keys);
        int[] order = LongStream.of(keys)
                .mapToInt(key -> (int) (key & ((1 << BITS) - 1)))
                .toArray();
        for (int from = 0, to = 1; from < order.length; from = to++) {
            int first = given[order[from]];
            boolean higher = targets[order[from]].key.higher;
            double nearest = distance(first);
            for (;
                    to < order.length
                            && targets[order[to]].key.higher == higher
                            && sharesHeight(first, given[order[to]]);
                    to++) {
                nearest = Math.min(nearest, distance(given[order[to]]));
            }
            TableLayer layer = table.layerAt(pairs.sourceY[first], pairs.sourceRest[first]);
            Complex inverseDensity = ComplexMath.inverse(reader.read(
                    layer,
                    pairs.sourceY[first],
                    pairs.sourceRest[first],
                    higher ? -1 : 1,
                    table.count(nearest),
                    source));
            for (int k = from; k < to; k++) {
                add(given[order[k]], targets[order[k]], layer, inverseDensity);
            }
        }
    }

    private boolean sharesHeight(int first, int second) {
        return pairs.sourceY[first] == pairs.sourceY[second] && pairs.sourceRest[first] == pairs.sourceRest[second];
    }

    private TargetAmplitudes[] targets(int[] given) {
        Map<TargetKey, TargetAmplitudes> known = new HashMap<>();
        TargetAmplitudes[] targets = new TargetAmplitudes[given.length];
        for (int k = 0; k < given.length; k++) {
            TargetKey key =
                    new TargetKey(pairs.targetY[given[k]], pairs.targetRest[given[k]], pairs.isTargetHigher(given[k]));
            targets[k] = k > 0 && key.equals(targets[k - 1].key)
                    ? targets[k - 1]
                    : known.computeIfAbsent(key, this::amplitudes);
        }
        return targets;
    }

    private TargetAmplitudes amplitudes(TargetKey key) {
        int size = table.xi.size();
        Column[] columns = Column.zeros(mixed ? 5 : 3, size);
        TableLayer layer = table.layerAt(key.y, key.rest);
        reader.read(layer, key.y, key.rest, key.higher ? 1 : -1, size, columns);
        for (int k = 2; k < columns.length; k++) {
            Column.multiply(columns[k - 2], table.xi, columns[k], size);
        }
        return new TargetAmplitudes(key, layer, columns);
    }

    private void add(int pair, TargetAmplitudes target, TableLayer layer, Complex inverseDensity) {
        int size = table.count(distance(pair)), side = target.key.higher ? 1 : -1;
        TableLayer other = target.layer;
        Column terms = exponentials.ofNodes(
                table.xi,
                Math.abs(pairs.dx[pair]),
                layer.rates,
                side * layer.above(pairs.sourceY[pair], pairs.sourceRest[pair]),
                other.rates,
                -side * other.above(target.key.y, target.key.rest),
                size);
        Column.multiply(terms, table.weightsBetween(layer, other), terms, size);
        Column value = weighted[0], slope = weighted[1];
        Column.multiply(terms, source[0], value, size);
        Column.multiply(terms, source[1], slope, size);
        Column[] own = target.columns;
        Complex sideways = inverseDensity.times(new Complex(0, pairs.dx[pair] >= 0 ? 1 : -1));
        result.value().add(pair, value.dot(own[0], size).times(inverseDensity));
        result.dx().add(pair, value.dot(own[2], size).times(sideways));
        result.dy().add(pair, value.dot(own[1], size).times(inverseDensity));
        result.sourceDy().add(pair, slope.dot(own[0], size).times(inverseDensity));
        if (mixed) {
            result.xx().add(pair, value.dot(own[4], size).times(inverseDensity));
            result.xy().add(pair, slope.dot(own[2], size).times(sideways));
            result.yx().add(pair, value.dot(own[3], size).times(sideways.unaryMinus()));
            result.yy().add(pair, slope.dot(own[1], size).times(inverseDensity));
        }
    }
}
