package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.spectral.HorizontalPhases;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;

/** The part of G below the split, pair by pair. It keeps a rule for each range, with its solutions. */
final class LowPairs {
    /** The shortest rule serves this range times the split, and each next one twice that. */
    private static final double SHORTEST = 24;

    /** The most memory for one thread's samples at its targets, which should stay in the second-level cache. */
    private static final double SLOT_BYTES = 4e5;

    private final SpectralSplit spectralSplit;
    private final @Nullable Heights focus;
    private final Map<Integer, Rule> rules = new HashMap<>();
    private final ThreadLocal<Map<Integer, PairWorker>> workers = ThreadLocal.withInitial(HashMap::new);

    /** The weights have the factor 1/π. */
    private record Rule(Heights heights, Column xi, Column weights, DepthSolutions depthSolutions) {}

    /** With the heights that will be asked for, if they are known. */
    LowPairs(SpectralSplit spectralSplit, @Nullable Heights focus) {
        this.spectralSplit = spectralSplit;
        this.focus = focus;
    }

    /** Adds to the columns that are wanted. All the points are within the heights. */
    void add(Pairs pairs, Heights heights, Derivatives wanted, GreenValues result) {
        int[] levels = new int[pairs.size];
        Arrays.setAll(levels, k -> Math.max(0, Math.getExponent(pairs.dx[k] * spectralSplit.split / SHORTEST) + 1));

        // The sources are taken by height, so that each cell's series is made once. Targets come in runs, and are kept.
        int[] order = IntStream.range(0, pairs.size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> pairs.sourceY[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] runs = new int[pairs.size];
        for (int k = 1; k < pairs.size; k++) {
            runs[k] = runs[k - 1] + (pairs.targetY[k] == pairs.targetY[k - 1] ? 0 : 1);
        }
        for (int level : IntStream.of(levels).distinct().toArray()) {
            Rule rule = rule(level, heights);
            PairWorker worker = workers.get()
                    .compute(
                            level,
                            (key, old) -> old != null && old.rule.depthSolutions.equals(rule.depthSolutions)
                                    ? old
                                    : new PairWorker(rule));

            for (int k : order) {
                if (levels[k] == level) {
                    worker.add(pairs, k, runs[k], wanted, result);
                }
            }
        }
    }

    private synchronized Rule rule(int level, Heights wanted) {
        Rule known = rules.get(level);
        if (known != null && known.heights.bottom() <= wanted.bottom() && wanted.top() <= known.heights.top()) {
            return known;
        }
        Heights before = known != null ? known.heights : focus != null ? focus : wanted;
        double bottom = Math.min(wanted.bottom(), before.bottom()), top = Math.max(wanted.top(), before.top());
        double margin = (known == null && focus != null ? 0 : (top - bottom) / 2) + 4 / spectralSplit.split;
        Heights heights = new Heights(bottom - margin, top + margin), within = spectralSplit.medium.within(heights);
        List<SpectralPath.SpectralNode> nodes =
                spectralSplit.path(Math.scalb(SHORTEST / spectralSplit.split, level), within);
        Column xi = new Column(nodes.size()), weights = new Column(nodes.size());
        for (int m = 0; m < nodes.size(); m++) {
            xi.set(m, nodes.get(m).xi());
            weights.set(m, nodes.get(m).weight().div(Math.PI));
        }
        Rule rule = new Rule(
                heights,
                xi,
                weights,
                new DepthSolutions(
                        spectralSplit.medium,
                        nodes.stream().map(SpectralPath.SpectralNode::xi).toList(),
                        within,
                        within));
        rules.put(level, rule);
        return rule;
    }

    /** One solution at the last height that was asked of it. */
    private static final class Slot {
        final DepthSolutions.DepthSample sample;
        double y = Double.NaN;
        double rest;

        Slot(int size) {
            sample = new DepthSolutions.DepthSample(size);
        }
    }

    /** The buffers of one thread for one rule. Of each two, the first is for f₋. */
    private static final class PairWorker {
        final Rule rule;
        private final int size;
        private final DepthSolutions.Reader[] ofTargets;
        private final DepthSolutions.Reader[] ofSources;
        private final Slot[][] targets;
        private final Slot[] sources;
        private final HorizontalPhases waves;
        private final double[] powers;
        private final Column spare;
        /** The weights times iξ. */
        private final Column slopeWeights;

        /** The weights times cos(ξ·Δx), and times its derivative. */
        private final Column even;

        private final Column odd;

        private int[] targetExponents = {};
        private int[] sourceExponents = {};
        private boolean scaled;

        PairWorker(Rule rule) {
            this.rule = rule;
            size = rule.depthSolutions.size;
            ofTargets =
                    new DepthSolutions.Reader[] {rule.depthSolutions.new Reader(1), rule.depthSolutions.new Reader(-1)};
            ofSources =
                    new DepthSolutions.Reader[] {rule.depthSolutions.new Reader(1), rule.depthSolutions.new Reader(-1)};
            targets = new Slot[1 + (int) (SLOT_BYTES / 32 / size)][];
            Arrays.setAll(targets, run -> new Slot[] {new Slot(size), new Slot(size)});
            sources = new Slot[] {new Slot(size), new Slot(size)};
            waves = new HorizontalPhases(
                    IntStream.range(0, size).mapToObj(rule.xi::get).toList());
            powers = new double[size];
            spare = new Column(size);
            slopeWeights = new Column(size);
            Column.multiply(rule.weights, waves.rates, slopeWeights, size);
            even = new Column(size);
            odd = new Column(size);
        }

        private static DepthSolutions.DepthSample read(DepthSolutions.Reader reader, Slot slot, double y, double rest) {
            if (slot.y != y || slot.rest != rest) {
                reader.at(y, rest, slot.sample);
                slot.y = y;
                slot.rest = rest;
            }
            return slot.sample;
        }

        void add(Pairs pairs, int k, int run, Derivatives wanted, GreenValues result) {
            int own = pairs.isTargetHigher(k) ? 1 : 0, other = 1 - own;
            DepthSolutions.DepthSample target =
                    read(ofTargets[own], targets[run % targets.length][own], pairs.targetY[k], pairs.targetRest[k]);

            DepthSolutions.DepthSample source =
                    read(ofSources[other], sources[other], pairs.sourceY[k], pairs.sourceRest[k]);
            weigh(pairs.dx[k], target, source);
            // Each product of the two solutions serves the sum with the cosine and that with its derivative.
            sum(target.value, source.value, result.value(), result.dx(), 1, k);
            sum(target.slope, source.value, result.dy(), wanted == Derivatives.FIRST ? null : result.yx(), -1, k);
            sum(target.value, source.slope, result.sourceDy(), wanted == Derivatives.FIRST ? null : result.xy(), 1, k);
            if (wanted != Derivatives.FIRST) {
                sum(target.slope, source.slope, result.yy(), null, 0, k);
                Column.multiply(rule.xi, even, spare, size);
                Column.multiply(rule.xi, spare, even, size);
                sum(target.value, source.value, result.xx(), null, 0, k);
            }
        }

        private void weigh(double dx, DepthSolutions.DepthSample target, DepthSolutions.DepthSample source) {
            waves.at(dx);
            if (target.exponents != targetExponents || source.exponents != sourceExponents) {
                targetExponents = target.exponents;
                sourceExponents = source.exponents;
                Arrays.setAll(powers, m -> DepthSolutions.power(targetExponents[m] + sourceExponents[m]));
                scaled = DoubleStream.of(powers).anyMatch(power -> power != 1);
            }
            if (scaled) {
                waves.right.scale(powers, size);
                waves.left.scale(powers, size);
            }
            waves.right.add(1, 0, waves.left, 0, size);
            Column.multiply(0.5 / source.density, rule.weights, waves.right, even, size);
            waves.right.add(-2, 0, waves.left, 0, size);
            Column.multiply(0.5 / source.density, slopeWeights, waves.right, odd, size);
        }

        private void sum(
                Column first, Column second, Column withEven, @Nullable Column withOdd, double sign, int pair) {
            Column.multiply(first, second, spare, size);
            withEven.add(pair, spare.dot(even, size));
            if (withOdd != null) {
                withOdd.add(pair, spare.dot(odd, size).times(sign));
            }
        }
    }
}
