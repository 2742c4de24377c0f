package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import org.stratawave.script.internal.session.Input
import org.stratawave.script.internal.session.Inputs

/** A view of the variables or the environment, which notes the names that a case looks up. */
@CompileStatic
class WatchedMap extends AbstractMap<Object, Object> {
    private final Map entries
    private final Inputs inputs
    private final Input.InputKind kind

    WatchedMap(Map entries, Inputs inputs, Input.InputKind kind) {
        this.entries = entries
        this.inputs = inputs
        this.kind = kind
    }

    @Override
    boolean containsKey(Object name) {
        inputs.note(kind, String.valueOf(name))
        return entries.containsKey(name)
    }

    @Override
    Object get(Object name) { containsKey(name) ? entries.get(name) : null }

    @Override
    Object put(Object name, Object value) { entries.put(name, value) }

    @Override
    Set<Map.Entry<Object, Object>> entrySet() {
        inputs.note(kind, Input.ALL)
        return entries.entrySet()
    }
}
