package org.stratawave;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.synthesis.IntervalMean;
import org.stratawave.internal.synthesis.PlaneSolves;

/** The mean energy at some places, over a band or over the wavenumber along z. It chooses the samples. */
final class MeanEnergy {
    /** Enough for about two hundred ripples across the band, or a dozen sharp resonances. */
    private static final int MOST_SAMPLES = 2000;

    /** A fit of one wave's arrivals costs less than the solves that it saves, if those have so many nodes. */
    private static final int NODES_FOR_FIT = 100;

    /** From so many samples on, skeletons that they share save more than they cost. */
    private static final int MANY = 8;

    private final DoubleFunction<Question> questions;
    private final PlaneSolves solves = PlaneSolves.overBand();
    private final Places places;
    private final BandAccuracy accuracy;

    /** How many places are judged. */
    private final int count;

    /** Of the energy of each source at each place; then of the whole energy at each; then of the squared error of the fields. */
    private final IntervalMean mean;

    private final SolveAccuracy ofSolves;

    /** How many energies of a source at a place there are, and the nodes of the last solve. */
    private int waves;

    private int nodes;
    private int samples;
    private String limit = "that is the limit of rounding, or the field is zero there";

    /** One sample's problem, and how to hear it once it has a tolerance. Any thread may do that. */
    record Question(Problem problem, BiFunction<Problem, Solver, Reception> hearing) {}

    /** At one place: its energy, and the absolute errors of that from the sampling and from the solves. */
    record Balance(double energy, double fromSampling, double fromSolves) {
        double decibels() {
            return -10 * Math.log10(1 - (energy == 0 ? 1 : Math.min(1, (fromSampling + fromSolves) / energy)));
        }
    }

    /** The error at each place that is judged is relative to its energy, with some other besides. */
    MeanEnergy(
            DoubleFunction<Question> questions,
            double from,
            double to,
            Places places,
            BandAccuracy accuracy,
            double[] besides) {
        this.questions = questions;
        this.places = places;
        this.accuracy = accuracy;
        ofSolves = new SolveAccuracy(places, accuracy.allowed(), besides);
        count = places.judged().length;
        mean = accuracy.start(this::sample, from, to, places, this::wavesOf);
        while (accuracy.frequencies() == 0 && mean.evaluations() < MOST_SAMPLES) {
            List<Balance> now = balances();
            int worst = places.worst(k -> shortfall(now.get(k), besides[k]));
            if (!(shortfall(now.get(worst), besides[worst]) > 1)) {
                break;
            }
            double[] errors = mean.errors();
            List<Integer> ofSources = IntStream.range(0, waves / count)
                    .mapToObj(s -> s * count + worst)
                    .sorted(Comparator.comparingDouble(n -> -errors[n]))
                    .toList();
            if (nodes < NODES_FOR_FIT * Math.sqrt(waves) || ofSources.stream().noneMatch(mean::sharpen)) {
                mean.refine(ofSources.get(0));
            }
        }
    }

    /** Those whose energies one of the functions sums. */
    private IntStream wavesOf(int function) {
        return function < waves
                ? IntStream.of(function)
                : function < waves + count
                        ? IntStream.iterate(function - waves, n -> n < waves, n -> n + count)
                        : IntStream.empty();
    }

    /** Where the solves take all of the error, more samples are of little use. */
    private double shortfall(Balance balance, double other) {
        double allowed = accuracy.allowed() * (balance.energy + other);
        return balance.fromSampling
                / (allowed > 1.1 * balance.fromSolves ? allowed - balance.fromSolves : balance.fromSolves);
    }

    /** The first batches are small, since they show what tolerance the others need. */
    private List<IntervalMean.Sample> sample(double[] parameters) {
        Memory.require(
                (double) Float.BYTES * places.size() * (samples + parameters.length),
                "a map of " + places.size() + " points at " + (samples + parameters.length) + " frequencies",
                "use a larger step, or allow a larger error");
        boolean many = samples + parameters.length >= MANY;
        int[] order = spanningFirst(parameters);
        IntervalMean.Sample[] found = new IntervalMean.Sample[parameters.length];
        for (int done = 0; done < order.length; ) {
            List<Question> batch = IntStream.of(order)
                    .skip(done)
                    .limit(samples + 1L)
                    .mapToObj(k -> questions.apply(parameters[k]))
                    .toList();
            if (many) {
                solves.share(ofSolves.tolerance(batch.get(0).problem));
            }
            List<SolveAccuracy.SolvedSample> solved = solves.run(
                    batch.size(), (k, refinement) -> ofSolves.solve(batch.get(k), new Solver(refinement), k == 0));
            for (int k = 0; k < batch.size(); k++) {
                found[order[done++]] = note(batch.get(k).problem, solved.get(k));
            }
        }
        return List.of(found);
    }

    /** The order in which to take some parameters: the greatest, the least, the middle one, and then the rest. */
    private static int[] spanningFirst(double[] parameters) {
        int[] sorted = SortedIndices.byKey(parameters.length, k -> parameters[k]);
        return IntStream.concat(
                        IntStream.of(sorted.length - 1, 0, sorted.length / 2), IntStream.range(0, sorted.length))
                .distinct()
                .map(rank -> sorted[rank])
                .toArray();
    }

    private IntervalMean.Sample note(Problem problem, SolveAccuracy.SolvedSample solved) {
        Reception heard = solved.heard();
        ofSolves.note(solved);
        if (!heard.warnings().isEmpty()) {
            limit = heard.warnings().get(0);
        } else if (!SolveAccuracy.isFree(problem) && !problem.isEmpty()) {
            limit = "tighten the tolerance, or leave it out";
        }
        waves = heard.energies().length;
        nodes = heard.nodes();

        samples++;
        return new IntervalMean.Sample(
                Stream.of(heard.energies(), heard.whole(), heard.squaredErrors())
                        .flatMapToDouble(DoubleStream::of)
                        .toArray(),
                heard.waves(),
                heard.map());
    }

    /** By source, and then by the places that are judged. */
    double[] energies() {
        double[] means = mean.means();
        return Arrays.copyOf(means, means.length - 2 * count);
    }

    /** At the places that are judged. The error of the sampling is that of the sum, or the sum of the sources' own if that is less. */
    List<Balance> balances() {
        double[] means = mean.means(), errors = mean.errors();
        int whole = means.length - 2 * count;
        double[] sums = Reception.summed(Arrays.copyOf(means, whole), count),
                ofSources = Reception.summed(Arrays.copyOf(errors, whole), count);
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    double squared = means[whole + count + k];
                    // The mean of 2|u|e + e² is no more than this, by Cauchy's inequality.
                    return new Balance(
                            sums[k],
                            Math.min(ofSources[k], errors[whole + k] + Math.abs(means[whole + k] - sums[k])),
                            2 * Math.sqrt(sums[k] * squared) + squared);
                })
                .toList();
    }

    /** At every point of a map. */
    double[] map() {
        return mean.mapMeans();
    }

    int evaluations() {
        return mean.evaluations();
    }

    private int worst(List<Balance> balances) {
        return places.worst(k -> balances.get(k).decibels());
    }

    /** In decibels, at the place that decides. It is NaN if a few fixed frequencies do not show it. */
    double error() {
        List<Balance> balances = balances();
        if (accuracy.frequencies() > 0) {
            // A few samples often allow an energy of zero, which would say nothing.
            IntToDoubleFunction share =
                    k -> (balances.get(k).fromSampling + balances.get(k).fromSolves) / balances.get(k).energy;
            return 10 * Math.log10(1 + share.applyAsDouble(places.worst(share)));
        }
        return balances.get(worst(balances)).decibels();
    }

    /** The same with only the error of the solves. */
    double errorOfSolves() {
        List<Balance> balances = balances().stream()
                .map(each -> new Balance(each.energy, 0, each.fromSolves))
                .toList();
        return balances.get(worst(balances)).decibels();
    }

    /** Of that error, given what the samples are. */
    String cause(String noun) {
        List<Balance> balances = balances();
        int worst = worst(balances);
        String place = Places.name(places.place(places.judged()[worst]));
        return accuracy.frequencies() == 0 && balances.get(worst).fromSampling > balances.get(worst).fromSolves
                ? evaluations() + " " + noun + " do not settle the energy at " + place
                        + ", as with late echoes, or a resonance or cut-off that has no loss"
                : "the field at " + place + " is too weak for the error of the solves: " + limit;
    }
}
