package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import java.util.function.Function
import org.stratawave.script.internal.session.Input
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.Study
import org.stratawave.script.internal.table.Table

/** A script's variables. They are those of the case that the thread is running, if it is running one. */
@CompileStatic
class SessionBinding extends Binding {
    /** What the words need of the engine. */
    static interface Services {
        Object load(String file)

        /** A failure in one line, with its place in the script. It throws what must not be caught. */
        String describe(Throwable failure)
    }

    private final Session root
    private final Function<Study, Table> studies
    private final Services services

    SessionBinding(Session root, Function<Study, Table> studies, Services services) {
        this.root = root
        this.studies = studies
        this.services = services
    }

    static Session sessionOf(Script script) { ((SessionBinding) script.binding).session() }

    Session session() {
        Session active = Session.active()
        return active != null && active.host.is(root.host) ? active : root
    }

    Function<Study, Table> studies() { studies }

    Services services() { services }

    @Override
    Object getVariable(String name) {
        if (!hasVariable(name)) {
            throw new MissingPropertyException(name, Script)
        }
        return session().variables.get(name)
    }

    @Override
    void setVariable(String name, Object value) { session().variables.put(name, value) }

    @Override
    void removeVariable(String name) { session().variables.remove(name) }

    @Override
    boolean hasVariable(String name) {
        Session session = session()
        session.inputs.note(Input.InputKind.VARIABLE, name)
        return session.variables.containsKey(name)
    }

    @Override
    Map getVariables() {
        Session session = session()
        return session.inCase() ? new WatchedMap(session.variables, session.inputs, Input.InputKind.VARIABLE) : session.variables
    }
}
