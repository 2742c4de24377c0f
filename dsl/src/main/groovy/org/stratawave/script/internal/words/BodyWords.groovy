package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.setup.BodyStatements
import org.stratawave.script.internal.setup.Setup

/** The words that place bodies. */
@CompileStatic
class BodyWords {
    static void obstacle(Script script, Map options, Object shape) {
        sessionOf(script).change((Setup setup) -> BodyStatements.obstacle(setup, shape, new Options('obstacle', options)))
    }

    static void cavity(Script script, Map options, Object shape) {
        sessionOf(script).change((Setup setup) -> BodyStatements.cavity(setup, shape, new Options('cavity', options)))
    }
}
