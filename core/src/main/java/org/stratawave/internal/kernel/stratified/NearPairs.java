package org.stratawave.internal.kernel.stratified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.spectral.SmoothCutoff;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Point;

/**
 * What a rule with a cutoff misses: the pairs that are within its reach. Each gets the whole Green's function in place of what
 * the rule gave it. A shorter reach means fewer pairs, but a longer rule.
 */
final class NearPairs {
    /** Nanoseconds for a pair; and for each node of the rule at a source, at a target alone, on a grid's row, and in a cell. */
    private static final double PAIR = 5000;

    private static final double SOURCE = 60;
    private static final double TARGET = 45;
    private static final double ROW = 90;
    private static final double CELL = 25;

    /** And for the tables of pairs, which nothing else may need if every target is well clear of the sources. */
    private static final double TABLES = 2e7;

    private static final int SAMPLES = 384;

    private final SumLayout layout;
    private final PathChoice paths;
    private final PairValues pairValues;

    NearPairs(SumLayout layout, PathChoice paths, PairValues pairValues) {
        this.layout = layout;
        this.paths = paths;
        this.pairValues = pairValues;
    }

    /** The cheapest reach for some targets, given the least distance of any from a source. It is infinite if no rule is worth having. */
    double reach(int[] chosen, double nearest, double wavenumber) {
        double range = layout.range(chosen),
                height = layout.heights(chosen).top() - layout.heights(chosen).bottom();
        double least = Math.max(
                nearest,
                Math.max(
                        0.1 / wavenumber,
                        1.01
                                * Stream.of(layout.sources)
                                        .mapToDouble(Emitter::cutoff)
                                        .max()
                                        .orElseThrow()));
        int sources = Math.min(SAMPLES / 2, layout.sources.length), targets = Math.min(SAMPLES, chosen.length);
        double[] distances = new double[sources * targets];
        for (int i = 0; i < targets; i++) {
            DoubleDoublePoint target = layout.point(chosen[(int) (chosen.length * (i * 0.6180339887498949 % 1))]);
            for (int j = 0; j < sources; j++) {
                Point offset =
                        target.minus(layout.sources[(int) ((long) layout.sources.length * j / sources)].position());
                distances[i * sources + j] = Math.max(Math.abs(offset.x()), Math.abs(offset.y()));
            }
        }
        double pairs = (double) layout.sources.length * chosen.length, tables = nearest * wavenumber > 2 ? TABLES : 0;
        double ofTargets =
                layout.lattice == null ? TARGET * chosen.length : ROW * chosen.length / layout.lattice.columns();
        double best = Double.POSITIVE_INFINITY,
                cheapest = Math.max(range, height) * wavenumber < 48 ? pairs * PAIR / 2 + tables : best;
        for (double reach = least; reach == least || reach * wavenumber < 48; reach *= 1.5) {
            double end = wavenumber + 2.45 * paths.digits / reach,
                    nodes = 2 * paths.digits + range * (0.5 * wavenumber + 0.25 * (end - wavenumber));
            int within = 0;
            for (double distance : distances) {
                within += distance < reach ? 1 : 0;
            }
            double cost = PAIR * pairs * within / distances.length
                    + (within > 0 ? tables : 0)
                    + nodes * (SOURCE * layout.sources.length + ofTargets + CELL * height * end / 4);
            if (cost < cheapest) {
                cheapest = cost;
                best = reach;
            }
        }
        return best;
    }

    /** Every pair, where there is no rule. */
    void addAll(int[] chosen, FieldValues result) {

        Parallel.forRanges("evaluating the field", chosen.length, together(chosen), (from, to) -> {
            PairSum sum = new PairSum(pairValues, layout.sources, result);
            for (int k = from; k < to; k++) {
                for (int j = 0; j < layout.sources.length; j++) {
                    sum.add(chosen[k], layout.point(chosen[k]), j);
                }
            }
            sum.finish();
        });
    }

    private static int together(int[] chosen) {
        return Math.min(1024, chosen.length / 16 + 4);
    }

    /** A pair within its source's own cutoff gets nothing at all. */
    void correct(SmoothCutoff cutoff, int[] given, FieldValues result) {
        double reach = cutoff.reach();
        int[] chosen =
                IntStream.of(given).filter(i -> layout.distance(i) < reach).toArray();
        if (chosen.length == 0) {
            return;
        }
        ShortRule rule = new ShortRule(
                paths.equation,
                1.01 * reach,
                4 * reach,
                heights -> WavenumberPath.of(cutoff, paths.scales(heights, reach)));
        Green missing = (pairs, wanted, values) -> {
            pairValues.evaluate(pairs, wanted, values);
            takeAway(rule, pairs, wanted, values);
        };
        Green unwanted = (pairs, wanted, values) -> {
            values.clear(pairs.size, wanted);
            takeAway(rule, pairs, wanted, values);
        };
        STRtree index = new STRtree();
        for (int j = 0; j < layout.sources.length; j++) {
            DoubleDoublePoint at = layout.sources[j].position();
            index.insert(new Envelope(at.x() - reach, at.x() + reach, at.y() - reach, at.y() + reach), j);
        }
        index.build();
        Parallel.forRanges("evaluating the field", chosen.length, together(chosen), (from, to) -> {
            List<DoubleDoublePoint> points = IntStream.range(from, to)
                    .mapToObj(k -> layout.point(chosen[k]))
                    .toList();
            List<List<?>> near = points.stream()
                    .<List<?>>map(z -> index.query(new Envelope(z.x(), z.x(), z.y(), z.y())))
                    .toList();
            PairSum sum = new PairSum(missing, layout.sources, result);
            for (int k = from; k < to; k++) {
                for (Object source : near.get(k - from)) {
                    sum.add(chosen[k], points.get(k - from), (Integer) source);
                }
            }
            sum.finish();
            sum = new PairSum(unwanted, layout.sources, result);
            for (int k = from; k < to; k++) {
                for (Object source : near.get(k - from)) {
                    sum.addIfCutOff(chosen[k], points.get(k - from), (Integer) source);
                }
            }
            sum.finish();
        });
    }

    private void takeAway(ShortRule rule, Pairs pairs, Derivatives wanted, GreenValues values) {
        Map<Long, IntStream.Builder> byBand = new HashMap<>();
        for (int pair = 0; pair < pairs.size; pair++) {
            byBand.computeIfAbsent(rule.number(pairs.targetY[pair]), key -> IntStream.builder())
                    .add(pair);
        }
        byBand.forEach((band, some) -> new PairQuadrature(rule.band(band), paths.accuracy / 10)
                .add(pairs, some.build().toArray(), wanted, -1, values));
    }
}
