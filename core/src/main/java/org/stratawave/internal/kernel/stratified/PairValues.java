package org.stratawave.internal.kernel.stratified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.local.LocalEvaluator;
import org.stratawave.internal.kernel.local.LocalExpansion;
import org.stratawave.internal.kernel.local.LocalExpansions;
import org.stratawave.internal.kernel.local.LocalScale;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;
import org.stratawave.internal.run.Parallel;

/**
 * A medium's Green's function pair by pair, to one accuracy. The closest pairs have a {@link LocalExpansion}. The others have
 * a rule for their distance, whose cutoff is past all that they can see. Any thread may use it.
 */
final class PairValues implements Green {
    /** Up to so many radians apart, a rule and its solutions are kept. */
    private static final double KEPT_RADIANS = 48;

    /** Second derivatives magnify what a cutoff leaves out, so it has this many more digits. */
    private static final double FOR_DERIVATIVES = 2;

    /** And the polynomials of a local expansion magnify the errors of its moments. */
    private static final double FOR_MOMENTS = 4;

    private final PathChoice paths;
    private final DepthEquation equation;
    private final Supplier<ImageSingularities> images;
    private final LocalExpansions expansions;

    /** By the exponent of the least distance; and by the radius. */
    private final Memo<Integer, ShortRule> rules = new Memo<>();

    private final Memo<Double, ShortRule> momentRules = new Memo<>();

    private record BandKey(int level, long band) {}

    PairValues(PathChoice paths, Supplier<ImageSingularities> images) {
        this.paths = paths;
        this.images = images;
        equation = paths.equation;
        expansions = new LocalExpansions(equation, paths.accuracy, this::moments);
    }

    static double distance(Pairs pairs, int pair) {
        return Math.max(Math.abs(pairs.dx[pair]), Math.abs(pairs.dy[pair]));
    }

    @Override
 public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        Map<BandKey, IntStream.Builder> groups = new HashMap<>();
        Optional<LocalEvaluator> local = Optional.empty();
        double y = Double.NaN, rest = 0, wavenumber = 0;
        for (int pair = 0; pair < pairs.size; pair++) {
            double distance = distance(pairs, pair), mirror = Double.NaN;
            if (pairs.targetY[pair] != y || pairs.targetRest[pair] != rest) {
                y = pairs.targetY[pair];
                rest = pairs.targetRest[pair];
                wavenumber = paths.wavenumber(y);
                local = Optional.empty();
            }
            if (local.isEmpty() && distance * wavenumber < 2) {
                double height = y, more = rest;
                local = expansions.around(y).map(expansion -> new LocalEvaluator(expansion, height, more));
            }
            if (distance == 0) {
                result.setUndefined(pair, wanted);
            } else if (local.isPresent() && local.get().serves(pairs, pair)) {
                local.get().evaluate(pairs, pair, wanted, result);
                mirror = local.get().mirror();
            } else {
                int level = Math.getExponent(distance);
                long band = Math.scalb(paths.greatestWavenumber(y), level) <= KEPT_RADIANS ? rule(level).number(y) : Long.MAX_VALUE;
                groups.computeIfAbsent(new BandKey(level, band), key -> IntStream.builder()).add(pair);
            }
            if (wanted == Derivatives.MIXED_LESS_POLES) {
                images.get().takeAway(pairs, pair, mirror, result);
            }
        }
        groups.forEach((key, some) -> {
            int[] chosen = some.build().toArray();
            if (key.band == Long.MAX_VALUE) {
                addAlong((heights, range) -> paths.path(heights, Math.scalb(1.0, key.level), range), pairs, chosen, wanted, result);
            } else {
                new PairQuadrature(equation, rule(key.level).band(key.band), paths.accuracy / 10).add(pairs, chosen, wanted, 1, result);
            }
        });
    }

    private ShortRule rule(int level) {
        return rules.get(level, key -> {
            double reach = Math.scalb(1.0, level);
            // The poles that are taken away are large at small distances, and what is left must keep its digits.
            double more = FOR_DERIVATIVES + Math.max(0, -Math.log(reach * Math.sqrt(equation.typicalSquare)));
            return new ShortRule(equation, 2 * reach, 8 * reach, heights -> WavenumberPath.of(paths.cutoff(heights, reach, more), paths.scales(heights, 2 * reach)));
        });
    }

    /** For a rule that is too long to keep, which is chosen by the pairs' heights and their greatest distance in x. */
    void addAlong(BiFunction<Heights, Double, WavenumberPath> choice, Pairs pairs, int[] chosen, Derivatives wanted, GreenValues result) {
        double[] ys = IntStream.of(chosen).boxed().flatMapToDouble(pair -> DoubleStream.of(pairs.targetY[pair], pairs.sourceY[pair])).sorted().toArray();
        Heights heights = new Heights(ys[0], ys[ys.length - 1]);
        WavenumberPath path = choice.apply(heights, IntStream.of(chosen).mapToDouble(pair -> Math.abs(pairs.dx[pair])).max().orElseThrow());
        double spacing = equation.spacing(path.greatest(), heights);
        long[] edges = DoubleStream.of(ys).mapToLong(height -> DepthEquation.edge(height, spacing)).distinct().toArray();
        List<NodeBatch> batches = NodeBatch.of(path);
        for (int k = 0; k < batches.size(); k++) {
            Parallel.report(batches.size() > 64 ? "integrating over the wavenumber" : "", (double) k / batches.size());
            ShortRule.SolvedBand band = new ShortRule.SolvedBand(batches.get(k), batches.get(k).solve(equation, spacing, edges), spacing);
            new PairQuadrature(equation, band, paths.accuracy / 100).add(pairs, chosen, wanted, 1, result);
        }
    }

    private Column[] moments(double height, LocalScale scale, int count) {
        double split = scale.split();
        ShortRule rule = momentRules.get(scale.radius(), radius -> new ShortRule(equation, 0, 32 * radius, heights -> WavenumberPath.upTo(
                split, split / LocalScale.MARGIN, Math.min(36, paths.digits + FOR_MOMENTS), paths.scales(heights, 2 * radius))));
        ShortRule.SolvedBand band = rule.band(rule.number(height));
        int size = band.nodes().size();
        DepthSolutions.DepthReader reader = band.solutions().new DepthReader(1e-16);
        DepthPoint point = equation.point(height, 0, band.spacing(), 1e-16);
        reader.moveTo(point, true);
        DepthSolutions.DepthSample lower = reader.read(-1, new DepthSolutions.DepthSample(size)), upper = reader.read(1, new DepthSolutions.DepthSample(size));
        double[] powers = IntStream.range(0, size).mapToDouble(m -> 2 * CauchyColumns.power(lower.exponents[m] + upper.exponents[m])).toArray();
        Stream.of(lower, upper).forEach(each -> each.slope.scale(ComplexMath.inverse(point.density).div(split), size));
        Column[] moments = Column.zeros(4, count);
        Column product = new Column(size);
        for (int k = 0; k < moments.length; k++) {
            Column.multiply(k / 2 == 0 ? upper.value : upper.slope, k % 2 == 0 ? lower.value : lower.slope, product, size);
            product.scale(powers, size);
            for (int n = 0; n < count; n++) {
                moments[k].set(n, product.dot(band.nodes().weights(), size));
                Column.multiply(1 / split, band.nodes().xi(), product, product, size);
                Column.multiply(1 / split, band.nodes().xi(), product, product, size);
            }
        }
        return moments;
    }
}
