package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.solve.Settings;

/** Chooses the tolerance of the solves of one {@link MeanEnergy}, unless they have their own, and estimates their errors at its places. */
final class SolveAccuracy {
    /** The share of the error that any one solve may take. Their mean is well below it, and the rest is for the sampling. */
    static final double FOR_SOLVES = 0.5;

    /** Panels that are planned for this share of the error allowed serve most receivers, whose errors are far below that on the boundaries. */
    private static final double FIRST_TOLERANCE = 0.045;

    /** So they are first tried without dividing any, unless the error on the boundaries is above this. */
    private static final double ACCEPTED = 0.05;

    private static final double LOOSEST = 1e-2;
    private static final double LEAST_TOLERANCE = 1e-12;

    /** A bound on the whole field's error that is below this share of what a solve may have is not worth a closer look. */
    private static final double NEGLIGIBLE = 0.16;

    /** After so many closer looks, the share of the bound that they found stands for other solves, while that is this far below what they may have. */
    private static final int LOOKS = 8;

    private static final double SMALL = 0.35;

    private final Places places;
    private final double allowed;
    private final double[] besides;

    /** The energies so far, summed. An error counts against the mean energy, and not that in a dip. */
    private final double[] seen;

    /** Over the solves that had a closer look: the sums of the squared bounds, and of the squared errors that it found. */
    private final double[] bounds;

    private final double[] found;

    /** Those that had to be solved again. */
    private final List<SolvedSample> tightened = new ArrayList<>();

    private int samples;
    private int looks;

    /**
     * One sample.
     *
     * @param first what its first solve gave
     * @param bounds the squared errors of that before a closer look; or none, if it had none
     * @param tolerance that of its last solve
     */
    record SolvedSample(Reception heard, Reception first, double[] bounds, double tolerance) {}

    /** The energy may have some relative error, with some other energy at each place besides. */
    SolveAccuracy(Places places, double allowed, double[] besides) {
        this.places = places;
        this.allowed = allowed;
        this.besides = besides;
        seen = new double[besides.length];
        bounds = new double[besides.length];
        found = new double[besides.length];
    }

    static boolean isFree(Problem problem) {
        return problem.getTolerance() == Settings.DEFAULT.tolerance();
    }

    /** That of the next solves. One that had to be tightened only because it came early and fell in a dip does not set it. */
    double tolerance(Problem problem) {
        return isFree(problem)
                ? tightened.stream()
                        .filter(each -> excess(each.first.squaredErrors(), k -> seen[k] / samples) > 1)
                        .mapToDouble(SolvedSample::tolerance)
                        .reduce(Math.min(LOOSEST, FIRST_TOLERANCE * allowed), Math::min)
                : problem.getTolerance();
    }

    /** Any thread may call this. A solve that leads a batch always has a closer look, unless its error is negligible. */
    SolvedSample solve(MeanEnergy.Question question, Solver solver, boolean leading) {
        Problem problem = question.problem();
        double own = tolerance(problem);
        Reception rough = question.hearing()
                .apply(isFree(problem) ? problem.tolerance(own).accepting(ACCEPTED) : problem, solver);
        Reception likely = rough.withErrors(IntStream.range(0, seen.length)
                .mapToDouble(k -> rough.squaredErrors()[k] * found[k] / bounds[k])
                .toArray());
        if (excess(rough) <= NEGLIGIBLE) {
            return unexamined(rough.withErrors(rough.squaredErrors()), own);
        } else if (!leading && looks >= LOOKS && excess(likely) <= SMALL) {
            return unexamined(likely, own);
        }
        Reception first = examined(rough), heard = first;
        while (isFree(problem) && heard.canImprove() && own > LEAST_TOLERANCE && excess(heard) > 1) {
            // A field that is lost in its error says little of how much is needed, so go by steps.
            double gain = Math.min(1e3, 2 * excess(heard));
            own = Math.max(LEAST_TOLERANCE, Math.min(own, heard.estimate() / gain));
            heard = examined(question.hearing().apply(problem.tolerance(own), solver));
        }
        return new SolvedSample(heard, first, rough.squaredErrors(), own);
    }

    private static SolvedSample unexamined(Reception heard, double tolerance) {
        return new SolvedSample(heard, heard, new double[0], tolerance);
    }

    private static Reception examined(Reception rough) {
        return rough.withErrors(rough.atPlaces().get());
    }

    /** Between batches. */
    void note(SolvedSample solved) {
        double[] whole = solved.heard.whole();
        Arrays.setAll(seen, k -> seen[k] + whole[k]);
        samples++;
        if (solved.bounds.length > 0) {
            Arrays.setAll(bounds, k -> bounds[k] + solved.bounds[k]);
            Arrays.setAll(found, k -> found[k] + solved.first.squaredErrors()[k]);
            looks++;
        }
        if (!solved.heard.equals(solved.first)) {
            tightened.add(solved);
        }
    }

    /** By what factor a solve's error is too large, at the place that decides. */
    private double excess(Reception heard) {
        double[] whole = heard.whole();
        return excess(heard.squaredErrors(), k -> (seen[k] + whole[k]) / (samples + 1));
    }

    private double excess(double[] squaredErrors, IntToDoubleFunction energy) {
        IntToDoubleFunction at =
                k -> 2 * Math.sqrt(squaredErrors[k] / (besides[k] + energy.applyAsDouble(k))) / (FOR_SOLVES * allowed);
        return at.applyAsDouble(places.worst(at));
    }
}
