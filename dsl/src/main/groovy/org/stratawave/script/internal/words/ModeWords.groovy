package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.GuidedMode
import org.stratawave.Medium
import org.stratawave.Mode
import org.stratawave.Problem
import org.stratawave.internal.access.CoreAccess
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Units

/** The words that search for the modes of a cavity or of the medium. */
@CompileStatic
class ModeWords {

    /** In metres a second. */
    private static final double LIGHT = 299_792_458

    static Object modes(Script script, Object range) {
        Session session = sessionOf(script)
        Interval ends = Values.interval(range, 'the energies')
        Problem problem = session.setup.geometry()
        // A range below every mode makes the checks, and no search.
        problem.modes(-Double.MAX_VALUE / 4, -Double.MAX_VALUE / 4)
        session.requireComputing()
        List<Mode> modes = problem.modes(ends.first(), ends.last())
        session.say("found ${modes.size()} modes")
        return modes
    }

    static Object resonances(Script script, Map options = [:], Object range) {
        return ResonanceStatement.run(sessionOf(script), new Options('resonances', options), range)
    }

    static Object guidedModes(Script script, Map options = [:]) {
        Setup setup = sessionOf(script).setup
        double leaky = new Options('guidedModes', options).number('leaky', 0)
        Medium medium = setup.walledMedium()
        sessionOf(script).review()
        sessionOf(script).requireComputing()
        Units units = setup.medium().units()
        // With the unit of length in the frequency, speeds are in metres a second.
        if (units.kind() == Units.Physics.OPTICS) {
            // Speeds would leave out the dispersion of a table of n and k.
            return units.tabulated() ? medium.guidedModes(leaky) : withFixedSpeeds(medium, LIGHT / units.tone(), leaky)
        } else if (units.kind() != Units.Physics.ACOUSTICS) {
            return medium.guidedModes(leaky)
        }
        double own = units.tone() * units.metres()
        return setup.medium().sound().present
            ? GuidedMode.of((double other) -> other == own ? medium : setup.at(other / units.metres()).walledMedium(), own, leaky)
            : withFixedSpeeds(medium, own, leaky)
    }

    /** For a medium whose k² goes as the square of the frequency, and whose walls stay as they are. */
    private static List<GuidedMode> withFixedSpeeds(Medium medium, double frequency, double leaky) {
        return GuidedMode.of(
                (double other) -> other == frequency ? medium : CoreAccess.CORE.scaled(medium, Math.pow(other / frequency, 2)),
                frequency, leaky)
    }

    static Object getGuidedModes(Script script) { guidedModes(script) }
}
