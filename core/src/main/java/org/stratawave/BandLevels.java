package org.stratawave;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.run.Require;

/** What a {@link BandAnalysis} found in one band, in decibels. Each array has a value for each receiver, or each point of a map. */
public final class BandLevels {
    private final Band band;
    private final double sourceLevel;
    private final double[] transmission;

    /** These are empty if they were not found. The second is by source. */
    private final double[] insertion;

    private final double[] bySource;
    private final double error;
    private final int frequencies;
    private final List<String> warnings;

    BandLevels(
            Band band,
            double sourceLevel,
            Places places,
            MeanEnergy heard,
            Optional<MeanEnergy> open,
            double error,
            List<String> warnings) {
        this.band = band;
        this.sourceLevel = sourceLevel;
        this.error = error;
        this.warnings = warnings;
        double[] losses = losses(heard, places),
                without = open.map(other -> losses(other, places)).orElse(new double[0]);
        transmission = losses;
        insertion = IntStream.range(0, without.length)
                .mapToDouble(i -> losses[i] - without[i])
                .toArray();
        bySource = places.isMap() ? new double[0] : losses(heard.energies());
        frequencies = heard.evaluations() + open.map(MeanEnergy::evaluations).orElse(0);
    }

    private BandLevels(BandLevels obstructed) {
        band = obstructed.band;
        sourceLevel = obstructed.sourceLevel;
        transmission = IntStream.range(0, obstructed.insertion.length)
                .mapToDouble(i -> obstructed.transmission[i] - obstructed.insertion[i])
                .toArray();
        insertion = new double[0];
        bySource = new double[0];
        error = obstructed.error;
        frequencies = obstructed.frequencies;
        warnings = obstructed.warnings;
    }

    /** {@return the levels that the insertion losses are measured against} The difference of the two {@linkplain #total totals} is that of the whole spectrum. */
    public BandLevels getUnobstructed() {
        Require.that(insertion.length > 0, "no insertion loss was asked for");
        return new BandLevels(this);
    }

    private static double[] losses(MeanEnergy mean, Places places) {
        return losses(places.isMap() ? mean.map() : Reception.summed(mean.energies(), places.count()));
    }

    private static double[] losses(double[] energies) {
        return DoubleStream.of(energies).map(energy -> -10 * Math.log10(energy)).toArray();
    }

    /** Of levels, in energy. */
    static double sum(DoubleStream levels) {
        double[] all = levels.toArray();
        double top = DoubleStream.of(all).max().orElseThrow();
        return Double.isInfinite(top)
                ? top
                : top
                        + 10
                                * Math.log10(DoubleStream.of(all)
                                        .map(level -> Math.pow(10, (level - top) / 10))
                                        .sum());
    }

    /** {@return the level of several bands together, at each place} */
    public static double[] total(List<BandLevels> bands) {
        return total(bands, band -> 0);
    }

    /** {@return the same, A-weighted} */
    public static double[] weightedTotal(List<BandLevels> bands) {
        return total(bands, Band::getAWeighting);
    }

    private static double[] total(List<BandLevels> bands, ToDoubleFunction<Band> weighting) {
        Require.that(
                bands.stream().map(each -> each.transmission.length).distinct().count() == 1,
                "a total needs some bands, all at the same places");
        double[] sources = bands.stream()
                .mapToDouble(each -> each.sourceLevel + weighting.applyAsDouble(each.band))
                .toArray();
        return IntStream.range(0, bands.get(0).transmission.length)
                .mapToDouble(i -> sum(
                        IntStream.range(0, sources.length).mapToDouble(b -> sources[b] - bands.get(b).transmission[i])))
                .toArray();
    }

    /** {@return which band it is} */
    public Band getBand() {
        return band;
    }

    /** {@return the levels, which are not weighted} */
    public double[] getLevel() {
        return DoubleStream.of(transmission).map(loss -> sourceLevel - loss).toArray();
    }

    /** {@return the levels that each lane or independent source gives alone} A map has none. Only their sum is held to the error. */
    public List<double[]> getShares() {
        int count = transmission.length;
        return IntStream.range(0, bySource.length / count)
                .mapToObj(s -> Arrays.stream(bySource, s * count, (s + 1) * count)
                        .map(loss -> sourceLevel - loss)
                        .toArray())
                .toList();
    }

    /** {@return the level of the spectrum, or the power a metre of all the lanes together} */
    public double getSourceLevel() {
        return sourceLevel;
    }

    /** {@return how far the levels are below that} */
    public double[] getTransmissionLoss() {
        return transmission.clone();
    }

    /** {@return the insertion losses, or none if they were not asked for} */
    public double[] getInsertionLoss() {
        return insertion.clone();
    }

    /** {@return an estimate of the largest error, from the choice of frequencies and from the solves} It is NaN for one or two fixed frequencies. */
    public double getError() {
        return error;
    }

    /** {@return how many frequencies were used, with and without the obstacles together} */
    public int getFrequencies() {
        return frequencies;
    }

    /** {@return why the error may be more than was allowed, if it may} */
    public List<String> getWarnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "levels in the " + band;
    }
}
