package org.stratawave;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.pulse.FilteredSignal;
import org.stratawave.internal.pulse.FrequencyPath;
import org.stratawave.internal.pulse.SignalSamples;
import org.stratawave.internal.pulse.TraceSum;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The terms of a pulse's sum on one path: which frequencies count, how finely each is solved, and the errors that are left. See "Errors" in docs/pulses.md. */
final class PulseTerms {
    private static final int MOST_NODES = 1_000_000;

    /** The shares of the tolerance for the terms that are left out, and for the solves. */
    private static final double FOR_OMITTED = 0.05;

    private static final double FOR_SOLVES = 0.1;
    private static final double LOOSEST = 1e-3;
    private static final double TIGHTEST = 1e-13;

    /** The path comes no nearer ω = 0 than this share of its scale. */
    private static final double NEAREST = 1e-13;

    final FrequencyPath path;
    private final SignalSamples signal;
    private final double origin;
    private final double last;
    private final double allowed;

    /** The signal's spectrum, by the numbers of the nodes. */
    private final NavigableMap<Integer, Complex> spectrum = new TreeMap<>();

    /** The last time and the origin of the phases are in seconds. */
    PulseTerms(FrequencyPath path, FilteredSignal filtered, double origin, double last, double tolerance) {
        this.path = path;
        this.origin = origin;
        this.last = last;
        signal = filtered.samples();
        allowed = tolerance * signal.peak();
        int top = path.past(filtered.top()), bottom = (int) (Math.log(NEAREST) * path.scale() / path.step());
        Require.that(top < MOST_NODES, "this pulse would take " + top + " frequencies: shorten the time, loosen the tolerance, or leave out the signal's high frequencies");
        Complex[] all = new Complex[top - bottom + 1];
        Parallel.forEach("", all.length, k -> all[k] = signal.spectrum(path.omega(bottom + k), origin));
        IntStream.range(0, all.length).forEach(k -> spectrum.put(bottom + k, all[k]));
        omitEnd(spectrum.descendingMap());
        omitEnd(spectrum);
    }

    private void omitEnd(NavigableMap<Integer, Complex> ordered) {
        for (double left = FOR_OMITTED * allowed; ordered.size() > 2 && size(ordered.firstKey()) < left; ) {
            left -= size(ordered.firstKey());
            ordered.pollFirstEntry();
        }
    }

    private Complex factor(int node) {
        return path.weight(node).times(Objects.requireNonNull(spectrum.get(node)));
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

    /** From the highest frequency down. Errors that are alike at all frequencies add up, and those that the damping magnifies add as noise. */
    List<FrequencyBatch.Wanted> wanted() {
        return spectrum.descendingKeySet().stream().map(node -> {
            double own = FOR_SOLVES * allowed / Math.max(size(node) * Math.sqrt(count()), factor(node).abs() * count());
            return new FrequencyBatch.Wanted(frequency(node), Math.max(TIGHTEST, Math.min(LOOSEST, Math.pow(10, Math.floor(2 * Math.log10(own)) / 2))));
        }).toList();
    }

    /** Goes on towards ω = 0 by some factor, for a field that grows there. It tells whether it could. */
    boolean descend(double factor) {
        int lowest = spectrum.firstKey(), more = (int) Math.ceil(Math.log(factor) * path.scale() / path.step());
        if (path.omega(lowest).abs() < NEAREST * path.scale()) {
            return false;
        }
        IntStream.range(lowest - more, lowest).filter(node -> path.omega(node + 1).abs() >= NEAREST * path.scale())
            .forEach(node -> spectrum.put(node, signal.spectrum(path.omega(node), origin)));
        return true;
    }

    /** Given the results by frequency, as in {@link FrequencyBatch#solve}. */
    TraceSum sum(Map<Complex, double[]> solved) {
        int lowest = spectrum.firstKey();
        Complex arc = lowest < 0 ? path.arcWeight(lowest).times(spectrum.firstEntry().getValue()) : Complex.ZERO;
        return sum(solved, node -> node == lowest ? factor(node).plus(arc) : factor(node));
    }

    /** The difference from the rule that has every other node. It is what comes half a period later. */
    TraceSum wrapped(Map<Complex, double[]> solved) {
        // The lowest terms are smooth, and need not be small.
        return sum(solved, node -> factor(node).times((node % 2 == 0 ? 1 : -1) * Math.min(1, (node - spectrum.firstKey() + 0.5))));
    }

    private TraceSum sum(Map<Complex, double[]> solved, IntFunction<Complex> factors) {
        List<Integer> nodes = List.copyOf(spectrum.keySet());
        return new TraceSum(origin, nodes.stream().map(path::omega).toList(), nodes.stream().map(factors::apply).toList(),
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
        return Math.sqrt(spectrum.keySet().stream().mapToDouble(node -> Math.pow(size(node) * row(solved, node)[index], 2)).sum());
    }

    /** Of all below the lowest node. Each term there is about c = ω·S·u times a real weight, and the arc has made good a constant c. */
    double errorNearZero(Map<Complex, double[]> solved, int place) {
        int lowest = spectrum.firstKey();
        IntFunction<Complex> c = node -> path.omega(node).times(Objects.requireNonNull(spectrum.get(node))).times(field(solved, node, place));
        Complex own = c.apply(lowest);
        double drift = own.minus(c.apply(lowest + 1)).abs() * path.scale() / path.step();
        return lowest >= 0 ? 0 : (Math.abs(own.re()) + own.abs() * path.omega(lowest).abs() * (last - origin)) / Math.PI + drift / 2;
    }

    /** How many times stronger the field is at the edges of the band than within it, where the signal's omitted parts would count for more. */
    double edgeGain(Map<Complex, double[]> solved, int place) {
        double typical = spectrum.keySet().stream().mapToDouble(node -> factor(node).abs() * field(solved, node, place).abs()).sum()
            / spectrum.keySet().stream().mapToDouble(node -> factor(node).abs()).sum();
        double edge = Math.max(field(solved, spectrum.lastKey(), place).abs(), spectrum.firstKey() < 0 ? 0 : field(solved, spectrum.firstKey(), place).abs());
        return edge <= typical ? 1 : edge / typical;
    }
}
