package org.stratawave.internal.kernel.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.quadrature.LobattoPoints;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;

/**
 * The waves f₋(y)·exp(iξx) and f₊(y)·exp(iξx) of a one-way rule, at any height in a band. Each f is an exponential times an
 * amplitude that varies no faster than the medium's own waves do, however large ξ is, and so is interpolated. The band is
 * divided into {@link TableLayer}s, each made when it is first needed. See "Near the source" in docs/method/strata.md. Any thread may use it.
 */
public final class WaveTable {
    /** A layer is at most so many gaps thick, so that its exponentials stay within a double's range. */
    private static final double MOST_GAPS = 8;

    /** The amplitudes oscillate up to this many times as fast as the waves. */
    private static final double BANDWIDTH = 1.3;

    /** Nodes are solved for together while their ξ² are within this ratio. */
    private static final double ALIKE = 16;

    /** Up to this many times the greatest k², a node's waves may travel, and are solved for once in the whole band. */
    private static final double TRAVELLING = 6;

    /** So many layers are solved for together, since a wave that decays must be started from several layers away. */
    private static final int RUN = 4;

    /** From those whose terms decay least with the distance. */
    final Column xi;

    private final Column weights;

    final DepthEquation equation;
    final double accuracy;
    final LobattoPoints points;

    /** By node: what an error of 1 in the product of its two solutions may do to a sum. */
    final double[] importance;

    /** By node: what a slope is divided by to compare it with a value. */
    final double[] scales;

    final double wavenumber;
    private final Heights heights;
    private final double thickness;
    private final double[] decayRates;
    private final double faded;
    private final List<int[]> groups = new ArrayList<>();
    private final SolvedNodes travelling;
    private final Memo<Long, TableLayer> layers = new Memo<>();
    private final Memo<LayerPair, Column> linked = new Memo<>();

    private final AtomicReferenceArray<@Nullable SolvedRun> recent = new AtomicReferenceArray<>(8);

    private record SolvedRun(long number, List<SolvedNodes> nodes) {}

    private record LayerPair(long lower, long higher) {}

    /** Some of the nodes, solved at every edge within some heights. */
    record SolvedNodes(int[] places, DepthSolutions solutions) {}

    /** For pairs that are at least a gap apart and at most a range. The heights are multiples of the range, which is a power of two. */
    public WaveTable(
            DepthEquation equation, WavenumberPath path, Heights heights, double gap, double range, double digits) {
        this.equation = equation;
        this.heights = heights;
        accuracy = Math.exp(-digits);
        faded = WavenumberPath.faded(digits);
        double square = equation.greatestSquare(heights);
        wavenumber = Math.sqrt(Math.max(square, 0.01 * equation.typicalSquare));
        double[] rates = IntStream.range(0, path.size())
                .mapToDouble(m -> path.decayRate(m, square))
                .toArray();
        int[] order = SortedIndices.byKey(path.size(), m -> rates[m]);
        xi = path.xi().pick(order);
        weights = path.weights().pick(order);
        decayRates = IntStream.of(order).mapToDouble(m -> rates[m]).toArray();
        importance = IntStream.range(0, order.length)
                .mapToDouble(m -> Math.sqrt(weights.square(m))
                        * Math.pow(1 + decayRates[m] * gap, 2)
                        * Math.exp(Math.max(0, -xi.im()[m]) * range / 2 - decayRates[m] * gap))
                .toArray();
        points = new LobattoPoints(4 * (int) Math.ceil((0.34 * digits + 5) / 4));

        thickness = Math.scalb(
                1.0,
                Math.getExponent(
                        Math.min(Math.min(range, MOST_GAPS * gap), resolvedRadians() / (BANDWIDTH * wavenumber))));
        int[] bySize = SortedIndices.byKey(order.length, xi::square);
        double bound = TRAVELLING * Math.max(square, equation.typicalSquare);
        for (int from = 0, to = 1; from < bySize.length; from = to++) {
            while (to < bySize.length && xi.square(bySize[to]) <= bound) {
                to++;
            }
            groups.add(Arrays.copyOfRange(bySize, from, to));
            bound = ALIKE * xi.square(bySize[Math.min(to, bySize.length - 1)]);
        }
        scales = IntStream.range(0, order.length)
                .mapToDouble(m -> Math.max(wavenumber, Math.sqrt(xi.square(m))))
                .toArray();
        Heights open = new Heights(equation.clip(heights.bottom()), equation.clip(heights.top()));
        double spacing = spacing(groups.get(0), open);
        travelling = new SolvedNodes(
                groups.get(0),
                DepthSolutions.physical(equation, squares(groups.get(0)), spacing, DepthEquation.edges(open, spacing)));
    }

    /** Over θ radians a wave's Chebyshev coefficients are 2(θ/4)ⁿ/n!. */
    private double resolvedRadians() {
        int degree = points.nodes.length - 2;
        return 4 * Math.exp((Math.log(10 * accuracy) + CombinatoricsUtils.factorialLog(degree)) / degree);
    }

    /** All the nodes, solved at every edge within a layer; or only at those of its two ends. */
    List<SolvedNodes> solve(TableLayer layer, boolean onlyEnds) {
        if (onlyEnds) {
            return solve(layer.heights, true);
        }
        long run = Math.floorDiv(layer.number, RUN);
        int slot = Math.floorMod(run, recent.length());
        SolvedRun known = recent.get(slot);
        if (known == null || known.number != run) {
            double bottom = Math.max(heights.bottom(), run * RUN * thickness),
                    top = Math.min(heights.top(), (run + 1) * RUN * thickness);
            known = new SolvedRun(run, solve(new Heights(equation.clip(bottom), equation.clip(top)), false));
            recent.set(slot, known);
        }
        return known.nodes;
    }

    private List<SolvedNodes> solve(Heights within, boolean onlyEnds) {
        List<SolvedNodes> all = new ArrayList<>(List.of(travelling));
        for (int[] places : groups.subList(1, groups.size())) {
            double spacing = spacing(places, within);
            long[] edges = onlyEnds
                    ? DepthEquation.edgesAt(new double[] {within.bottom(), within.top()}, spacing)
                    : DepthEquation.edges(within, spacing);
            all.add(new SolvedNodes(
                    places, DepthSolutions.evanescent(equation, squares(places), spacing, edges, accuracy / 10)));
        }
        return all;
    }

    private double spacing(int[] places, Heights within) {
        return equation.spacing(Math.sqrt(xi.square(places[places.length - 1])), within);
    }

    private List<SpectralPoint> squares(int[] places) {
        return SpectralPoint.ofWavenumbers(xi.pick(places));
    }

    /** The γ of each node where k² has some value. */
    Column ratesWhere(Complex squared) {
        Column rates = new Column(xi.size());
        for (int m = 0; m < rates.size(); m++) {
            rates.set(m, ComplexMath.sqrt(xi.get(m).times(xi.get(m)).minus(squared)));
        }
        return rates;
    }

    /** How many first nodes matter to a pair, given the sum of its distances in x and in y. */
    int count(double distance) {
        int found = Arrays.binarySearch(decayRates, faded / distance);
        return found >= 0 ? found : -found - 1;
    }

    /** The layer at the height y plus a small rest. */
    TableLayer layerAt(double y, double rest) {
        long own = (long) Math.floor(y / thickness);
        own += (y - own * thickness) + rest < 0 ? -1 : (y - (own + 1) * thickness) + rest >= 0 ? 1 : 0;
        return layer(Math.max(
                (long) Math.floor(equation.clip(heights.bottom()) / thickness),
                Math.min((long) Math.ceil(equation.clip(heights.top()) / thickness) - 1, own)));
    }

    private TableLayer layer(long number) {
        return layers.get(number, key -> {
            Heights own = new Heights(equation.clip(number * thickness), equation.clip((number + 1) * thickness));
            return new TableLayer(this, number, own);
        });
    }

    /** The weights, times the factor that puts f₋ of the lower of two layers and f₊ of the higher on one scale. */
    Column weightsBetween(TableLayer first, TableLayer second) {
        return weightsBetween(Math.min(first.number, second.number), Math.max(first.number, second.number));
    }

    private Column weightsBetween(long lower, long higher) {
        return lower == higher
                ? weights
                : linked.get(new LayerPair(lower, higher), key -> {
                    Column result = link(layer(higher - 1), layer(higher));
                    Column.multiply(result, weightsBetween(lower, higher - 1), result, result.size());
                    return result;
                });
    }

    /** One over the Wronskian of a layer's f₋ and the next one's f₊. */
    private Column link(TableLayer lower, TableLayer upper) {
        AmplitudeReader reader = new AmplitudeReader(this);
        int size = xi.size();
        Column[] under = Column.zeros(2, size), over = Column.zeros(2, size);
        double edge = upper.number * thickness;
        Complex below = ComplexMath.inverse(reader.read(lower, edge, 0, -1, size, under)),
                above = ComplexMath.inverse(reader.read(upper, edge, 0, 1, size, over));
        Column result = new ExponentialWaves(size)
                .ofNodes(xi, 0, lower.rates, -lower.above(edge, 0), upper.rates, upper.above(edge, 0), size);
        for (int m = 0; m < size; m++) {
            Complex wronskian = new Jet(under[0].get(m), under[1].get(m).times(below))
                    .wronskian(new Jet(over[0].get(m), over[1].get(m).times(above)));
            result.set(m, result.get(m).times(ComplexMath.inverse(wronskian)));
        }
        return result;
    }
}
