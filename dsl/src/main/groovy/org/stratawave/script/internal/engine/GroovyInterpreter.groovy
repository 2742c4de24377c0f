package org.stratawave.script.internal.engine

import groovy.transform.CompileStatic
import java.util.function.Function
import org.stratawave.script.internal.compile.Compilation
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.Interpreter
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.syntax.ScriptText
import org.stratawave.script.internal.table.Table

/** The engine, as the Java side finds it. */
@CompileStatic
class GroovyInterpreter implements Interpreter {
    @Override
    Object run(ScriptText script, Session session, Function<Study, Table> studies) {
        Engine engine = new Engine(session, studies)
        engine.warnings.variablesAreResults = true
        return engine.run(script, Compilation.TextKind.FILE)
    }
}
