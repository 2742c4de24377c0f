package org.stratawave.internal.kernel.stratified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.local.LocalEvaluator;
import org.stratawave.internal.kernel.local.LocalExpansion;
import org.stratawave.internal.kernel.local.LocalExpansions;
import org.stratawave.internal.kernel.local.LocalScale;
import org.stratawave.internal.kernel.local.TargetExpansions;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.kernel.table.LayerReflections;
import org.stratawave.internal.kernel.table.TablePairs;
import org.stratawave.internal.kernel.table.WaveTable;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.run.Memo;
import org.stratawave.internal.run.Parallel;

/**
 * A medium's Green's function pair by pair, to one accuracy. The closest pairs have a {@link LocalExpansion}. Those within a few
 * wavelengths have a {@link WaveTable} for their distance, or the closed form of a {@link UniformLayer}. The others have a rule of their own.
 * Any thread may use it.
 */
final class PairValues implements Green {
    /** Each table's range is two to this power times its gap. */
    private static final int OCTAVES = 4;

    /** But the one for the farthest pairs has fewer, since its rule is as long as its range. */
    private static final int LAST_OCTAVES = 2;

    /** A table's band of heights is so many ranges thick. */
    private static final int BAND = 8;

    /** Derivatives magnify the error of a rule, so it has this many more digits. */
    private static final double FOR_DERIVATIVES = 1;

    private static final int ANY = -1;

    private final PathChoice paths;
    private final DepthEquation equation;
    private final Supplier<ImageSingularities> images;
    private final LocalExpansions expansions;

    private final Memo<TableKey, WaveTable> tables = new Memo<>();
    private final Memo<TableKey, LayerReflections> reflections = new Memo<>();
    private final Memo<Integer, Integer> firsts = new Memo<>();
    private final Memo<Integer, Optional<UniformLayer>> layers = new Memo<>();

    /** The gap and the range are two to these powers. The stratum is a uniform one that holds both points, or else any. */
    private record TableKey(int gap, int range, long band, int stratum) {
        Heights heights() {
            return new Heights(Math.scalb(BAND * band - 1.0, range), Math.scalb(BAND * (band + 1) + 1.0, range));
        }
    }

    PairValues(PathChoice paths, Supplier<ImageSingularities> images) {
        this.paths = paths;
        this.images = images;
        equation = paths.equation;
        expansions = new LocalExpansions(equation, paths.accuracy, new MomentQuadrature(paths));
    }

    static double distance(Pairs pairs, int pair) {
        return Math.max(Math.abs(pairs.dx[pair]), Math.abs(pairs.dy[pair]));
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        PendingPairs batch = new PendingPairs(pairs, wanted, result);
        for (int pair = 0; pair < pairs.size; pair++) {
            batch.take(pair);
        }
        batch.finish();
    }

    /** Evaluates the closest pairs as they come, and groups the others by the rule that serves them. */
    private final class PendingPairs {
        private final Pairs pairs;
        private final Derivatives wanted;
        private final GreenValues result;
        private final Map<TableKey, IntStream.Builder> near = new HashMap<>();
        private final Map<Integer, IntStream.Builder> far = new HashMap<>();

        /** These are of the last target's height. */
        private double y = Double.NaN;

        private double rest;
        private double wavenumber;
        private Optional<TargetExpansions> around = Optional.empty();
        private int stratum;
        private Optional<UniformLayer> layer = Optional.empty();

        /** In a smooth medium an expansion serves every pair within two to this power. */
        private int usual;

        PendingPairs(Pairs pairs, Derivatives wanted, GreenValues result) {
            this.pairs = pairs;
            this.wanted = wanted;
            this.result = result;
        }

        private void moveTo(double height, double restOfHeight) {
            y = height;
            rest = restOfHeight;
            wavenumber = paths.wavenumber(y);
            usual = Math.getExponent(LocalScale.largest(Math.pow(paths.greatestWavenumber(y), 2), paths.accuracy)
                    .radius());
            around = Optional.empty();
            stratum = firsts.get(equation.strata.indexOf(y, rest), equation.strata::firstOfLayer);
            layer = layer(stratum);
        }

        void take(int pair) {
            if (pairs.targetY[pair] != y || pairs.targetRest[pair] != rest) {
                moveTo(pairs.targetY[pair], pairs.targetRest[pair]);
            }
            double distance = distance(pairs, pair), mirror = Double.NaN;
            boolean uniform = layer.isPresent() && layer.get().holdsSource(pairs, pair);
            // The free function has the source's own singularity, so in a uniform layer only the images can be too
            // close.
            double reach = uniform
                    ? Math.max(
                            distance,
                            Math.min(
                                    Math.scalb(1.0, usual),
                                    LayerReflections.shortestWay(
                                            layer.orElseThrow().stratum(), pairs, pair)))
                    : distance;
            Optional<LocalEvaluator> local =
                    uniform && Math.getExponent(reach) >= usual ? Optional.empty() : local(pair, distance);
            int level = Math.getExponent(reach);
            if (distance == 0) {
                result.setUndefined(pair, wanted);
            } else if (local.isPresent()) {
                local.get().evaluate(pairs, pair, wanted, result);
                mirror = local.get().mirror();
            } else if (level >= usual + OCTAVES + LAST_OCTAVES) {
                far.computeIfAbsent(level, key -> IntStream.builder()).add(pair);
            } else {
                int gap = usual + OCTAVES * Math.floorDiv(level - usual, OCTAVES),
                        range = gap + (gap > usual ? LAST_OCTAVES : OCTAVES);
                near.computeIfAbsent(
                                new TableKey(
                                        gap,
                                        range,
                                        (long) Math.floor(Math.scalb(y, -range) / BAND),
                                        uniform ? stratum : ANY),
                                key -> IntStream.builder())
                        .add(pair);
                mirror = uniform ? Double.POSITIVE_INFINITY : mirror;
            }
            if (wanted == Derivatives.MIXED_REGULARISED) {
                images.get().takeAway(pairs, pair, mirror, result);
            }
        }

        private Optional<LocalEvaluator> local(int pair, double distance) {
            if (distance * wavenumber >= LocalScale.MOST_RADIANS) {
                return Optional.empty();
            } else if (around.isEmpty()) {
                around = Optional.of(new TargetExpansions(expansions, y, rest));
            }
            return around.orElseThrow().serving(pairs, pair);
        }

        void finish() {
            near.forEach((key, some) -> {
                int[] chosen = some.build().toArray();
                if (key.stratum == ANY) {
                    new TablePairs(tables.get(key, PairValues.this::table), pairs, wanted, result).add(chosen);
                } else {
                    layer(key.stratum).orElseThrow().addDirect(pairs, chosen, wanted, result);
                    reflections.get(key, PairValues.this::reflections).add(pairs, chosen, wanted, result);
                }
            });
            far.forEach((level, some) -> addAlong(
                    (heights, range) -> paths.path(heights, Math.scalb(1.0, level), range),
                    pairs,
                    some.build().toArray(),
                    wanted,
                    result));
        }
    }

    private Optional<UniformLayer> layer(int stratum) {
        return layers.get(stratum, key -> UniformLayer.of(equation.strata.layerFrom(key), equation.typicalSquare));
    }

    private double digits(TableKey key) {
        // The hypersingular parts are large at small distances, and what is left must keep its digits.
        double more = FOR_DERIVATIVES
                + Math.max(0, -Math.log(4 * Math.scalb(1.0, key.gap) * Math.sqrt(equation.typicalSquare)));
        return Math.min(paths.digits + more, PathChoice.MOST_DIGITS);
    }

    private WaveTable table(TableKey key) {
        double gap = Math.scalb(1.0, key.gap), range = Math.scalb(1.0, key.range), digits = digits(key);
        return new WaveTable(
                equation, paths.oneWay(key.heights(), gap, range, digits), key.heights(), gap, range, digits);
    }

    private LayerReflections reflections(TableKey key) {
        Stratum layer = equation.strata.layerFrom(key.stratum);
        double gap = Math.scalb(1.0, key.gap), range = Math.scalb(1.0, key.range), digits = digits(key);
        // Without the free function they have a branch point at the layer's k, where the whole may have none.
        double branchPoint = Math.sqrt(layer.series().get(0).abs());
        return new LayerReflections(
                equation, layer, paths.oneWay(key.heights(), gap, range, digits, branchPoint), digits);
    }

    /** For a rule that is too long to keep, which is chosen by the pairs' heights and their greatest distance in x. */
    void addAlong(
            BiFunction<Heights, Double, WavenumberPath> choice,
            Pairs pairs,
            int[] chosen,
            Derivatives wanted,
            GreenValues result) {
        double[] ys = IntStream.of(chosen)
                .boxed()
                .flatMapToDouble(pair -> DoubleStream.of(pairs.targetY[pair], pairs.sourceY[pair]))
                .sorted()
                .toArray();
        Heights heights = new Heights(ys[0], ys[ys.length - 1]);
        WavenumberPath path = choice.apply(
                heights,
                IntStream.of(chosen)
                        .mapToDouble(pair -> Math.abs(pairs.dx[pair]))
                        .max()
                        .orElseThrow());
        double spacing = equation.spacing(path.greatest(), heights);
        long[] edges = DepthEquation.edgesAt(ys, spacing);
        List<NodeBatch> batches = NodeBatch.of(path);
        for (int k = 0; k < batches.size(); k++) {
            Parallel.report(batches.size() > 64 ? "integrating over the wavenumber" : "", (double) k / batches.size());
            ShortRule.SolvedBand band =
                    new ShortRule.SolvedBand(batches.get(k), batches.get(k).solve(equation, spacing, edges), spacing);
            new PairQuadrature(band, paths.accuracy / 100).add(pairs, chosen, wanted, 1, result);
        }
    }
}
