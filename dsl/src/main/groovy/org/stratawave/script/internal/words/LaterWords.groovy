package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import java.util.function.UnaryOperator
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.MatrixKind
import org.stratawave.Medium
import org.stratawave.Wave
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.bands.BandStudy
import org.stratawave.script.internal.columns.NumberColumns
import org.stratawave.script.internal.file.TextFile
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.ocean.Environment
import org.stratawave.script.internal.output.View
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Damping
import org.stratawave.script.internal.setup.Lining
import org.stratawave.script.internal.setup.MediumDescription
import org.stratawave.script.internal.setup.ProfileStatements
import org.stratawave.script.internal.setup.Seabed
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Walls
import org.stratawave.script.internal.syntax.Words

/**
 * The home of the words that came after release 0.1, as methods and getters like the others. A script does not inherit
 * them: it comes here only for a name that it lacks, so its own variables and functions win, whatever their types.
 */
@CompileStatic
class LaterWords {
    /** The script that uses the word. */
    final Script script

    LaterWords(Script script) {
        this.script = script
    }

    static Object call(Script script, String name, Object[] arguments) {
        LaterWords words = new LaterWords(script)
        boolean free = Words.isLater(name) && !script.metaClass.respondsTo(script, name)
        if (!free || !words.metaClass.respondsTo(words, name, arguments)) {
            throw new MissingMethodException(name, script.getClass(), arguments)
        }
        return InvokerHelper.invokeMethod(words, name, arguments)
    }

    static Object read(Script script, String name) {
        LaterWords words = new LaterWords(script)
        if (!Words.isLaterAlone(name) || !words.metaClass.hasProperty(words, name)) {
            throw new MissingPropertyException(name, script.getClass())
        }
        return InvokerHelper.getProperty(words, name)
    }

    private Session session() { SessionBinding.sessionOf(script) }

    private Object changeWalls(UnaryOperator<Walls> step) {
        return ProblemWords.change(script, (Setup setup) -> setup.walls(step.apply(setup.walls())))
    }

    Object ground(Map options = [:], Object condition) {
        return changeWalls((Walls walls) -> walls.ground(condition, new Options('ground', options)))
    }

    Object surface(Map options = [:], Object condition) {
        return changeWalls((Walls walls) -> walls.surface(condition, new Options('surface', options)))
    }

    Object terrain(Map options = [:], Object... corners) {
        return changeWalls((Walls walls) -> walls.terrain(
                TerrainStatement.of(session(), corners.toList(), new Options('terrain', options))))
    }

    Object pointSource(Map options = [:], Object... place) {
        Object given = place.length == 1 ? place[0] : place.toList()
        double[] at = Values.triple(given, 'the position of a point source, as in pointSource 0, 2, 0,')
        return ProblemWords.add(script, Wave.pointSource(at[0], at[1], at[2]), new Options('pointSource', options))
    }

    Object porous(Map options) { UnitWarnings.checked(session(), Lining.PorousLining.of(new Options('porous', options))) }

    Object insertionLoss(Object... at) { LossStatements.insertion(session(), at.toList()) }

    Object getInsertionLoss() { View.INSERTION_LOSS }

    Object getTransmissionLoss() { View.TRANSMISSION_LOSS }

    Object profile(Map options, Object given) {
        Session own = session()
        Options named = new Options('profile', options)
        return ProblemWords.describe(script, (MediumDescription old) -> ProfileStatements.scaled(old, named, given, own::profileFile))
    }

    Object profile(Object given) { given instanceof Map ? profile((Map) given, null) : profile([:], given) }

    Object getProfile() { View.PROFILE }

    Object seabed(Map options) {
        Seabed bed = UnitWarnings.checked(session(), Seabed.of(new Options('seabed', options)))
        return ProblemWords.describe(script, (MediumDescription old) -> old.withSeabed(bed))
    }

    Object air(Map options = [:]) { UnitWarnings.checked(session(), Damping.Air.of(new Options('air', options))) }

    Object getAir() { air() }

    Object environment(Object file) {
        Session own = session()
        String name = file.toString()
        String text = TextFile.decode(own.read(name, NumberColumns.MOST_BYTES), name)
        Environment sea = Environment.read(text, name, own::warn)
        return ProblemWords.change(script, (Setup setup) -> setup.environment(sea, Environment.tuned(text, name)))
    }

    Object bands(Map options, Object... given) {
        SessionBinding binding = (SessionBinding) script.binding
        Session own = session()
        if (own.inCase()) {
            throw new IllegalArgumentException('bands are a study, and cannot run inside another: use a loop, with a file for each round')
        } else if (given.length == 0 || given[0] instanceof View) {
            throw new IllegalArgumentException("bands needs a file for its results first, as in bands('barrier.csv', insertionLoss, …)")
        } else if (given.length > 1 && given.toList().tail() != [View.INSERTION_LOSS]) {
            throw Values.mistake('what follows the file', 'insertionLoss, or nothing for levels or transmission loss', given.last())
        }
        BandStudy study = new BandStudy(own, given.length > 1, new Options('bands', options),
                // No line of the script is running in a band's thread.
                (Throwable failure) -> binding.services().describe(failure).replaceFirst(/^line -?\d+: /, ''))
        return study.run(given[0].toString(), binding.studies(), (Object value) -> new Fingerprint(own, [] as Set).whole('bands', value))
    }

    Object getDense() { MatrixKind.DENSE }

    Object getCompressed() { MatrixKind.COMPRESSED }

    Object guidedModes() {
        Medium medium = session().setup.walledMedium()
        session().requireComputing()
        return medium.guidedModes()
    }

    Object getGuidedModes() { guidedModes() }
}
