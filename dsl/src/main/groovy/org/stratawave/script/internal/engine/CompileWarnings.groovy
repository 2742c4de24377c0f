package org.stratawave.script.internal.engine

import groovy.transform.CompileStatic
import org.stratawave.script.internal.compile.Compilation
import org.stratawave.script.internal.compile.Compilation.TextKind
import org.stratawave.script.internal.compile.IdleCode
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.syntax.ScriptError

/** Gives the warnings that compiling finds. Whether a variable is read may be known only once all is loaded. */
@CompileStatic
class CompileWarnings {
    /** Whether a program will take the script's variables as its results, so that they need not be read here. */
    boolean variablesAreResults

    private final Map<String, ScriptError> unread = [:]
    private final Set<String> read = []
    private final Set<String> given = []
    private boolean typing

    synchronized void take(Compilation compilation, TextKind kind, Session session) {
        IdleCode idle = compilation.idle
        idle.warnings.each { ScriptError warning -> give(warning, session) }
        read.addAll(compilation.names.read + compilation.names.members)
        // At the prompt, any variable may be meant for the next entry.
        typing |= kind == TextKind.TYPED
        unread.putAll(idle.unlessRead.findAll { String name, ScriptError warning ->
            typing ? name == 'boundary' : !variablesAreResults || name in idle.conditions
        })
        if (kind != TextKind.LOADED && !compilation.names.loads) {
            finish(session)
        }
    }

    /** No more text will come that could read the variables. */
    synchronized void finish(Session session) {
        unread.each { String name, ScriptError warning ->
            if (!(name in read || 'binding' in read)) {
                give(warning, session)
            }
        }
        unread.clear()
    }

    /** Once, though every case of a study may load the same file. */
    private void give(ScriptError warning, Session session) {
        if (given.add(warning.message) || typing) {
            session.warn(warning.message)
        }
    }
}
