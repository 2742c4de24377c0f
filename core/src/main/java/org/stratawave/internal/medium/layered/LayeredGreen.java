package org.stratawave.internal.medium.layered;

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
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Derivatives;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.GreenValues;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.Ordered;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.medium.Pairs;
import org.stratawave.internal.medium.Pole;
import org.stratawave.internal.medium.Stratum;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.run.Parallel;

/** G in a {@link LayeredMedium}: the parts of its integral below and above the split. */
final class LayeredGreen implements Green {
    private final LayeredMedium medium;
    private final @Nullable Ordered ordered;
    private final @Nullable Heights focus;
    private final Map<Crossover, LowPairs> low = new ConcurrentHashMap<>();

    /** With the heights of all the points in a matrix, if it is for one. */
    LayeredGreen(LayeredMedium medium, @Nullable Heights focus) {
        this.medium = medium;
        this.focus = focus;
        ordered = focus == null ? null : new LowTerms(medium.crossover(focus));
    }

    @Override
    public @Nullable Ordered ordered() {
        return ordered;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        if (pairs.size > 0) {
            Heights heights = pairs.heights();
            Crossover crossover = medium.crossover(heights);
            low(crossover).add(pairs, heights, wanted, result);
            new SteepPairs(crossover, pairs, wanted, result).add();
        }
    }

    private LowPairs low(Crossover crossover) {
        return low.computeIfAbsent(crossover, key -> new LowPairs(crossover, focus));
    }

    @Override
    public List<Pole> poles() {
        return medium.mirrors.isEmpty() ? List.of(Pole.DIRECT) : List.of(Pole.DIRECT, medium.mirrors);
    }

    @Override
    public boolean isSymmetric() {
        return medium.mirrors.hasOneDensity();
    }

    /** Up to the image in the nearest seam or wall that the point is not on. */
    @Override
    public double plainWithin(Anchor point) {
        double least = medium.slab().plainWithin(point);
        List<Stratum> all = medium.strata.all();
        int own = medium.strata.indexOf(point.y(), point.yRest());
        for (int k = Math.max(1, own - 1); k <= own + 2 && k < all.size(); k++) {
            double gap = Math.abs((point.y() - all.get(k).bottom()) + point.yRest());
            least = gap > Anchor.LEAN && !all.get(k).smooth() ? Math.min(least, 2 * gap) : least;
        }
        return least;
    }

    @Override
    public void sum(Emitter[] given, Targets targets, int[] chosen, FieldValues result) {
        if (given.length == 0 || chosen.length == 0) {
            return;
        }
        Emitter[] emitters = given.clone();
        Arrays.sort(emitters, Comparator.comparing(Emitter::position, Anchor.UPWARDS));
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        IntStream.of(chosen).mapToDouble(i -> targets.point(i).y()),
                        Stream.of(emitters)
                                .mapToDouble(source -> source.position().y()))
                .summaryStatistics();
        Crossover crossover = medium.crossover(new Heights(heights.getMin(), heights.getMax()));
        Lattice lattice = targets.lattice();
        if (lattice == null) {
            new LowSum(crossover, emitters).addAt(targets, chosen, result);
        } else {
            new LowSum(crossover, emitters).addOn(lattice, chosen, result);
        }
        SteepSum steep = new SteepSum(crossover, emitters);
        steep.add(targets, chosen, result);
        takeAwayCutOff(crossover, steep, emitters, targets, chosen, result);
    }

    /** The low sum knows nothing of an emitter's cutoff. */
    private void takeAwayCutOff(
            Crossover crossover,
            SteepSum sorted,
            Emitter[] emitters,
            Targets targets,
            int[] chosen,
            FieldValues result) {
        double widest = Stream.of(emitters).mapToDouble(Emitter::cutoff).max().orElse(0);
        Green alone = (pairs, wanted, values) -> {
            values.clear(pairs.size, wanted);
            if (pairs.size > 0) {
                low(crossover).add(pairs, pairs.heights(), wanted, values);
            }
        };
        Parallel.forRanges("", widest > 0 ? chosen.length : 0, 4096, (from, to) -> {
            PairSum sum = new PairSum(alone, emitters, result).subtracting();
            for (int i = from; i < to; i++) {
                Anchor point = targets.point(chosen[i]);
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
