package org.stratawave.internal.medium.layered;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Column;
import org.stratawave.internal.medium.Derivatives;
import org.stratawave.internal.medium.GreenValues;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Pairs;
import org.stratawave.internal.medium.spectral.SpectralPath;
import org.stratawave.internal.special.Turns;

/** The part of G below the split, pair by pair. It keeps a rule for each range, with its solutions. */
final class LowPairs {
    /** The shortest rule serves this range times the split, and each next one twice that. */
    private static final double SHORTEST = 24;

    private final Band band;
    private final Map<Integer, Rule> rules = new HashMap<>();
    private final ThreadLocal<Map<Integer, Worker>> workers = ThreadLocal.withInitial(HashMap::new);

    /** The weights have the factor 1/π. */
    private record Rule(Heights heights, Column xi, Column weights, Uprights uprights) {}

    LowPairs(Band band) {
        this.band = band;
    }

    /** Adds to the columns that are wanted. All the points are within the heights. */
    void add(Pairs pairs, Heights heights, Derivatives wanted, GreenValues result) {
        int[] levels = new int[pairs.size];
        Arrays.setAll(levels, k -> Math.max(0, Math.getExponent(pairs.dx[k] * band.split / SHORTEST) + 1));

        for (int level : IntStream.of(levels).distinct().toArray()) {
            Rule rule = rule(level, heights);
            Worker worker = workers.get()
                    .compute(
                            level,
                            (key, old) ->
                                    old != null && old.rule.uprights.equals(rule.uprights) ? old : new Worker(rule));

            for (int k = 0; k < pairs.size; k++) {
                if (levels[k] == level) {
                    worker.add(pairs, k, wanted, result);
                }
            }
        }
    }

    private synchronized Rule rule(int level, Heights wanted) {
        Rule known = rules.get(level);
        if (known != null && known.heights.bottom() <= wanted.bottom() && wanted.top() <= known.heights.top()) {
            return known;
        }
        double bottom = Math.min(wanted.bottom(), known == null ? wanted.bottom() : known.heights.bottom());
        double top = Math.max(wanted.top(), known == null ? wanted.top() : known.heights.top());
        double margin = (top - bottom) / 2 + 4 / band.split;
        Heights heights = new Heights(bottom - margin, top + margin), within = band.medium.within(heights);
        List<SpectralPath.Node> nodes = band.path(Math.scalb(SHORTEST / band.split, level), within);
        Column xi = new Column(nodes.size()), weights = new Column(nodes.size());
        for (int m = 0; m < nodes.size(); m++) {
            xi.set(m, nodes.get(m).xi());
            weights.set(m, nodes.get(m).weight().div(Math.PI));
        }
        Rule rule = new Rule(
                heights,
                xi,
                weights,
                new Uprights(
                        band.medium, nodes.stream().map(SpectralPath.Node::xi).toList(), within, within));
        rules.put(level, rule);
        return rule;
    }

    /** One solution at the last height that was asked of it. */
    private static final class Slot {
        final Uprights.Sample sample;
        double y = Double.NaN;
        double rest;

        Slot(int size) {
            sample = new Uprights.Sample(size);
        }
    }

    /** The buffers of one thread for one rule. Of each two, the first is for f₋. */
    private static final class Worker {
        final Rule rule;
        private final int size;
        private final Uprights.Reader[] ofTargets;
        private final Uprights.Reader[] ofSources;
        private final Slot[] targets;
        private final Slot[] sources;
        private final double[] turns;
        private final double[] cos;
        private final double[] sin;
        private final double[] cosh;
        private final Column spare;
        /** The weights times −ξ. */
        private final Column slopeWeights;

        /** The weights times cos(ξ·Δx), and times its derivative. */
        private final Column even;

        private final Column odd;

        Worker(Rule rule) {
            this.rule = rule;
            size = rule.uprights.size;
            ofTargets = new Uprights.Reader[] {rule.uprights.new Reader(1), rule.uprights.new Reader(-1)};
            ofSources = new Uprights.Reader[] {rule.uprights.new Reader(1), rule.uprights.new Reader(-1)};
            targets = new Slot[] {new Slot(size), new Slot(size)};
            sources = new Slot[] {new Slot(size), new Slot(size)};
            turns = new double[size];
            cos = new double[size];
            sin = new double[size];
            cosh = new double[size];
            spare = new Column(size);
            slopeWeights = new Column(size);
            Column.multiply(rule.weights, rule.xi, slopeWeights, size);
            slopeWeights.copy(slopeWeights, -1, size);
            even = new Column(size);
            odd = new Column(size);
        }

        private static Uprights.Sample read(Uprights.Reader reader, Slot slot, double y, double rest) {
            if (slot.y != y || slot.rest != rest) {
                reader.at(y, rest, slot.sample);
                slot.y = y;
                slot.rest = rest;
            }
            return slot.sample;
        }

        void add(Pairs pairs, int k, Derivatives wanted, GreenValues result) {
            int own = pairs.isTargetHigher(k) ? 1 : 0, other = 1 - own;
            Uprights.Sample target = read(ofTargets[own], targets[own], pairs.targetY[k], pairs.targetRest[k]);

            Uprights.Sample source = read(ofSources[other], sources[other], pairs.sourceY[k], pairs.sourceRest[k]);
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

        private void weigh(double dx, Uprights.Sample target, Uprights.Sample source) {
            double[] xiRe = rule.xi.re(), xiIm = rule.xi.im();
            for (int m = 0; m < size; m++) {
                turns[m] = xiRe[m] * (dx * Turns.PER_RADIAN);
            }
            Turns.toCosSin(turns, cos, sin, size);
            double depth = 0, growth = 1 / source.density, shrinking = growth;
            for (int m = 0; m < size; m++) {
                if (xiIm[m] != depth) {
                    depth = xiIm[m];
                    growth = Math.exp(depth * dx);
                    shrinking = 1 / (growth * source.density);
                    growth /= source.density;
                }
                double half = Uprights.power(target.exponents[m] + source.exponents[m]) / 2;
                cosh[m] = (growth + shrinking) * half;
                turns[m] = (growth - shrinking) * half;
            }
            product(spare.re(), 1, cos, cosh);
            product(spare.im(), -1, sin, turns);
            Column.multiply(rule.weights, spare, even, size);
            product(spare.re(), 1, sin, cosh);
            product(spare.im(), 1, cos, turns);
            Column.multiply(slopeWeights, spare, odd, size);
        }

        private static void product(double[] result, double sign, double[] x, double[] y) {
            for (int m = 0; m < result.length; m++) {
                result[m] = sign * x[m] * y[m];
            }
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
