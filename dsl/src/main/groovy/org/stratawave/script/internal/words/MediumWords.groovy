package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import java.util.function.UnaryOperator
import org.stratawave.Medium
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.output.View
import org.stratawave.script.internal.session.ScriptFiles
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.MediumDescription
import org.stratawave.script.internal.setup.ProfileStatements
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.WaterOptions
import org.stratawave.value.Complex

/** The words that describe the medium. */
@CompileStatic
class MediumWords {
    private static void describe(Script script, UnaryOperator<MediumDescription> step) {
        sessionOf(script).change((Setup setup) -> setup.medium(step.apply(setup.medium())))
    }

    private static double finite(Object value, String name) {
        if (!Double.isFinite(number(value, name))) {
            throw Values.mistake(name, 'a finite number', value)
        }
        return number(value, name)
    }

    private static Complex energyOf(Object value) {
        if (value instanceof Complex) {
            // It refuses gain.
            Medium.of((Complex) value, 1)
            return (Complex) value
        }
        return Complex.of(finite(value, 'the energy'))
    }

    static void energy(Script script, Object value) { describe(script, (MediumDescription old) -> old.withEnergy(energyOf(value))) }

    static void gradient(Script script, Object value) {
        describe(script, (MediumDescription old) -> old.withGradient(finite(value, 'the gradient')))
    }

    static void acoustics(Script script, Map options) {
        Session session = sessionOf(script)
        describe(script, (MediumDescription old) -> GridFileOptions.acoustics(session, old, options))
    }

    static void optics(Script script, Map options) {
        Session session = sessionOf(script)
        ScriptFiles files = new ScriptFiles(session)
        Options read = new Options('optics', IndexOptions.withMaterials(session, options, false))
        describe(script, (MediumDescription old) -> ProfileStatements.optics(old, read, files::profile))
    }

    static void quantum(Script script, Map options) {
        describe(script, (MediumDescription old) -> ProfileStatements.quantum(old, new Options('quantum', options)))
    }

    static void profile(Script script, Map options, Object given) {
        ScriptFiles files = new ScriptFiles(sessionOf(script))
        Options named = new Options('profile', options)
        describe(script, (MediumDescription old) -> ProfileStatements.profile(old, named, given, files::profile))
    }

    static void profile(Script script, Object given) {
        profile(script, given instanceof Map ? (Map) given : [:], given instanceof Map ? null : given)
    }

    static Object getProfile() { View.PROFILE }

    static void seabed(Script script, Map options = [:], Object... name) {
        LayerStatements.seabed(sessionOf(script), new Options('seabed', options), name.toList())
    }

    static void sediment(Script script, Map options = [:], Object... name) {
        LayerStatements.sediment(sessionOf(script), new Options('sediment', options), name.toList())
    }

    static void ice(Script script, Map options) {
        LayerStatements.ice(sessionOf(script), new Options('ice', options))
    }

    static Object environment(Script script, Map options = [:], Object file) {
        EnvironmentStatement.run(sessionOf(script), file.toString(), new Options('environment', options))
    }

    static Object soundSpeed(Map options) {
        WaterOptions.soundSpeed(new Options('soundSpeed', options))
    }

    static Object seawater(Map options = [:]) {
        WaterOptions.absorption(new Options('seawater', options))
    }

    static Object getSeawater() { seawater() }
}
