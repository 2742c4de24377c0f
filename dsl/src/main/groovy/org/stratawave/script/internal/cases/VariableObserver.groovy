package org.stratawave.script.internal.cases

import groovy.transform.CompileStatic
import org.stratawave.script.internal.fingerprint.Fingerprint
import org.stratawave.script.internal.session.Input
import org.stratawave.script.internal.session.Session

/** Hashes the script's values that cases turn out to read, though their code does not name them. */
@CompileStatic
class VariableObserver {
    private final Session script
    private final Set<String> parameters
    private final Map<Input, Tuple2<String, Set<String>>> known = [:]

    VariableObserver(Session script, Set<String> parameters) {
        this.script = script
        this.parameters = parameters
    }

    /** The state of an input, as a session finds it. What cannot be seen into is noted there. */
    String state(Input input, Session session) {
        if (!(input.kind() in [Input.InputKind.VARIABLE, Input.InputKind.PARAMETER])) {
            return input.state(session)
        }
        Tuple2<String, Set<String>> found = look(input)
        found.v2.each { String what -> session.inputs.note(Input.InputKind.UNSEEN, what) }
        return found.v1
    }

    private synchronized Tuple2<String, Set<String>> look(Input input) {
        if (!known.containsKey(input)) {
            Map<String, Object> values = new TreeMap<>(
                    input.kind() == Input.InputKind.VARIABLE ? script.variables : script.host.parameters.given)
            if (input.kind() == Input.InputKind.PARAMETER) {
                values.putAll(script.host.parameters.typed)
            }
            boolean all = input.name() == Input.ALL
            Fingerprint own = new Fingerprint(script, parameters)
            String hash = all || values.containsKey(input.name())
                    ? own.whole(input.description(), all ? values : values.get(input.name()))
                    : Input.MISSING
            known[input] = new Tuple2<>(hash, own.unseen)
        }
        return known[input]
    }
}
