package org.stratawave.script.internal.study;

import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.syntax.ScriptText;
import org.stratawave.script.internal.table.Table;

/** Runs scripts. The engine is written in Groovy and compiled after this code, so it is found as a service. */
public interface Interpreter {
    static Interpreter find() {
        return ServiceLoader.load(Interpreter.class, Interpreter.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** Gives the value of the last statement. A failure is thrown as a ScriptError. */
    @Nullable
    Object run(ScriptText script, Session session, Function<Study, Table> studies);
}
