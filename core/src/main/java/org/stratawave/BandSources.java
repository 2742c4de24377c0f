package org.stratawave;

import java.util.List;
import org.stratawave.internal.run.Require;

/**
 * What the sources of a {@link BandAnalysis} are taken to be.
 *
 * @param independent whether line or point sources add in energy, as lanes always do
 * @param exact whether lanes are integrated over the wavenumber along z
 * @param spectrum the level of line or point sources at the reference distance
 * @param metres in a unit of length
 */
record BandSources(boolean independent, boolean exact, Spectrum spectrum, double reference, double metres) {
    static final BandSources USUAL = new BandSources(false, false, Spectrum.flat(0), 1, 1);

    void check(Problem problem) {
        Require.that(
                !problem.usesDefaultSource()
                        && problem.getBoundaryData() == null
                        && problem.getWaves().stream().allMatch(wave -> wave.getPosition() != null),
                "bands need line or point sources, or lanes, and take no plane wave or boundary data");
        Require.that(problem.getNodes() == 0, "no fixed number of nodes suits every frequency: leave it automatic");
        Require.that(problem.hasLanes() || !exact, "only lanes have an exact form, and there is none");
    }

    /** In each band: that of each lane, or else the one of all the sources. */
    List<List<Double>> levels(Problem problem, List<Band> bands) {
        return problem.hasLanes()
                ? problem.getWaves().stream().map(lane -> lane.powersIn(bands)).toList()
                : List.of(spectrum.levelsIn(bands));
    }

    /** Lanes have some shares of their whole power. */
    MeanEnergy.Question question(Problem problem, List<Double> shares, Places places, BandAccuracy accuracy) {
        check(problem);
        Lanes lanes = new Lanes(shares, metres, places);
        return new MeanEnergy.Question(problem, (asked, solver) -> {
            if (asked.hasLanes()) {
                return exact
                        ? lanes.exactly(
                                problem,
                                new BandAccuracy(
                                        SolveAccuracy.FOR_SOLVES * accuracy.decibels(), 0, accuracy.statistical()))
                        : lanes.byPlaneProblem(asked, solver);
            }
            double factor = Math.pow(asked.referenceAmplitude(reference), -2);
            List<Solution> solutions = independent ? solver.solveEach(asked, 0) : List.of(solver.solveAny(asked));
            return Reception.of(
                    solutions.stream()
                            .map(each -> new Reception.Weighted(each, place -> factor))
                            .toList(),
                    places);
        });
    }
}
