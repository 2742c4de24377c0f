package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.BodyStatements
import org.stratawave.script.internal.setup.Setup

/** The words that place bodies. */
@CompileStatic
class BodyWords {
    static void obstacle(Script script, Map options, Object shape) {
        Session session = sessionOf(script)
        Options named = UnitWarnings.withAngle(session, new Options('obstacle', options), 'rotate')
        Setup before = session.setup
        session.change((Setup setup) -> BodyStatements.obstacle(setup, shape, named, session.host.origins, session.placements))
        BodyStatements.name(named).ifPresent((String name) -> session.replacements.noteBody(before, name))
    }

    static void remove(Script script, Object... names) {
        sessionOf(script).change((Setup setup) -> BodyStatements.remove(setup, names.toList().flatten()))
    }

    static void cavity(Script script, Map options, Object shape) {
        Session session = sessionOf(script)
        Options named = UnitWarnings.withAngle(session, new Options('cavity', options), 'rotate')
        session.change((Setup setup) -> BodyStatements.cavity(setup, shape, named, session.host.origins))
    }
}
