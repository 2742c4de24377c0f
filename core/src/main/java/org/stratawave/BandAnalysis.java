package org.stratawave;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/**
 * Finds the levels and losses of {@link Band}s. Each method that describes it returns a new analysis, and leaves this one as it was.
 *
 * <p>A problem that has the default tolerance is solved only as finely as the bands need; any other tolerance is kept.
 */
public final class BandAnalysis {
    /** With nothing to solve without the obstacles, that field is the smoother and the cheaper, and leaves most of the error to the other. */
    private static final double FOR_OPEN = 0.25;

    /** Two errors that are independent may each have this share. */
    private static final double FOR_EACH = 0.7;

    private final DoubleFunction<Problem> problems;
    private final List<Band> bands;
    private final Places places;
    private final BandAccuracy accuracy;
    private final BandSources sources;

    /** What an insertion loss compares with, if one is wanted. */
    private final Optional<UnaryOperator<Problem>> compared;

    private BandAnalysis(
            DoubleFunction<Problem> problems,
            List<Band> bands,
            Places places,
            BandAccuracy accuracy,
            BandSources sources,
            Optional<UnaryOperator<Problem>> compared) {
        this.problems = problems;
        this.bands = bands;
        this.places = places;
        this.accuracy = accuracy;
        this.sources = sources;
        this.compared = compared;
    }

    /**
     * {@return the analysis of some bands, which has no receiver yet}
     *
     * @param problems gives the problem at a frequency in hertz, with line sources, point sources or lanes. Only the caller's thread calls it.
     */
    public static BandAnalysis of(List<Band> bands, DoubleFunction<Problem> problems) {
        Require.that(!bands.isEmpty(), "there is no band");
        return new BandAnalysis(
                problems, List.copyOf(bands), Places.NONE, BandAccuracy.USUAL, BandSources.USUAL, Optional.empty());
    }

    private BandAnalysis with(Places other) {
        return new BandAnalysis(problems, bands, other, accuracy, sources, compared);
    }

    private BandAnalysis with(BandAccuracy other) {
        return new BandAnalysis(problems, bands, places, other, sources, compared);
    }

    private BandAnalysis with(BandSources other) {
        return new BandAnalysis(problems, bands, places, accuracy, other, compared);
    }

    /** {@return the analysis at some receivers} Each has an x and a y, and with point sources perhaps a z, which is otherwise 0. */
    public BandAnalysis at(double[]... receivers) {
        return with(Places.at(receivers));
    }

    /** {@return the analysis at some receivers in the plane z = 0} */
    public BandAnalysis at(List<Point> receivers) {
        return at(Places.coordinates(receivers));
    }

    /** {@return the analysis on a grid, row by row} It is NaN where there is no field. Its error is that of 19 points in 20. */
    public BandAnalysis on(Grid grid) {
        return with(Places.on(grid));
    }

    /** {@return the same at equally spaced points of a line, with both its ends} */
    public BandAnalysis along(Point from, Point to, int count) {
        return with(Places.along(from, to, count));
    }

    /** {@return the analysis with as few frequencies as an error in decibels needs} The default is 0.1. */
    public BandAnalysis within(double decibels) {
        Require.that(
                decibels >= 1e-6 && decibels <= 5, "the error allowed must be from 1e-6 to 5 dB, but is " + decibels);
        return with(BandAccuracy.within(decibels));
    }

    /** {@return the analysis with so many frequencies in each band, in place of an error} One is the midband frequency. */
    public BandAnalysis frequencies(int count) {
        Require.that(count >= 1 && count <= 10_000, "a band has from 1 to 10,000 frequencies, but this has " + count);
        return with(new BandAccuracy(BandAccuracy.USUAL.decibels(), count, false));
    }

    /** {@return the analysis whose line or point sources have no loss at this distance} See {@link Problem#referenceAmplitude}. The default is 1. */
    public BandAnalysis reference(double distance) {
        return with(new BandSources(
                sources.independent(),
                sources.exact(),
                sources.spectrum(),
                Require.positive(distance, "the reference distance"),
                sources.metres()));
    }

    /** {@return the analysis whose line or point sources have these levels at the reference distance} The default is 0 dB. Lanes have their own. */
    public BandAnalysis spectrum(Spectrum levels) {
        return with(
                new BandSources(sources.independent(), sources.exact(), levels, sources.reference(), sources.metres()));
    }

    /** {@return the analysis whose line or point sources add in energy} They still share their matrices. */
    public BandAnalysis incoherent() {
        return with(new BandSources(true, sources.exact(), sources.spectrum(), sources.reference(), sources.metres()));
    }

    /** {@return the analysis whose lanes are summed along their length, and do not take their excess loss from the plane problem} It is far slower. */
    public BandAnalysis exactLanes() {
        return with(new BandSources(
                sources.independent(), true, sources.spectrum(), sources.reference(), sources.metres()));
    }

    /** {@return the analysis whose unit of length is so many metres} Only the levels of lanes depend on it. The default is 1. */
    public BandAnalysis unit(double metres) {
        return with(new BandSources(
                sources.independent(),
                sources.exact(),
                sources.spectrum(),
                sources.reference(),
                Require.positive(metres, "the unit of length")));
    }

    /** {@return the analysis that also finds the insertion loss of the {@linkplain Problem#named named} bodies} With no name it is that of {@linkplain Problem#unobstructed all}. */
    public BandAnalysis insertionLoss(String... without) {
        String[] names = without.clone();
        return new BandAnalysis(
                problems,
                bands,
                places,
                accuracy,
                sources,
                Optional.of(problem -> names.length == 0 ? problem.unobstructed() : problem.without(names)));
    }

    /** Throws for the mistakes in the receivers, the spectra and the names, which can be found without solving. */
    public void check() {
        bands.forEach(this::checked);
    }

    private Problem checked(Band band) {
        Problem problem = problems.apply(band.getMidband());
        sources.check(problem);
        places.check(problem);
        Require.that(
                compared.isEmpty() || !problem.isEmpty(), "an insertion loss needs an obstacle, terrain or a stretch");
        compared.ifPresent(open -> Objects.requireNonNull(open.apply(problem)));
        Objects.requireNonNull(sources.levels(problem, bands));
        return problem;
    }

    /** {@return the results in every band} They are found one after another, each on all threads. */
    public List<BandLevels> solve() {
        return bands.stream().map(this::solve).toList();
    }

    /** {@return the results in one of its bands} Several threads may call this at once. */
    public BandLevels solve(Band band) {
        Require.that(bands.contains(band), "the " + band + " is not one of this analysis");
        Problem middle = checked(band);
        List<Double> levels = sources.levels(middle, bands).stream()
                .map(each -> each.get(bands.indexOf(band)))
                .toList();
        double power = BandLevels.sum(levels.stream().mapToDouble(Double::doubleValue));
        List<Double> shares =
                levels.stream().map(level -> Math.pow(10, (level - power) / 10)).toList();
        if (compared.isEmpty()) {
            MeanEnergy heard = mean(band, UnaryOperator.identity(), shares, accuracy);
            return new BandLevels(
                    band,
                    power,
                    places,
                    heard,
                    Optional.empty(),
                    heard.error(),
                    warnings(heard.error(), List.of(heard)));
        }
        double share = accuracy.statistical() && !compared.get().apply(middle).isEmpty() ? FOR_EACH : FOR_OPEN;
        MeanEnergy open = mean(band, compared.get(), shares, accuracy.part(share));
        double used = accuracy.frequencies() > 0 ? share : Math.min(open.error() / accuracy.decibels(), share);
        MeanEnergy heard = mean(
                band,
                UnaryOperator.identity(),
                shares,
                accuracy.part(accuracy.statistical() ? Math.sqrt(1 - used * used) : 1 - used));
        double error = accuracy.statistical() ? Math.hypot(heard.error(), open.error()) : heard.error() + open.error();
        return new BandLevels(
                band, power, places, heard, Optional.of(open), error, warnings(error, List.of(heard, open)));
    }

    private MeanEnergy mean(Band band, UnaryOperator<Problem> scene, List<Double> shares, BandAccuracy own) {
        return new MeanEnergy(
                frequency -> sources.question(scene.apply(problems.apply(frequency)), shares, places, own),
                band.getLower(),
                band.getUpper(),
                places,
                own,
                new double[places.judged().length]);
    }

    /** Of the scene itself, and perhaps of the one that it is compared with. Fixed frequencies are the caller's own affair. */
    private List<String> warnings(double error, List<MeanEnergy> means) {
        boolean fixed = accuracy.frequencies() > 0;
        if ((fixed ? means.stream().mapToDouble(MeanEnergy::errorOfSolves).sum() : error) <= accuracy.decibels()) {
            return List.of();
        }
        MeanEnergy worst = Collections.max(
                means, Comparator.comparingDouble(fixed ? MeanEnergy::errorOfSolves : MeanEnergy::error));
        return List.of((means.indexOf(worst) > 0 ? "without the obstacles, " : "") + worst.cause("frequencies"));
    }
}
