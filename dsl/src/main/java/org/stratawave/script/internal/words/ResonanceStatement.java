package org.stratawave.script.internal.words;

import org.jspecify.annotations.Nullable;
import org.stratawave.Problem;
import org.stratawave.ResonanceAnalysis;
import org.stratawave.Resonances;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.FrequencyChecks;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Units;

/** The word resonances. */
public final class ResonanceStatement {
    private ResonanceStatement() {}

    /** They are frequencies in acoustics, wavelengths in optics, and otherwise energies. */
    public static Resonances run(Session session, Options options, @Nullable Object range) {
        Interval ends = Values.interval(range, "the range of the resonances");
        double leastQ = options.has("leastQ") ? Values.positive(options.number("leastQ"), "leastQ") : 0;
        Setup setup = session.setup;
        Units.Physics kind = setup.medium().units().kind();
        boolean ofEnergy = kind != Units.Physics.ACOUSTICS && kind != Units.Physics.OPTICS;
        if (!ofEnergy) {
            FrequencyChecks.requireAnalytic(setup);
        }
        Problem geometry = setup.geometry();
        // A penetrable body's k² is known only beside the energy that it was given with.
        Problem problem = geometry.getBodies().stream()
                        .anyMatch(body -> body.getBoundary().isPenetrable())
                ? setup.problem()
                : geometry;
        session.review();
        session.requireComputing();
        ResonanceAnalysis analysis = ofEnergy
                ? ResonanceAnalysis.ofEnergy(problem)
                : kind == Units.Physics.OPTICS
                        ? ResonanceAnalysis.ofWavelength(
                                wavelength -> setup.medium(setup.medium().atWavelength(wavelength))
                                        .problem())
                        : ResonanceAnalysis.ofFrequency(
                                frequency -> setup.at(frequency).problem());
        Resonances found = (leastQ > 0 ? analysis.leastQ(leastQ) : analysis).between(ends.first(), ends.last());
        session.say("found " + found.size() + (found.size() == 1 ? " resonance" : " resonances") + " with Q above "
                + (long) found.getLeastQ());
        found.getWarnings().forEach(session::warn);
        return found;
    }
}
