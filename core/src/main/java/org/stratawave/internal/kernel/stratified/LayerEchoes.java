package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.stratawave.internal.kernel.depth.ExponentShift;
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
 * free medium's lower and upper solutions, its transform is a sum of their products. See "Matrices" in docs/strata.md.
 */
final class LayerEchoes implements SmoothPart {
    /** The plain rule serves for an image that is so many radians away. */
    private static final double CLEARANCE = 14;

    /** Near corrections in strata cost as much as so many terms of an entry, for each row. */
    private static final double NEAR_TERMS = 1.2e6;

    private static final int SAMPLES = 16;
    private static final int MOST_COLUMNS = 320;

    /** A term is left out below this share of the accuracy, relative to the largest of its row. */
    private static final double NEGLIGIBLE = 0.1;

    private final BlockRules free;
    private final List<EchoBatch> batches = new ArrayList<>();

    /** By the row's solution and then the column's, P before Q: the factor of their product, with the rule's weights, and its exponents. */
    private record EchoBatch(ShortRule.SolvedBand band, Column[][] factors, int[][][] exponents) {}

    /** The share of the other free solution in the true one that meets a face, and its exponents. */
    private record Reflection(Column share, int[] exponents) {}

    /** A layer's free function, with the echoes as its smooth part. */
    private record WithEchoes(Green free, SmoothPart echoes) implements Green {
        @Override
        public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
            free.evaluate(pairs, wanted, result);
        }

        @Override
        public Optional<SmoothPart> smoothPart() {
            return Optional.of(echoes);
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
        return faces.length > 0 && least > 0 && clear && columns * terms < NEAR_TERMS
                ? Optional.of(new WithEchoes(medium.green(), new LayerEchoes(paths, layer, medium, heights, width)))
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

    private LayerEchoes(PathChoice paths, Stratum layer, Background medium, Heights heights, double width) {
        PathChoice own = new StratifiedMedium(medium.strata(), List.of()).paths(paths.accuracy);
        free = new BlockRules(own, heights);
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
        WavenumberPath path =
                WavenumberPath.upTo(end, last, paths.digits, new WavenumberPath.PathScales(finest, width));
        for (NodeBatch nodes : NodeBatch.evenly(path)) {
            batches.add(solve(paths.equation, layer, nodes, heights, all));
        }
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

    private EchoBatch solve(DepthEquation whole, Stratum layer, NodeBatch nodes, Heights heights, Heights all) {
        DepthEquation equation = free.paths.equation;
        double spacing = equation.spacing(nodes.greatest(), all);
        long[] edges = LongStream.concat(
                        LongStream.of(DepthEquation.edges(
                                new Heights(heights.bottom() - spacing, heights.top() + spacing), spacing)),
                        LongStream.of(
                                DepthEquation.edge(all.bottom(), spacing), DepthEquation.edge(all.top(), spacing)))
                .sorted()
                .distinct()
                .toArray();
        ShortRule.SolvedBand band = new ShortRule.SolvedBand(nodes, nodes.solve(equation, spacing, edges), spacing);
        Reflection below = reflection(whole, band, layer.bottom(), -1), above = reflection(whole, band, layer.top(), 1);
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
        return new EchoBatch(band, new Column[][] {{above.share, both}, {both, below.share}}, new int[][][] {
            {above.exponents, ofBoth}, {ofBoth, below.exponents}
        });
    }

    /** At the bottom (−1) or the top (1). It is zero where the layer has no end. */
    private Reflection reflection(DepthEquation whole, ShortRule.SolvedBand band, double face, int side) {
        int size = band.nodes().size();
        Reflection result = new Reflection(new Column(size), new int[size]);
        if (Double.isFinite(face)) {
            DepthSolutions.DepthSample actual =
                    DepthSolutions.atFace(whole, band.nodes().points(), face, side);
            DepthSolutions.DepthReader reader = band.solutions().new DepthReader(1e-16);
            reader.moveTo(free.paths.equation.point(face, 0, band.spacing(), 1e-16), true);
            DepthSolutions.DepthSample same = reader.read(side, new DepthSolutions.DepthSample(size)),
                    other = reader.read(-side, new DepthSolutions.DepthSample(size));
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
        PointCluster rows = PointCluster.of(targets, false);
        int count = 2 * ((sources.length + 2 * MOST_COLUMNS - 1) / (2 * MOST_COLUMNS)),
                length = (sources.length + count - 1) / count;
        Parallel.forRanges("", sources.length, length, (from, to) -> {
            PointCluster columns = PointCluster.of(Arrays.copyOfRange(sources, from, to), false);
            Column[] sums = Column.zeros(rows.size(), columns.size());
            double[] largest = new double[rows.size()];
            for (EchoBatch batch : batches) {
                IntStream.of(-1, 1).forEach(turn -> add(batch, turn, rows, columns, sums, largest));
            }
            for (int j = 0; j < columns.size(); j++) {
                for (int i = 0; i < rows.size(); i++) {
                    sink.add(rows.members[i], from + columns.members[j], sums[i].re()[j], sums[i].im()[j]);
                }
            }
        });
    }

    /** The waves that go right (1) or left (−1). It keeps the size of each row's largest term. */
    private void add(
            EchoBatch batch, int turn, PointCluster rows, PointCluster columns, Column[] sums, double[] largest) {
        Parallel.stopIfInterrupted();
        PointFactors factors = new PointFactors(free, batch.band);
        double origin = columns.box.centre().x;
        int size = factors.size;
        int[] solutions = IntStream.of(-1, 1)
                .filter(solution -> batch.factors[(solution + 1) / 2][(solution + 1) / 2].norm() > 0)
                .toArray();
        List<ClusterFactors> ofColumns = ClusterFactors.of(
                columns,
                Double.POSITIVE_INFINITY,
                solutions,
                factors,
                point -> factors.moveTo(columns, point, origin, -turn, true),
                free.buffers);
        int[][][] shifts = new int[solutions.length][solutions.length][size];
        ExponentShift[][] shifting = new ExponentShift[solutions.length][solutions.length];
        for (int k = 0; k < solutions.length * solutions.length; k++) {
            int s = k / solutions.length, t = k % solutions.length;
            int[] own = batch.exponents[(solutions[s] + 1) / 2][(solutions[t] + 1) / 2];
            Arrays.setAll(shifts[s][t], m -> own[m] + ofColumns.get(t).exponents()[0][m]);
            shifting[s][t] = new ExponentShift(size);
        }
        Column terms = new Column(size), spare = new Column(size);
        Column[][] combined = Stream.generate(() -> Column.zeros(BlockProduct.ROWS, size))
                .limit(solutions.length)
                .toArray(Column[][]::new);
        double[][] sizes = ofColumns.stream()
                .map(own -> sizes(own.byTerm(), size, columns.size()))
                .toArray(double[][]::new);
        for (int i = 0; i < rows.size(); i++) {
            int place = i % BlockProduct.ROWS;
            factors.moveTo(rows, i, origin, turn, false);
            Stream.of(combined).forEach(each -> each[place].clear(size));
            for (int s = 0; s < solutions.length; s++) {
                factors.read(solutions[s], terms);
                for (int t = 0; t < solutions.length; t++) {
                    combined[t][place].addProducts(
                            shifting[s][t].apply(terms, factors.exponents(solutions[s]), 1, shifts[s][t], spare),
                            batch.factors[(solutions[s] + 1) / 2][(solutions[t] + 1) / 2],
                            size);
                }
            }
            for (int t = 0; t < solutions.length && (place == BlockProduct.ROWS - 1 || i == rows.size() - 1); t++) {
                multiply(combined[t], ofColumns.get(t).byTerm(), sizes[t], i - place, i + 1, sums, largest);
            }
        }
        ofColumns.forEach(own -> free.buffers.giveBack(own.byTerm()));
    }

    /** The largest factor of each term. */
    private static double[] sizes(Column[] byTerm, int terms, int count) {
        double[] sizes = new double[terms];
        for (int m = 0; m < sizes.length; m++) {
            double[] re = byTerm[m].re(), im = byTerm[m].im();
            for (int j = 0; j < count; j++) {
                double own = Math.abs(re[j]) + Math.abs(im[j]);
                sizes[m] = own > sizes[m] ? own : sizes[m];
            }
        }
        return sizes;
    }

    /** For a range of rows. Most waves that reach one face have faded on the way to the other, or on that to the row. */
    private void multiply(
            Column[] ofRows, Column[] ofColumns, double[] sizes, int first, int end, Column[] sums, double[] largest) {
        int size = ofRows[0].size();
        for (int from = 0; from < size; from += BlockProduct.TERMS) {
            int to = Math.min(size, from + BlockProduct.TERMS);
            for (int i = first; i < end; i++) {
                Column row = ofRows[i - first];
                double most = 0;
                for (int m = from; m < to; m++) {
                    most = Math.max(most, sizes[m] * (Math.abs(row.re()[m]) + Math.abs(row.im()[m])));
                }
                largest[i] = Math.max(largest[i], most);
                if (!(most < NEGLIGIBLE * free.paths.accuracy * largest[i])) {
                    sums[i].addCombination(row, ofColumns, from, to, 0, sums[i].size());
                }
            }
        }
    }
}
