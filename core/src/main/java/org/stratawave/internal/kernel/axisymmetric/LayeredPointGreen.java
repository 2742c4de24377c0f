package org.stratawave.internal.kernel.axisymmetric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.layered.LayeredMedium;
import org.stratawave.internal.kernel.layered.SpectralSplit;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** A point source in any strata, by the Hankel transform of the same solutions that make a line source. */
public record LayeredPointGreen(LayeredMedium medium) implements PointGreen {
    /** A pair of a radius and a height costs this many times less among all such pairs than alone. */
    private static final int CROSSING_GAIN = 50;

    /** Targets are taken so many heights at a time, and crossed with at most so many pairs. */
    private static final int HEIGHTS = 2048;

    private static final double MOST_PAIRS = 1e6;

    @Override
    public FieldValues at(double sourceHeight, double[] radii, double[] heights, Targets.Quantity quantity) {
        HankelTask task = new HankelTask(
                medium, sourceHeight, radii, heights, quantity, FieldValues.zero(radii.length, quantity));
        // The cost of a target grows with the range of its rule, so near ones do not share that of far ones.
        Map<Integer, IntStream.Builder> byRange = new TreeMap<>();
        for (int i = 0; i < radii.length; i++) {
            byRange.computeIfAbsent(Math.getExponent(radii[i]) >> 1, key -> IntStream.builder())
                    .add(i);
        }
        byRange.values().forEach(some -> task.fill(some.build().toArray()));
        return task.result;
    }

    private record HankelTask(
            LayeredMedium medium,
            double source,
            double[] radii,
            double[] heights,
            Targets.Quantity quantity,
            FieldValues result) {
        private static double[] distinct(double[] all, int[] chosen) {
            double[] sorted =
                    IntStream.of(chosen).mapToDouble(i -> all[i]).sorted().toArray();
            return IntStream.range(0, sorted.length)
                    .filter(k -> k == 0 || Double.compare(sorted[k], sorted[k - 1]) != 0)
                    .mapToDouble(k -> sorted[k])
                    .toArray();
        }

        /** For radii within the path's spread. */
        void fill(int[] chosen) {
            double[] levels = distinct(heights, chosen), wanted = distinct(radii, chosen);
            Heights all = new Heights(Math.min(source, levels[0]), Math.max(source, levels[levels.length - 1]));
            SpectralSplit spectralSplit = medium.spectralSplit(all);
            RadialNodes nodes = new RadialNodes(wanted, spectralSplit.wavenumber);
            double pairs = (double) levels.length * nodes.radii.length;
            boolean crossed = pairs <= (double) CROSSING_GAIN * chosen.length;
            if (levels.length > HEIGHTS || (crossed && levels.length > 1 && pairs > MOST_PAIRS)) {
                double middle = levels[levels.length / 2];
                fill(IntStream.of(chosen).filter(i -> heights[i] < middle).toArray());
                fill(IntStream.of(chosen).filter(i -> heights[i] >= middle).toArray());
                return;
            }
            List<HankelPath.PathStretch> path = HankelPath.of(
                    spectralSplit,
                    wanted[wanted.length - 1],
                    all,
                    DoubleStream.of(levels).map(y -> Math.abs(y - source)).min().orElseThrow());
            if (crossed) {
                List<Block> sums = new HankelSum(medium, source, nodes.radii, levels, true, quantity).along(path);
                Parallel.forRanges(
                        "",
                        chosen.length,
                        4096,
                        (from, to) -> IntStream.range(from, to)
                                .map(k -> chosen[k])
                                .forEach(i -> set(
                                        i,
                                        sums,
                                        sum -> nodes.at(
                                                radii[i], sum.columns()[Arrays.binarySearch(levels, heights[i])]))));
            } else {
                fillAlone(
                        IntStream.of(chosen)
                                .boxed()
                                .sorted(Comparator.comparingDouble(i -> heights[i]))
                                .toList(),
                        path);
            }
        }

        private void fillAlone(List<Integer> ascending, List<HankelPath.PathStretch> path) {
            List<Block> sums = new HankelSum(
                            medium,
                            source,
                            ascending.stream().mapToDouble(i -> radii[i]).toArray(),
                            ascending.stream().mapToDouble(i -> heights[i]).toArray(),
                            false,
                            quantity)
                    .along(path);
            IntStream.range(0, ascending.size())
                    .forEach(k -> set(ascending.get(k), sums, sum -> sum.columns()[0].get(k)));
        }

        private void set(int target, List<Block> sums, Function<Block, Complex> read) {
            Vectors.set(result.value(), target, read.apply(sums.get(0)));
            if (result.hasGradient()) {
                result.setGradient(target, read.apply(sums.get(1)), read.apply(sums.get(2)));
            }
        }
    }
}
