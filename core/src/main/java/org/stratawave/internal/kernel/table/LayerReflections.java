package org.stratawave.internal.kernel.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * What a uniform layer's two faces add to its own free Green's function, as the terms of a one-way rule. Each is
 * exp(iξx − γs), where s is the height that a wave travels between its reflections. See "Near the source" in docs/method/strata.md.
 * Any thread may use it.
 */
public final class LayerReflections {
    /** Some of the fall of a term makes up for the size of its reflection, beside a pole. */
    private static final double SPARE = 1;

    /** Two to this power pairs are summed together, and stay in the cache. */
    private static final int BITS = 8;

    private final Stratum layer;

    /** From the node that decays least with the height. */
    private final Column xi;

    private final Column gamma;

    /** By node: the least Im ξ of it and of all after it. */
    private final double[] decayInX;

    private final double faded;
    private final List<ReflectionRoute> routes = new ArrayList<>();

    /**
     * One way from the source to the target, with all its repetitions between the faces.
     *
     * @param ofTarget the derivative of its length in the target's height, and then that in the source's
     * @param weights the terms' factors; and those times ξ, γ, ξ² and ξγ
     */
    private record ReflectionRoute(int ofTarget, int ofSource, Column[] weights) {}

    /** For pairs whose distance in x, plus the shortest way by a face, is at least the gap that the path is for. */
    public LayerReflections(DepthEquation equation, Stratum layer, WavenumberPath path, double digits) {
        this.layer = layer;
        faded = WavenumberPath.faded(digits) + SPARE;
        int size = path.size();
        List<SpectralPoint> points = SpectralPoint.ofWavenumbers(path.xi());
        Column rates = new Column(size);
        IntStream.range(0, size).forEach(m -> rates.set(m, points.get(m).decayRate(squared())));
        int[] order = SortedIndices.byKey(size, m -> rates.re()[m]);
        xi = path.xi().pick(order);
        gamma = rates.pick(order);
        decayInX = xi.im().clone();
        for (int m = size - 2; m >= 0; m--) {
            decayInX[m] = Math.min(decayInX[m], decayInX[m + 1]);
        }
        List<Column> faces = reflections(equation, points, rates);
        addRoutes(
                faces.get(0).pick(order),
                faces.get(1).pick(order),
                path.weights().pick(order));
    }

    private Complex squared() {
        return layer.series().get(0);
    }

    private double face(int side) {
        return side < 0 ? layer.bottom() : layer.top();
    }

    /** The coefficients at the bottom and at the top, which are zero where the layer has no end. */
    private List<Column> reflections(DepthEquation equation, List<SpectralPoint> points, Column rates) {
        List<Column> result = List.of(Column.zeros(2, points.size()));
        for (int side = -1; side <= 1; side += 2) {
            if (Double.isFinite(face(side))) {
                DepthSolutions.DepthSample f = DepthSolutions.atFace(equation, points, face(side), side);
                for (int m = 0; m < points.size(); m++) {
                    Complex free = rates.get(m).times(f.value.get(m)),
                            inwards = f.slope.get(m).times(-side);
                    result.get((side + 1) / 2).set(m, free.minus(inwards).div(free.plus(inwards)));
                }
            }
        }
        return result;
    }

    private void addRoutes(Column below, Column above, Column weights) {
        Column both = new Column(xi.size());
        Column.multiply(below, above, both, both.size());
        for (int m = 0; m < xi.size(); m++) {
            Complex roundTrip = layer.isEndless()
                    ? Complex.ZERO
                    : both.get(m).times(ComplexMath.exp(gamma.get(m).times(-2 * (layer.top() - layer.bottom()))));
            weights.set(m, weights.get(m).div(gamma.get(m).times(2).times(Complex.ONE.minus(roundTrip))));
        }
        if (Double.isFinite(layer.bottom())) {
            routes.add(new ReflectionRoute(1, 1, withDerivatives(below, weights)));
        }
        if (Double.isFinite(layer.top())) {
            routes.add(new ReflectionRoute(-1, -1, withDerivatives(above, weights)));
        }
        if (!layer.isEndless()) {
            Column[] twice = withDerivatives(both, weights);
            routes.addAll(List.of(new ReflectionRoute(1, -1, twice), new ReflectionRoute(-1, 1, twice)));
        }
    }

    private Column[] withDerivatives(Column reflection, Column weights) {
        int size = xi.size();
        Column[] result = Column.zeros(5, size);
        Column.multiply(reflection, weights, result[0], size);
        Column.multiply(result[0], xi, result[1], size);
        Column.multiply(result[0], gamma, result[2], size);
        Column.multiply(result[1], xi, result[3], size);
        Column.multiply(result[1], gamma, result[4], size);
        return result;
    }

    /** The shortest way between a pair's heights that meets a face of a layer. */
    public static double shortestWay(Stratum layer, Pairs pairs, int pair) {
        return Math.min(pairs.sumAbove(layer.bottom(), pair), -pairs.sumAbove(layer.top(), pair));
    }

    /** Adds to the columns that are wanted. */
    public void add(Pairs pairs, int[] chosen, Derivatives wanted, GreenValues result) {
        ReflectionSums sums = new ReflectionSums(Math.min(chosen.length, 1 << BITS), wanted != Derivatives.FIRST);
        for (int from = 0; from < chosen.length; from += 1 << BITS) {
            for (ReflectionRoute route : routes) {
                sums.add(
                        route,
                        pairs,
                        Arrays.copyOfRange(chosen, from, Math.min(chosen.length, from + (1 << BITS))),
                        result);
            }
            Parallel.stopIfInterrupted();
        }
    }

    private double way(ReflectionRoute route, Pairs pairs, int pair) {
        return route.ofTarget == route.ofSource
                ? route.ofTarget * pairs.sumAbove(face(-route.ofTarget), pair)
                : 2 * (layer.top() - layer.bottom()) + route.ofTarget * pairs.dy[pair];
    }

    /** How many first nodes have not faded over a distance in x and a way in height. */
    private int count(double x, double way) {
        int low = 0, high = xi.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (decayInX[middle] * x + gamma.re()[middle] * way > faded) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Sums one node after another for many pairs, since a loop over pairs vectorises and a sum over nodes does not. */
    private final class ReflectionSums {
        /** By pair, from those with the most terms. */
        private final double[] xs;

        private final double[] ways;
        private final ExponentialWaves exponentials;
        private final Column[] sums;

        ReflectionSums(int capacity, boolean mixed) {
            xs = new double[capacity];
            ways = new double[capacity];
            exponentials = new ExponentialWaves(capacity);
            sums = Column.zeros(mixed ? 5 : 3, capacity);
        }

        void add(ReflectionRoute route, Pairs pairs, int[] some, GreenValues result) {
            int[] keys = new int[some.length];
            Arrays.setAll(
                    keys,
                    k -> (xi.size() - count(Math.abs(pairs.dx[some[k]]), way(route, pairs, some[k]))) << BITS | k);
            Arrays.sort(keys);
            int[] order =
                    IntStream.of(keys).map(key -> some[key & ((1 << BITS) - 1)]).toArray();
            for (int k = 0; k < order.length; k++) {
                xs[k] = Math.abs(pairs.dx[order[k]]);
                ways[k] = way(route, pairs, order[k]);
            }
            Stream.of(sums).forEach(sum -> sum.clear(order.length));
            for (int m = 0, left = order.length; m < xi.size(); m++) {
                while (left > 0 && xi.size() - (keys[left - 1] >> BITS) <= m) {
                    left--;
                }
                Column waves = exponentials.ofPairs(xi.get(m), xs, gamma.get(m), ways, left);
                for (int j = 0; j < sums.length; j++) {
                    sums[j].add(route.weights[j].re()[m], route.weights[j].im()[m], waves, 0, left);
                }
            }
            for (int k = 0; k < order.length; k++) {
                give(route, k, pairs.dx[order[k]] >= 0 ? 1 : -1, result, order[k]);
            }
        }

        private void give(ReflectionRoute route, int k, int turn, GreenValues result, int pair) {
            Complex value = sums[0].get(k), byWay = sums[2].get(k), sideways = new Complex(0, turn);
            result.value().add(pair, value);
            result.dx().add(pair, sums[1].get(k).times(sideways));
            result.dy().add(pair, byWay.times(-route.ofTarget));
            result.sourceDy().add(pair, byWay.times(-route.ofSource));
            if (sums.length > 3) {
                Complex across = sums[3].get(k), mixed = sums[4].get(k).times(sideways);
                result.xx().add(pair, across);
                result.xy().add(pair, mixed.times(-route.ofSource));
                result.yx().add(pair, mixed.times(route.ofTarget));
                result.yy().add(pair, across.minus(squared().times(value)).times(route.ofTarget * route.ofSource));
            }
        }
    }
}
