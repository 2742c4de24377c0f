package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import org.codehaus.groovy.runtime.InvokerHelper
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
}
