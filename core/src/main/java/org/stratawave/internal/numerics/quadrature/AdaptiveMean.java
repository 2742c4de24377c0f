package org.stratawave.internal.numerics.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The means over an interval of several costly functions that are not negative, by Fejér's second rule, whose nodes nest.
 * Two rules can agree by chance on ripples that neither resolves, so the error is judged by the last terms of the
 * interpolant instead, and by how far it misses at a few probes between the nodes, since a fast ripple can pass for a
 * slow one on them.
 */
public final class AdaptiveMean {
    /** A panel has one node fewer than steps. */
    private static final int FIRST_STEPS = 8;

    /** Halving a panel discards its nodes, so it comes late, unless there is a peak to close in on. */
    private static final int MOST_STEPS = 128;

    /** Of a value over the mean. Interference seldom gives so much, and a resonance soon does. */
    private static final double PEAK = 8;

    /** Two even terms and two odd, since symmetry can remove either kind. */
    private static final int LAST_TERMS = 4;

    /** The mean's error is less than a typical miss, but all the probes may miss by less than that. */
    private static final double MISS = 1.5;

    /** As shares of a panel, with no simple ratio to its nodes or to each other. */
    private static final double[] PROBES = {0.2386, 0.4343, 0.6719};

    private final DoubleFunction<double[]> functions;
    private final List<MeanPanel> panels = new ArrayList<>();
    private int evaluations;

    /** Its means and errors are weighted by its share of the interval. */
    private record MeanPanel(
            double from,
            double to,
            double share,
            double[][] values,
            double[][] probed,
            double[] means,
            double[] errors) {
        int steps() {
            return values.length + 1;
        }
    }

    /** Takes the first few values. */
    public AdaptiveMean(DoubleFunction<double[]> functions, double from, double to) {
        this.functions = functions;
        panels.add(first(from, to, 1));
    }

    /** Goes on until each error is within what is allowed, given the means, or there have been so many evaluations. */
    public void refine(UnaryOperator<double[]> allowed, int most) {
        while (true) {
            double[] limits = allowed.apply(means()), errors = errors();
            int worst = IntStream.range(0, limits.length)
                    .filter(i -> errors[i] > limits[i])
                    .boxed()
                    .max(Comparator.comparingDouble(i -> errors[i] / limits[i]))
                    .orElse(-1);
            if (worst < 0 || evaluations >= most) {
                return;
            }
            MeanPanel panel = panels.stream()
                    .max(Comparator.comparingDouble(each -> each.errors[worst]))
                    .orElseThrow();
            panels.remove(panel);
            boolean peaked = Arrays.stream(panel.values)
                    .anyMatch(values -> values[worst] * panel.share > PEAK * panel.means[worst]);
            if (peaked || panel.steps() == MOST_STEPS) {
                double middle = (panel.from + panel.to) / 2;
                panels.add(first(panel.from, middle, panel.share / 2));
                panels.add(first(middle, panel.to, panel.share / 2));
            } else {
                panels.add(panel(panel.from, panel.to, panel.share, panel.values, panel.probed));
            }
        }
    }

    private MeanPanel first(double from, double to, double share) {
        double[][] probed = Arrays.stream(PROBES)
                .mapToObj(at -> functions.apply(from + (to - from) * at))
                .toArray(double[][]::new);
        evaluations += probed.length;
        return panel(from, to, share, new double[0][], probed);
    }

    /** With twice the steps of the known values, if there are any. */
    private MeanPanel panel(double from, double to, double share, double[][] known, double[][] probed) {
        int steps = Math.max(FIRST_STEPS, 2 * (known.length + 1));
        double[][] values = new double[steps - 1][];
        for (int j = 1; j < steps; j++) {
            if (known.length > 0 && j % 2 == 0) {
                values[j - 1] = known[j / 2 - 1];
            } else {
                values[j - 1] = functions.apply(from + (to - from) * (1 - Math.cos(Math.PI * j / steps)) / 2);
                evaluations++;
            }
        }
        double[] means = new double[values[0].length], errors = new double[means.length];
        double[][] misses = Arrays.stream(probed).map(double[]::clone).toArray(double[][]::new);
        for (int k = 1; k < steps; k++) {
            double[] term = term(values, k);
            for (int p = 0; p < PROBES.length; p++) {
                double angle = Math.acos(1 - 2 * PROBES[p]), basis = Math.sin(k * angle) / Math.sin(angle);
                for (int i = 0; i < means.length; i++) {
                    misses[p][i] -= basis * term[i];
                }
            }
            for (int i = 0; i < means.length; i++) {
                means[i] += k % 2 == 1 ? share * term[i] / k : 0;
                if (k >= steps - Math.max(LAST_TERMS, steps / 8)) {
                    errors[i] = Math.max(errors[i], share * Math.abs(term[i]));
                }
            }
        }
        for (double[] miss : misses) {
            Arrays.setAll(errors, i -> Math.max(errors[i], MISS * share * Math.abs(miss[i])));
        }
        return new MeanPanel(from, to, share, values, probed, means, errors);
    }

    /** The coefficient of sin kθ in f·sin θ, where the nodes are equally spaced in θ. */
    private static double[] term(double[][] values, int k) {
        double[] term = new double[values[0].length];
        int steps = values.length + 1;
        for (int j = 1; j < steps; j++) {
            double angle = Math.PI * j / steps, weight = 2 * Math.sin(angle) * Math.sin(k * angle) / steps;
            for (int i = 0; i < term.length; i++) {
                term[i] += weight * values[j - 1][i];
            }
        }
        return term;
    }

    public double[] means() {
        return IntStream.range(0, panels.get(0).means.length)
                .mapToDouble(i -> sum(panel -> panel.means[i]))
                .toArray();
    }

    /** Estimates, which are absolute. */
    public double[] errors() {
        return IntStream.range(0, panels.get(0).errors.length)
                .mapToDouble(i -> sum(panel -> panel.errors[i]))
                .toArray();
    }

    private double sum(ToDoubleFunction<MeanPanel> part) {
        return panels.stream().mapToDouble(part).sum();
    }

    public int evaluations() {
        return evaluations;
    }
}
