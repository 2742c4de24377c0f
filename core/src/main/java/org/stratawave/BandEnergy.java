package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.solve.Settings;
import org.stratawave.internal.synthesis.AdaptiveMean;
import org.stratawave.internal.synthesis.PlaneSolves;

/** The mean energy of a band at some receivers. It chooses the frequencies, and the tolerance unless there is one. */
final class BandEnergy {
    /** Enough for about two hundred ripples across the band, or a dozen sharp resonances. */
    private static final int MOST_FREQUENCIES = 2000;

    /** The share of the error that any one solve may take. Their mean is well below it, and the rest is for the frequencies. */
    private static final double FOR_SOLVES = 0.5;

    /** It serves most receivers, whose errors are far below that on the boundaries. */
    private static final double FIRST_TOLERANCE = 1e-3;

    private static final double LEAST_TOLERANCE = 1e-12;

    private final DoubleFunction<Problem> problems;
    private final PlaneSolves solves = new PlaneSolves();
    private final double reference;
    private final double[][] receivers;

    /** The relative error that the energy may have. */
    private final double allowed;

    /** Of the energy at each receiver, and then of the square of the field's error at each. */
    private final AdaptiveMean mean;

    /** The energies so far, summed. An error counts against the band's energy, and not that in a dip. */
    private final double[] seen;

    private int samples;
    private double tolerance = FIRST_TOLERANCE;
    private String limit = "that is the limit of rounding, or the field is zero there";

    private record Sufficient(Reception heard, double tolerance) {}

    /** The accuracy is in decibels. */
    BandEnergy(Band band, DoubleFunction<Problem> problems, double reference, double[][] receivers, double accuracy) {
        Require.that(receivers.length > 0, "there is no receiver");
        this.problems = problems;
        this.reference = reference;
        this.receivers = receivers;
        allowed = 1 - Math.pow(10, -accuracy / 10);

        seen = new double[receivers.length];
        mean = new AdaptiveMean(this::sample, band.getLower(), band.getUpper());
        // Where the solves take all of the error, more frequencies are of little use.
        mean.refine(
                means -> IntStream.range(0, seen.length)
                        .mapToDouble(i -> allowed * means[i] > 1.1 * fromSolves(means, i)
                                ? allowed * means[i] - fromSolves(means, i)
                                : fromSolves(means, i))
                        .toArray(),
                MOST_FREQUENCIES);
    }

    /** The first batches are small, since they show what tolerance the others need. */
    private List<AdaptiveMean.Sample> sample(double[] frequencies) {
        List<AdaptiveMean.Sample> found = new ArrayList<>();
        while (found.size() < frequencies.length) {
            found.addAll(solve(Arrays.stream(frequencies)
                    .skip(found.size())
                    .limit(samples + 1L)
                    .mapToObj(problems)
                    .toList()));
        }
        return found;
    }

    private List<AdaptiveMean.Sample> solve(List<Problem> batch) {
        List<Sufficient> solved = solves.run(batch.size(), (k, refinement) -> solve(batch.get(k), refinement));
        return IntStream.range(0, batch.size())
                .mapToObj(k -> note(batch.get(k), solved.get(k)))
                .toList();
    }

    private static boolean isFree(Problem problem) {
        return problem.getTolerance() == Settings.DEFAULT.tolerance();
    }

    /** Any thread may call this. */
    private Sufficient solve(Problem problem, Refinement refinement) {
        Solver solver = new Solver(refinement);
        double own = tolerance;
        Reception heard =
                Reception.of(isFree(problem) ? problem.tolerance(own) : problem, solver, reference, receivers);
        while (isFree(problem) && heard.canImprove() && own > LEAST_TOLERANCE && excess(heard) > 1) {
            // A field that is lost in its error says little of how much is needed, so go by steps.
            double gain = Math.min(1e3, 2 * excess(heard));
            own = Math.max(LEAST_TOLERANCE, Math.min(own, heard.estimate()) / gain);
            heard = Reception.of(problem.tolerance(own), solver, reference, receivers);
        }
        return new Sufficient(heard, own);
    }

    private AdaptiveMean.Sample note(Problem problem, Sufficient solved) {
        Reception heard = solved.heard;
        tolerance = Math.min(tolerance, solved.tolerance);
        if (!heard.warnings().isEmpty()) {
            limit = heard.warnings().get(0);
        } else if (!isFree(problem) && !problem.isEmpty()) {
            limit = "tighten the tolerance, or leave it out";
        }
        Arrays.setAll(seen, i -> seen[i] + heard.energies()[i]);
        samples++;
        return new AdaptiveMean.Sample(
                DoubleStream.concat(
                                DoubleStream.of(heard.energies()),
                                DoubleStream.of(heard.errors()).map(error -> error * error))
                        .toArray(),
                heard.waves());
    }

    /** By what factor a solve's error is too large, at the receiver where that is most. */
    private double excess(Reception heard) {
        return IntStream.range(0, seen.length)
                .mapToDouble(i -> 2
                        * heard.errors()[i]
                        / (FOR_SOLVES * allowed * Math.sqrt((seen[i] + heard.energies()[i]) / (samples + 1))))
                .max()
                .orElseThrow();
    }

    /** The mean of 2|u|e + e² is no more than this, by Cauchy's inequality. */
    private double fromSolves(double[] means, int receiver) {
        double squared = means[seen.length + receiver];
        return 2 * Math.sqrt(means[receiver] * squared) + squared;
    }

    List<Double> losses() {
        return Arrays.stream(mean.means(), 0, seen.length)
                .mapToObj(energy -> -10 * Math.log10(energy))
                .toList();
    }

    int frequencies() {
        return mean.evaluations();
    }

    private double[] decibelErrors() {
        double[] means = mean.means(), errors = mean.errors();
        return IntStream.range(0, seen.length)
                .mapToDouble(i -> means[i] > 0 ? Math.min(1, (errors[i] + fromSolves(means, i)) / means[i]) : 1)
                .map(share -> -10 * Math.log10(1 - share))
                .toArray();
    }

    /** The largest, in decibels. */
    double error() {
        return Arrays.stream(decibelErrors()).max().orElseThrow();
    }

    /** Of the largest error. */
    String cause() {
        double[] errors = decibelErrors();
        int worst = IntStream.range(0, errors.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> errors[i]))
                .orElseThrow();
        String place = Reception.place(receivers[worst]);
        return mean.errors()[worst] > fromSolves(mean.means(), worst)
                ? frequencies() + " frequencies do not settle the energy at " + place
                        + ", as with late echoes, or a resonance or cut-off that has no loss"
                : "the field at " + place + " is too weak for the error of the solves: " + limit;
    }
}
