package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.SmoothPart;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.LossyMedium;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * What the faces of a linear layer add to its own free Green's function, between points that are well clear of them. With P and Q the
 * free medium's lower and upper solutions, its transform is a sum of their products. See "Matrices" in docs/method/strata.md.
 */
final class SmoothReflections implements SmoothPart {
    /** The plain rule serves for an image that is so many radians away. */
    private static final double CLEARANCE = 14;

    /** Near corrections in strata cost as much as so many terms of an entry, for each row. */
    private static final double NEAR_TERMS = 1.2e6;

    private static final int SAMPLES = 16;

    private final BlockRules free;
    private final ReflectionBatch[] batches;

    /** By the row's solution and then the column's, P before Q: the factor of their product, with the rule's weights, and its exponents. */
    record ReflectionBatch(ShortRule.SolvedBand band, Column[][] factors, int[][][] exponents) {}

    /** The share of the other free solution in the true one that meets a face, and its exponents. */
    private record FaceReflection(Column share, int[] exponents) {}

    /** A layer's free function, with the reflections as its smooth part. */
    private record FreeWithReflections(Green free, SmoothPart reflections) implements Green {
        @Override
        public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
            free.evaluate(pairs, wanted, result);
        }

        @Override
        public Optional<SmoothPart> smoothPart() {
            return Optional.of(reflections);
        }
    }

    /** Empty unless the heights are well within a layer that has a closed form, and the matrix is small enough for that to pay. */
    static Optional<Green> split(PathChoice paths, Heights heights, int columns, double width) {
        Strata strata = paths.equation.strata;
        Stratum layer = strata.layerFrom(strata.firstOfLayer(strata.indexOf(heights.bottom(), 0)));
        Background medium = unbounded(layer).orElse(null);
        if (medium == null) {
            return Optional.empty();
        }
        double[] faces = DoubleStream.of(layer.bottom(), layer.top())
                .filter(Double::isFinite)
                .toArray();
        DoubleUnaryOperator clearance = y -> Math.min(y - layer.bottom(), layer.top() - y);
        double least = Math.min(clearance.applyAsDouble(heights.bottom()), clearance.applyAsDouble(heights.top()));
        boolean clear = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(j -> heights.bottom() + (heights.top() - heights.bottom()) * j / SAMPLES)
                .allMatch(y -> (least + clearance.applyAsDouble(y)) * medium.rate(y, y) >= CLEARANCE);
        double terms = faces.length * width * medium.rate(heights.bottom(), heights.top());
        // The free medium's solutions cannot follow a circle round a pole beneath the axis.
        return faces.length > 0 && paths.beneath().all().isEmpty() && least > 0 && clear && columns * terms < NEAR_TERMS
                ? Optional.of(new FreeWithReflections(
                        medium.green(), new SmoothReflections(paths, layer, medium, heights, width)))
                : Optional.empty();
    }

    /** The layer without its faces, if that has a closed form and waves that travel. */
    private static Optional<Background> unbounded(Stratum layer) {
        if (layer.series().size() == 1) {
            Complex squared = layer.series().get(0);
            return Optional.<Background>of(
                            squared.im() > 0 ? new LossyMedium(squared) : new LinearMedium(squared.re(), 0))
                    .filter(any -> squared.re() > 0);
        }
        return layer.isLinear() && layer.series().stream().allMatch(term -> term.im() == 0)
                ? Optional.of(new LinearMedium(layer.at(0).re(), layer.slope(0).re()))
                : Optional.empty();
    }

    private SmoothReflections(PathChoice paths, Stratum layer, Background medium, Heights heights, double width) {
        PathChoice own = new StratifiedMedium(medium.strata(), List.of()).paths(paths.accuracy);
        free = new BlockRules(own, (imaginary, real, mostSolves) -> Optional.empty(), heights);
        Heights all = new Heights(
                Double.isFinite(layer.bottom()) ? layer.bottom() : heights.bottom(),
                Double.isFinite(layer.top()) ? layer.top() : heights.top());
        double faded = WavenumberPath.faded(paths.digits),
                end = Math.max(fadesFrom(layer, heights, faded), 4 / width),
                last = Math.max(paths.lastSingularity(heights, end), own.lastSingularity(heights, end));
        // Singularities whose waves have faded on the way need only be passed beneath.
        last = Math.min(last, end);
        end = Math.max(end, last + Math.max(4 / width, 0.05 * last));
        double finest = Math.min(
                paths.scales(all, width).finest(), own.scales(all, width).finest());
        WavenumberPath path = WavenumberPath.upTo(
                end, last, paths.digits, new WavenumberPath.PathScales(finest, width, paths.beneath()));
        List<NodeBatch> nodes = NodeBatch.evenly(path);
        batches = new ReflectionBatch[nodes.size()];
        Parallel.forEach(
                "", batches.length, k -> batches[k] = solve(paths.equation, layer, nodes.get(k), heights, all));
    }

    /** The ξ from which on a wave decays by some power of e, on its way to either face and back. */
    private static double fadesFrom(Stratum layer, Heights heights, double power) {
        double greatest = 0;
        for (double[] way : new double[][] {{heights.bottom(), layer.bottom()}, {heights.top(), layer.top()}}) {
            if (Double.isFinite(way[1])) {
                double square = Math.max(layer.at(way[0]).re(), layer.at(way[1]).re()),
                        rate = power / (2 * (way[1] - way[0]));
                greatest = Math.max(greatest, square + rate * rate);
            }
        }
        return Math.sqrt(greatest);
    }

    private ReflectionBatch solve(DepthEquation whole, Stratum layer, NodeBatch nodes, Heights heights, Heights all) {
        DepthEquation equation = free.paths.equation;
        double spacing = equation.spacing(nodes.greatest(), all);
        long[] edges = LongStream.concat(
                        LongStream.of(DepthEquation.edgesAround(heights, spacing)),
                        LongStream.of(
                                DepthEquation.edge(all.bottom(), spacing), DepthEquation.edge(all.top(), spacing)))
                .sorted()
                .distinct()
                .toArray();
        ShortRule.SolvedBand band = new ShortRule.SolvedBand(nodes, nodes.solve(equation, spacing, edges), spacing);
        FaceReflection below = reflection(whole, band, layer.bottom(), -1),
                above = reflection(whole, band, layer.top(), 1);
        int size = nodes.size();
        int[] ofBoth = IntStream.range(0, size)
                .map(m -> below.exponents[m] + above.exponents[m])
                .toArray();
        Column both = new Column(size), weights = new Column(size);
        Column.multiply(below.share, above.share, both, size);
        for (int m = 0; m < size; m++) {
            weights.set(
                    m,
                    nodes.weights().get(m).div(Complex.ONE.minus(both.get(m).times(CauchyColumns.power(ofBoth[m])))));
        }
        Stream.of(below.share, above.share, both).forEach(each -> Column.multiply(each, weights, each, size));
        return new ReflectionBatch(band, new Column[][] {{above.share, both}, {both, below.share}}, new int[][][] {
            {above.exponents, ofBoth}, {ofBoth, below.exponents}
        });
    }

    /** At the bottom (−1) or the top (1). It is zero where the layer has no end. */
    private static FaceReflection reflection(DepthEquation whole, ShortRule.SolvedBand band, double face, int side) {
        int size = band.nodes().size();
        FaceReflection result = new FaceReflection(new Column(size), new int[size]);
        if (Double.isFinite(face)) {
            DepthSolutions.DepthSample actual =
                    DepthSolutions.atFace(whole, band.nodes().points(), face, side);
            DepthSolutions.DepthReader reader = band.solutions().exactReader();
            reader.moveTo(face, 0);
            DepthSolutions.DepthSample same = reader.read(side), other = reader.read(-side);
            for (int m = 0; m < size; m++) {
                result.share.set(
                        m,
                        same.get(m).wronskian(actual.get(m)).div(actual.get(m).wronskian(other.get(m))));
                result.exponents[m] = same.exponents[m] - other.exponents[m];
            }
        }
        return result;
    }

    @Override
    public void add(Emitter[] targets, Emitter[] sources, BlockKernel.EntrySink sink) {
        if (targets.length == 0 || sources.length == 0) {
            return;
        }
        ReflectionProduct product = new ReflectionProduct(free, targets, sources);
        Stream.of(batches).forEach(product::add);
        product.give(sink);
    }
}
