package org.stratawave.internal.constitutive;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.stratawave.Band;
import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A locally reacting surface with a real impedance that absorbs some share of the sound. Of the two such impedances it has the greater.
 *
 * @param bands ascending thirds or octaves with no gap; or none, for one share at every frequency
 * @param diffuse whether the shares are of sound from all directions, or else from straight ahead
 */
record AbsorbingLining(List<Band> bands, List<Double> shares, boolean diffuse) implements MaterialLaw {
    /** The impedance that absorbs most of diffuse sound. */
    private static final double BEST = 1.567;

    /** Paris's formula is lost in rounding below this share, which is then as good as none. */
    private static final double LEAST = 1e-9;

    AbsorbingLining {
        for (double share : shares) {
            Require.that(
                    share >= 0 && share <= 1, "an absorption coefficient must be from 0 to 1, but one is " + share);
            Require.that(
                    !diffuse || share <= paris(BEST),
                    "a surface that reacts locally absorbs at most 0.95 of diffuse sound, but a coefficient is " + share
                            + ": give 0.95, unless it is for normal incidence");
        }
    }

    /** By nominal frequency. They are octaves if all are such. */
    static AbsorbingLining of(Map<? extends Number, ? extends Number> given, boolean diffuse) {
        Require.that(!given.isEmpty(), "there is no absorption coefficient");
        TreeMap<Double, Double> sorted = new TreeMap<>();
        given.forEach((band, share) -> sorted.put(band.doubleValue(), share.doubleValue()));
        List<Band> thirds = Band.thirds(sorted.firstKey(), sorted.lastKey());
        for (double frequency : sorted.keySet()) {
            Require.that(
                    thirds.stream().anyMatch(band -> band.getNominal() == frequency),
                    "there is an absorption coefficient at " + frequency
                            + " Hz, which is the nominal frequency of no band");
        }
        boolean octaves =
                sorted.keySet().stream().allMatch(frequency -> Math.round(10 * Math.log10(frequency)) % 3 == 0);
        List<Band> bands = octaves ? Band.octaves(sorted.firstKey(), sorted.lastKey()) : thirds;
        bands.forEach(band -> Require.that(
                sorted.containsKey(band.getNominal()), "there is no absorption coefficient for the " + band));
        return new AbsorbingLining(bands, List.copyOf(sorted.values()), diffuse);
    }

    /** The share of diffuse sound that a real impedance absorbs. */
    private static double paris(double z) {
        return 8 / z * (1 + 1 / (1 + z) - 2 / z * Math.log1p(z));
    }

    private double share(Surroundings surroundings) {
        if (bands.isEmpty()) {
            return shares.get(0);
        }
        double frequency = surroundings.realFrequency("absorption by band");
        return shares.get(IntStream.range(0, bands.size())
                .filter(k -> frequency >= bands.get(k).getLower()
                        && frequency <= bands.get(k).getUpper())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no absorption coefficient for " + (float) frequency + " Hz: they run from the "
                                + bands.get(0) + " to the " + bands.get(bands.size() - 1))));
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        double share = share(surroundings), reflected = Math.sqrt(1 - share);
        if (share < LEAST) {
            return Boundary.hard();
        }
        double z = diffuse
                ? new BrentSolver(1e-14, 1e-14, 0).solve(200, trial -> paris(trial) - share, BEST, 16 / share)
                : (1 + reflected) / (1 - reflected);
        return NormalisedImpedance.boundary(Complex.of(z), surroundings, height);
    }

    @Override
    public Boundary placeholder() {
        return Boundary.impedance(1);
    }

    @Override
    public String toString() {
        return "impedance(absorption: " + (bands.isEmpty() ? shares.get(0) : shares) + ")";
    }

    Description describe() {
        return Description.of("AbsorbingLining")
                .with("bands", bands)
                .with("shares", shares)
                .with("diffuse", diffuse);
    }
}
