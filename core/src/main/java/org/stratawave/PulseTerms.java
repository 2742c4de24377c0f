package org.stratawave;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.stratawave.internal.pulse.FilteredSignal;
import org.stratawave.internal.pulse.FrequencyPath;
import org.stratawave.internal.pulse.LowTail;
import org.stratawave.internal.pulse.SignalSamples;
import org.stratawave.internal.pulse.TraceSum;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The terms of a pulse's sum on one path: which frequencies count, how finely each is solved, and the errors that are left. See "A pulse" in docs/method/errors.md. */
final class PulseTerms {
    private static final int MOST_NODES = 1_000_000;

    /** The shares of the tolerance for the terms that are left out, and for the solves. */
    private static final double FOR_OMITTED = 0.05;

    private static final double FOR_SOLVES = 0.1;
    private static final double LOOSEST = 1e-3;
    private static final double TIGHTEST = 1e-13;

    /** The lowest frequency turns through at least so many radians in the whole time. Below that the solves lose digits. */
    private static final double LEAST_RADIANS = 1e-4;

    /** It turns through so many at most, if the rest is extrapolated. */
    private static final double MOST_RADIANS = 0.06;

    private static final int PROBES = 4;
    private static final double PROBE_DAMPING = 0.02;

    /** Echoes spread a pulse's energy, so that its peak may be so many times below what the field's size gives. */
    private static final double DISPERSION = 10;

    final FrequencyPath path;
    private final SignalSamples signal;
    private final double origin;
    private final double last;
    private final double allowed;

    /** The signal's spectrum, by the numbers of the nodes. */
    private final NavigableMap<Integer, Complex> spectrum = new TreeMap<>();

    /** What is added to the weights of the lowest nodes, if the integrand is extrapolated from them. */
    private Map<Integer, Complex> tail = Map.of();

    /** The last time and the origin of the phases are in seconds. */
    PulseTerms(FrequencyPath path, FilteredSignal filtered, double origin, double last, double tolerance) {
        this.path = path;
        this.origin = origin;
        this.last = last;
        signal = filtered.samples();
        allowed = tolerance * signal.peak();
        int top = path.past(filtered.top()), bottom = nodeAt(Math.min(MOST_RADIANS, 0.5 * Math.pow(tolerance, 0.2)));
        Require.that(
                top < MOST_NODES,
                "this pulse would take " + top
                        + " frequencies: shorten the time, loosen the tolerance, or leave out the signal's high frequencies");
        Complex[] all = new Complex[top - bottom + 1];
        Parallel.forEach("", all.length, k -> all[k] = signal.spectrum(path.omega(bottom + k), origin));
        IntStream.range(0, all.length).forEach(k -> spectrum.put(bottom + k, all[k]));
        omitEnd(spectrum.descendingMap());
        omitEnd(spectrum);
        fitTail();
    }

    private int nodeAt(double radians) {
        return (int) Math.floor(Math.log(radians / ((last - origin) * path.scale())) * path.scale() / path.step());
    }

    private void fitTail() {
        int lowest = spectrum.firstKey();
        boolean fits = lowest <= nodeAt(MOST_RADIANS) && spectrum.lastKey() > 0;
        tail = fits ? LowTail.weights(path, lowest) : Map.of();
    }

    private void omitEnd(NavigableMap<Integer, Complex> ordered) {
        for (double left = FOR_OMITTED * allowed; ordered.size() > 2 && size(ordered.firstKey()) < left; ) {
            left -= size(ordered.firstKey());
            ordered.pollFirstEntry();
        }
    }

    private Complex factor(int node) {
        return path.weight(node).plus(tail.getOrDefault(node, Complex.ZERO)).times(signal(node));
    }

    private Complex signal(int node) {
        return Objects.requireNonNull(spectrum.get(node));
    }

    /** The most that a field of 1 at that frequency adds at any time. */
    private double size(int node) {
        return factor(node).abs() * Math.exp(path.omega(node).im() * (last - origin));
    }

    int count() {
        return spectrum.size();
    }

    private Complex frequency(int node) {
        return path.omega(node).div(2 * Math.PI);
    }

    /** A few frequencies that share the signal evenly, with hardly any damping. They show what is yet to come after the last time. */
    List<FrequencyBatch.Wanted> probes() {
        List<Integer> nodes = List.copyOf(spectrum.keySet());
        double[] sums = nodes.stream()
                .mapToDouble(node -> path.weight(node).times(signal(node)).abs())
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return IntStream.range(0, path.angle() > 0 ? PROBES : 0)
                .map(k -> Arrays.binarySearch(sums, sums[sums.length - 1] * (PROBES - k) / (PROBES + 1)))
                .mapToObj(found -> frequency(nodes.get(found < 0 ? -found - 1 : found)))
                .map(own -> new FrequencyBatch.Wanted(new Complex(own.re(), PROBE_DAMPING * own.im()), LOOSEST))
                .distinct()
                .toList();
    }

    /** About the least that the peak at a place would be, if it were heard for ever. */
    double eventualPeak(Map<Complex, double[]> solved, List<FrequencyBatch.Wanted> probes, int place) {
        return signal.peak()
                / DISPERSION
                * Math.sqrt(probes.stream()
                        .map(each -> Objects.requireNonNull(solved.get(each.frequency())))
                        .mapToDouble(row -> row[2 * place] * row[2 * place] + row[2 * place + 1] * row[2 * place + 1])
                        .average()
                        .orElse(0));
    }

    /** From the highest frequency down. Errors that are alike at all frequencies add up, and those that the damping magnifies add as noise. */
    List<FrequencyBatch.Wanted> wanted() {
        return spectrum.descendingKeySet().stream()
                .map(node -> {
                    double own = FOR_SOLVES
                            * allowed
                            / Math.max(
                                    size(node) * Math.sqrt(count()),
                                    factor(node).abs() * count());
                    return new FrequencyBatch.Wanted(
                            frequency(node),
                            Math.max(TIGHTEST, Math.min(LOOSEST, Math.pow(10, Math.floor(2 * Math.log10(own)) / 2))));
                })
                .toList();
    }

    /** Goes on towards ω = 0 by some factor, for a field that is not smooth there. It tells whether it could. */
    boolean descend(double factor) {
        int lowest = spectrum.firstKey();
        int next = Math.max(
                nodeAt(LEAST_RADIANS), lowest - (int) Math.ceil(Math.log(factor) * path.scale() / path.step()));
        IntStream.range(next, lowest).forEach(node -> spectrum.put(node, signal.spectrum(path.omega(node), origin)));
        fitTail();
        return next < lowest;
    }

    /** Given the results by frequency, as in {@link FrequencyBatch#solve}. */
    TraceSum sum(Map<Complex, double[]> solved) {
        return sum(solved, this::factor);
    }

    /** The difference from the rule that has every other node. It is what comes half a period later. */
    TraceSum wrapped(Map<Complex, double[]> solved) {
        // The lowest terms are smooth, and need not be small, so they are faded in.
        double middle = spectrum.firstKey() / 2.0, width = Math.max(1, -middle / 4);
        return sum(
                solved,
                node -> path.weight(node)
                        .times(signal(node))
                        .times((node % 2 == 0 ? 1 : -1) * (middle < 0 ? Erf.erfc((middle - node) / width) / 2 : 1)));
    }

    private TraceSum sum(Map<Complex, double[]> solved, IntFunction<Complex> factors) {
        List<Integer> nodes = List.copyOf(spectrum.keySet());
        return new TraceSum(
                origin,
                nodes.stream().map(path::omega).toList(),
                nodes.stream().map(factors::apply).toList(),
                nodes.stream().map(node -> row(solved, node)).toList());
    }

    private double[] row(Map<Complex, double[]> solved, int node) {
        return Objects.requireNonNull(solved.get(frequency(node)));
    }

    private Complex field(Map<Complex, double[]> solved, int node, int place) {
        return new Complex(row(solved, node)[2 * place], row(solved, node)[2 * place + 1]);
    }

    /** At the place whose error is at some index of each row. */
    double errorOfSolves(Map<Complex, double[]> solved, int index) {
        return Math.sqrt(spectrum.keySet().stream()
                .mapToDouble(node -> Math.pow(size(node) * row(solved, node)[index], 2))
                .sum());
    }

    /** Of all below the lowest node: about its own term, or else what a fit at higher frequencies would change, at the first time or the last. */
    double errorNearZero(Map<Complex, double[]> solved, int place) {
        int lowest = spectrum.firstKey();
        if (tail.isEmpty()) {
            return lowest >= 0
                    ? 0
                    : path.omega(lowest)
                                    .times(signal(lowest))
                                    .times(field(solved, lowest, place))
                                    .abs()
                            / Math.PI;
        }
        Map<Integer, Complex> change = new TreeMap<>(tail);
        int higher = lowest + LowTail.stride(path);
        IntStream.range(lowest, higher).forEach(node -> change.merge(node, path.weight(node), Complex::plus));
        LowTail.weights(path, higher).forEach((node, weight) -> change.merge(node, weight.unaryMinus(), Complex::plus));
        return DoubleStream.of(0, last - origin)
                .map(time -> Math.abs(change.entrySet().stream()
                        .mapToDouble(each -> each.getValue()
                                .times(signal(each.getKey()))
                                .times(field(solved, each.getKey(), place))
                                .times(path.omega(each.getKey())
                                        .times(new Complex(0, -time))
                                        .exp())
                                .re())
                        .sum()))
                .max()
                .orElseThrow();
    }

    /** How many times stronger the field is at the edges of the band than within it, where the signal's omitted parts would count for more. */
    double edgeGain(Map<Complex, double[]> solved, int place) {
        double typical = spectrum.keySet().stream()
                        .mapToDouble(node ->
                                factor(node).abs() * field(solved, node, place).abs())
                        .sum()
                / spectrum.keySet().stream()
                        .mapToDouble(node -> factor(node).abs())
                        .sum();
        double edge = Math.max(
                field(solved, spectrum.lastKey(), place).abs(),
                spectrum.firstKey() < 0
                        ? 0
                        : field(solved, spectrum.firstKey(), place).abs());
        return edge <= typical ? 1 : edge / typical;
    }
}
