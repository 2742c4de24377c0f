package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import java.util.function.UnaryOperator
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.output.View
import org.stratawave.script.internal.runtime.SessionBinding
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.setup.Lining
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
        if (!Words.isLater(name) || !words.metaClass.hasProperty(words, name)) {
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
        return changeWalls((Walls walls) -> walls.terrain(Terrain.of(session(), corners.toList(), new Options('terrain', options))))
    }

    Object porous(Map options) { Lining.Porous.of(new Options('porous', options)) }

    Object insertionLoss(Object... at) { Losses.insertion(session(), at.toList()) }

    Object getInsertionLoss() { View.INSERTION_LOSS }
}
