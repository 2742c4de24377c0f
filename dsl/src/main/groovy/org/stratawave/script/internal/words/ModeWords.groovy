package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.Medium
import org.stratawave.Mode
import org.stratawave.Problem
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.session.Session

/** The words that search for the modes of a cavity or of the medium. */
@CompileStatic
class ModeWords {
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

    static Object guidedModes(Script script) {
        Medium medium = sessionOf(script).setup.walledMedium()
        sessionOf(script).requireComputing()
        return medium.guidedModes()
    }

    static Object getGuidedModes(Script script) { guidedModes(script) }
}
