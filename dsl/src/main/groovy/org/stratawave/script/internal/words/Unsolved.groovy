package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import org.stratawave.script.internal.session.EarlyStop

/** What solve gives while a script is only checked. Any use of it ends the check. */
@CompileStatic
class Unsolved {
    Object propertyMissing(String name) {
        throw new EarlyStop("it needs the solution's ${name}")
    }

    Object methodMissing(String name, Object arguments) {
        throw new EarlyStop("it needs the solution's ${name}${arguments ? '(…)' : '()'}")
    }
}
