package org.stratawave.internal.kernel.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Sums a {@link WaveTable}'s rule for some pairs. Each term is a factor for the source times one for the target, and a point
 * that is in many pairs has its factors found once. One thread uses it.
 */
public final class TablePairs {
    /** A pair's number among those of a cell takes so many bits, which bounds the factors that are held. */
    private static final int BITS = 11;

    /** Sources are sorted by their places to this share of a cell's width. */
    private static final double GRID = 0x1p-20;

    private final WaveTable table;
    private final WaveReader reader;
    private final Pairs pairs;
    private final boolean mixed;
    private final GreenValues result;
    private final Column value;
    private final Column slope;

    /** A layer, and the origin of the phases. */
    private record SourceCell(long layer, double origin) {}

    /** The way is 1 for a target that is to the right, plus 2 if it is higher. */
    private record TargetKey(double x, double y, double rest, int way) {}

    public TablePairs(WaveTable table, Pairs pairs, Derivatives wanted, GreenValues result) {
        this.table = table;
        this.pairs = pairs;
        this.result = result;
        mixed = wanted != Derivatives.FIRST;
        reader = new WaveReader(table);
        value = new Column(table.xi.size());
        slope = new Column(table.xi.size());
    }

    /** Adds to the columns that are wanted. */
    public void add(int[] chosen) {
        Map<SourceCell, IntStream.Builder> cells = new HashMap<>();
        for (int pair : chosen) {
            double origin = table.width * Math.rint((pairs.targetX[pair] - pairs.dx[pair]) / table.width);
            cells.computeIfAbsent(new SourceCell(table.number(pairs.sourceY[pair], pairs.sourceRest[pair]), origin), key -> IntStream.builder()).add(pair);
        }
        cells.forEach((cell, some) -> {
            int[] all = some.build().toArray();
            for (int from = 0; from < all.length; from += 1 << BITS) {
                Parallel.stopIfInterrupted();
                add(cell, Arrays.copyOfRange(all, from, Math.min(all.length, from + (1 << BITS))));
            }
        });
    }

    private int way(int pair) {
        return (pairs.dx[pair] >= 0 ? 1 : 0) + (pairs.isTargetHigher(pair) ? 2 : 0);
    }

    private double targetX(SourceCell cell, int pair) {
        return (pairs.targetX[pair] - cell.origin) + pairs.targetXRest[pair];
    }

    private double sourceX(SourceCell cell, int pair) {
        return targetX(cell, pair) - pairs.dx[pair];
    }

    private double distance(int pair) {
        return Math.abs(pairs.dx[pair]) + Math.abs(pairs.dy[pair]);
    }

    private void add(SourceCell cell, int[] given) {
        long[] keys = new long[given.length];
        Arrays.setAll(keys, k -> (4 * place(cell, given[k]) + way(given[k])) << BITS | k);
        Arrays.sort(keys);
        int[] sorted = LongStream.of(keys).mapToInt(key -> given[(int) (key & ((1 << BITS) - 1))]).toArray();
        Map<TargetKey, Column[]> targets = new HashMap<>();
        Map<Long, Column> weights = new HashMap<>();
        for (int from = 0, to = 1; from < sorted.length; from = to++) {
            int first = sorted[from], way = way(first);
            double nearest = distance(first);
            for (; to < sorted.length && way(sorted[to]) == way && sharesSource(cell, first, sorted[to]); to++) {
                nearest = Math.min(nearest, distance(sorted[to]));
            }
            int turn = 2 * (way % 2) - 1;
            DoubleDoublePoint source = new DoubleDoublePoint(-turn * sourceX(cell, first), pairs.sourceY[first], 0, pairs.sourceRest[first]);
            Complex lightness = ComplexMath.inverse(reader.read(source, way > 1 ? -1 : 1, table.count(nearest), value, slope));
            for (int k = from; k < to; k++) {
                int pair = sorted[k];
                TargetKey key = new TargetKey(turn * targetX(cell, pair), pairs.targetY[pair], pairs.targetRest[pair], way);
                add(pair, targets.computeIfAbsent(key, target -> factors(target, cell.layer, weights)), lightness, turn);
            }
        }
    }

    /** The same number for sources that are very close, and seldom for others. */
    private long place(SourceCell cell, int pair) {
        double unit = GRID * table.width;
        return (long) Math.rint(sourceX(cell, pair) / unit) << 24 ^ ((long) Math.rint(pairs.sourceY[pair] / unit) & 0xFFFFFF);
    }

    /** A source that is found from each target's offset is the same only to rounding. */
    private boolean sharesSource(SourceCell cell, int first, int second) {
        double rise = (pairs.sourceY[first] - pairs.sourceY[second]) + (pairs.sourceRest[first] - pairs.sourceRest[second]);
        return  Math.abs(sourceX(cell, first) - sourceX(cell, second)) + Math.abs(rise) <= table.accuracy * distance(second)
                && table.equation.strata.indexOf(pairs.sourceY[first], pairs.sourceRest[first]) == table.equation.strata.indexOf(pairs.sourceY[second], pairs.sourceRest[second]);
    }

    /** The weighted waves, their slopes, and the waves times ξ; then the slopes times ξ, and the waves times ξ². */
    private Column[] factors(TargetKey target, long sourceLayer, Map<Long, Column> weights) {
        int size = table.xi.size();
        Column[] factors = Column.zeros(mixed ? 5 : 3, size);
        reader.read(new DoubleDoublePoint(target.x, target.y, 0, target.rest), target.way > 1 ? 1 : -1, size, factors[0], factors[1]);
        Column own = weights.computeIfAbsent(table.number(target.y, target.rest), layer -> table.weightsBetween(Math.min(layer, sourceLayer), Math.max(layer, sourceLayer)));
        for (int k = 0; k < factors.length; k++) {
            Column.multiply(factors[k < 2 ? k : k - 2], k < 2 ? own : table.xi, factors[k], size);
        }
        return factors;
    }

    private void add(int pair, Column[] target, Complex lightness, int turn) {
        int size = table.count(distance(pair));
        Complex sideways = lightness.times(new Complex(0, turn));
        result.value().add(pair, value.dot(target[0], size).times(lightness));
        result.dx().add(pair, value.dot(target[2], size).times(sideways));
        result.dy().add(pair, value.dot(target[1], size).times(lightness));
        result.sourceDy().add(pair, slope.dot(target[0], size).times(lightness));
        if (mixed) {
            result.xx().add(pair, value.dot(target[4], size).times(lightness));
            result.xy().add(pair, slope.dot(target[2], size).times(sideways));
            result.yx().add(pair, value.dot(target[3], size).times(sideways.unaryMinus()));
            result.yy().add(pair, slope.dot(target[1], size).times(lightness));
        }
    }
}
