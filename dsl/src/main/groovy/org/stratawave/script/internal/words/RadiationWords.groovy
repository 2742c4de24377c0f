package org.stratawave.script.internal.words

import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.output.View

/** The words for what waves do far away: far fields, cross-sections, reflection by layers, and the power in guided modes. */
@CompileStatic
class RadiationWords {
    static Object farField(Script script, Map options = [:], Object angles) {
        return RadiationStatements.farField(sessionOf(script), new Options('farField', options), angles)
    }

    static Object getFarField() { View.FAR_FIELD }

    static Object crossSection(Script script) { sessionOf(script).solution().crossSections() }

    static Object getCrossSection(Script script) { crossSection(script) }

    static Object modePowers(Script script) { RadiationStatements.modePowers(sessionOf(script)) }

    static Object getModePowers(Script script) { modePowers(script) }

    static Object reflection(Script script, Object angles) { RadiationStatements.reflection(sessionOf(script), angles) }
}
