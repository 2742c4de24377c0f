package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic

/** A function of typed or loaded text, held in a variable so that later text can call it. */
@CompileStatic
class KeptFunction extends Closure<Object> {
    final String name

    KeptFunction(Script script, String name) {
        super(script, script)
        this.name = name
    }

    /** Groovy's own method closure would find itself again in the variable, without end, if the arguments do not fit. */
    Object doCall(Object... arguments) {
        Object[] given = arguments == null ? [null].toArray() : arguments
        MetaMethod method = ((Script) owner).metaClass.getMetaMethod(name, given)
        if (method == null) {
            throw new MissingMethodException(name, owner.getClass(), given)
        }
        return method.doMethodInvoke(owner, given)
    }
}
