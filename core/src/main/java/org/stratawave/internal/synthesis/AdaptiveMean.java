package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;

/** Means by {@link FejerFit}s on panels. They converge quickly once every ripple is resolved. */
public final class AdaptiveMean implements IntervalMean {
    /** A panel has one node fewer than steps. */
    private static final int FIRST_STEPS = 8;

    /** Halving a panel discards its nodes, so it comes late, unless there is a peak to close in on. */
    private static final int MOST_STEPS = 128;

    /** Of a value over the mean. Interference seldom gives so much, and a resonance soon does. */
    private static final double PEAK = 8;

    private final Function<double[], List<Sample>> functions;
    private final List<MeanPanel> panels = new ArrayList<>();
    private int evaluations;

    /** Its means and errors are weighted by its share of the interval. */
    private record MeanPanel(
            double from,
            double to,
            double share,
            List<Sample> atNodes,
            List<Sample> atProbes,
            double[] means,
            double[] errors) {
        int steps() {
            return atNodes.size() + 1;
        }
    }

    /** Takes the first few values. The functions are asked for at several places at once. */
    public AdaptiveMean(Function<double[], List<Sample>> functions, double from, double to) {
        this.functions = functions;
        panels.add(first(from, to, 1));
    }

    @Override
    public void refine(int function) {
        MeanPanel panel = Collections.max(panels, Comparator.comparingDouble(each -> each.errors[function]));
        panels.remove(panel);
        boolean peaked = panel.atNodes.stream()
                .anyMatch(sample -> sample.values()[function] * panel.share > PEAK * panel.means[function]);
        if (peaked || panel.steps() == MOST_STEPS) {
            double middle = (panel.from + panel.to) / 2;
            panels.add(first(panel.from, middle, panel.share / 2));
            panels.add(first(middle, panel.to, panel.share / 2));
        } else {
            panels.add(doubled(panel));
        }
    }

    private List<Sample> sample(double from, double to, DoubleStream shares) {
        double[] places = shares.map(share -> from + (to - from) * share).toArray();
        evaluations += places.length;
        return functions.apply(places);
    }

    private MeanPanel first(double from, double to, double share) {
        List<Sample> all = sample(
                from,
                to,
                DoubleStream.concat(DoubleStream.of(FejerFit.PROBES), DoubleStream.of(FejerFit.of(FIRST_STEPS).nodes)));
        return fitted(
                from,
                to,
                share,
                all.subList(FejerFit.PROBES.length, all.size()),
                all.subList(0, FejerFit.PROBES.length));
    }

    private MeanPanel doubled(MeanPanel panel) {
        double[] nodes = FejerFit.of(2 * panel.steps()).nodes;
        List<Sample> fresh =
                sample(panel.from, panel.to, IntStream.range(0, panel.steps()).mapToDouble(j -> nodes[2 * j]));
        return fitted(
                panel.from,
                panel.to,
                panel.share,
                IntStream.range(0, nodes.length)
                        .mapToObj(j -> (j % 2 == 0 ? fresh : panel.atNodes).get(j / 2))
                        .toList(),
                panel.atProbes);
    }

    /** Each function has the fit whose error is less. */
    private static MeanPanel fitted(double from, double to, double share, List<Sample> atNodes, List<Sample> atProbes) {
        FejerFit fit = FejerFit.of(atNodes.size() + 1);
        List<Sample> all = Stream.concat(atNodes.stream(), atProbes.stream()).toList();
        double[] means = new double[all.get(0).values().length], errors = new double[means.length];
        Parallel.forEach("", means.length, i -> {
            FejerFit.Mean mean = fit.mean(
                    all.stream().mapToDouble(sample -> sample.values()[i]).toArray());
            if (i < all.get(0).waves().size()) {
                Column wave = new Column(all.size());
                IntStream.range(0, all.size())
                        .forEach(j -> wave.set(j, all.get(j).waves().get(i)));
                FejerFit.Mean other = fit.meanSquare(wave);
                mean = other.error() < mean.error() ? other : mean;
            }
            means[i] = share * mean.value();
            errors[i] = share * mean.error();
        });
        return new MeanPanel(from, to, share, atNodes, atProbes, means, errors);
    }

    @Override
    public double[] means() {
        return IntStream.range(0, panels.get(0).means.length)
                .mapToDouble(i -> sum(panel -> panel.means[i]))
                .toArray();
    }

    @Override
    public double[] errors() {
        return IntStream.range(0, panels.get(0).errors.length)
                .mapToDouble(i -> sum(panel -> panel.errors[i]))
                .toArray();
    }

    private double sum(ToDoubleFunction<MeanPanel> part) {
        return panels.stream().mapToDouble(part).sum();
    }

    @Override
    public double[] mapMeans() {
        return IntervalMean.weightedMap(
                panels.stream().flatMap(panel -> panel.atNodes.stream()).toList(),
                panels.stream()
                        .flatMapToDouble(panel -> DoubleStream.of(FejerFit.of(panel.steps()).weights)
                                .map(weight -> weight * panel.share))
                        .toArray());
    }

    @Override
    public int evaluations() {
        return evaluations;
    }
}
