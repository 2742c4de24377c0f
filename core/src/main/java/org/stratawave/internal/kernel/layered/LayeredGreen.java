package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Semiseparable;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.run.Parallel;

/** G in a {@link LayeredMedium}: the parts of its integral below and above the split. */
final class LayeredGreen implements Green {
    private final LayeredMedium medium;
    private final @Nullable Semiseparable ordered;
    private final @Nullable Heights focus;
    private final Map<SpectralSplit, LowPairs> low = new ConcurrentHashMap<>();

    /** With the heights of all the points in a matrix, if it is for one. */
    LayeredGreen(LayeredMedium medium, @Nullable Heights focus) {
        this.medium = medium;
        this.focus = focus;
        ordered = focus == null ? null : new LowTerms(medium.spectralSplit(focus));
    }

    @Override
    public @Nullable Semiseparable ordered() {
        return ordered;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        if (pairs.size > 0) {
            Heights heights = pairs.heights();
            SpectralSplit spectralSplit = medium.spectralSplit(heights);
            low(spectralSplit).add(pairs, heights, wanted, result);
            new EvanescentPairs(spectralSplit, pairs, wanted, result).add();
        }
    }

    private LowPairs low(SpectralSplit spectralSplit) {
        return low.computeIfAbsent(spectralSplit, key -> new LowPairs(spectralSplit, focus));
    }

    @Override
    public List<HypersingularPart> poles() {
        return medium.images.isEmpty()
                ? List.of(HypersingularPart.DIRECT)
                : List.of(HypersingularPart.DIRECT, medium.images);
    }

    @Override
    public boolean isSymmetric() {
        return medium.images.hasOneDensity();
    }

    /** Up to the image in the nearest interface or wall that the point is not on. */
    @Override
    public double plainWithin(DoubleDoublePoint point) {
        double least = medium.slab().plainWithin(point);
        List<Stratum> all = medium.strata.all();
        int own = medium.strata.indexOf(point.y(), point.yRest());
        for (int k = Math.max(1, own - 1); k <= own + 2 && k < all.size(); k++) {
            double gap = Math.abs((point.y() - all.get(k).bottom()) + point.yRest());
            least = gap > DoubleDoublePoint.LEAN && !all.get(k).smooth() ? Math.min(least, 2 * gap) : least;
        }
        return least;
    }

    @Override
    public void sum(Emitter[] given, Targets targets, int[] chosen, FieldValues result) {
        if (given.length == 0 || chosen.length == 0) {
            return;
        }
        Emitter[] emitters = given.clone();
        Arrays.sort(emitters, Comparator.comparing(Emitter::position, DoubleDoublePoint.UPWARDS));
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        IntStream.of(chosen).mapToDouble(i -> targets.point(i).y()),
                        Stream.of(emitters)
                                .mapToDouble(source -> source.position().y()))
                .summaryStatistics();
        SpectralSplit spectralSplit = medium.spectralSplit(new Heights(heights.getMin(), heights.getMax()));
        Lattice lattice = targets.lattice();
        if (lattice == null) {
            new LowSum(spectralSplit, emitters).addAt(targets, chosen, result);
        } else {
            new LowSum(spectralSplit, emitters).addOn(lattice, chosen, result);
        }
        EvanescentSum evanescent = new EvanescentSum(spectralSplit, emitters);
        evanescent.add(targets, chosen, result);
        takeAwayCutOff(spectralSplit, evanescent, emitters, targets, chosen, result);
    }

    /** The low sum knows nothing of an emitter's cutoff. */
    private void takeAwayCutOff(
            SpectralSplit spectralSplit,
            EvanescentSum sorted,
            Emitter[] emitters,
            Targets targets,
            int[] chosen,
            FieldValues result) {
        double widest = Stream.of(emitters).mapToDouble(Emitter::cutoff).max().orElse(0);
        Green alone = (pairs, wanted, values) -> {
            values.clear(pairs.size, wanted);
            if (pairs.size > 0) {
                low(spectralSplit).add(pairs, pairs.heights(), wanted, values);
            }
        };
        Parallel.forRanges("", widest > 0 ? chosen.length : 0, 4096, (from, to) -> {
            PairSum sum = new PairSum(alone, emitters, result).subtracting();
            for (int i = from; i < to; i++) {
                DoubleDoublePoint point = targets.point(chosen[i]);
                for (int k = sorted.below(point.y() - 2 * widest), end = sorted.below(point.y() + 2 * widest);
                        k < end;
                        k++) {
                    sum.addIfCutOff(chosen[i], point, k);
                }
            }
            sum.finish();
        });
    }
}
