package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.Shape
import org.stratawave.script.internal.argument.Options
import org.stratawave.script.internal.argument.Values

/** The words for bodies of revolution. */
@CompileStatic
class RevolvedWords {
    static Object sphere(Object radius) { Shape.sphere(number(radius, 'the radius')) }

    static Object revolved(Object... given) {
        Object section = given.length == 1 ? given[0] : given
        if (section instanceof Shape) {
            return ((Shape) section).revolved()
        } else if (section instanceof List && ((List) section) && ((List) section).every { it instanceof Shape }) {
            return ((List<Shape>) section).collect { Shape each -> each.revolved() }
        }
        return Shape.revolved(Values.points(section, 'the corners, each a radius and a height,'))
    }

    static Object targetStrength(Script script, Map options = [:]) {
        return TargetStrengthStatement.of(sessionOf(script), new Options('targetStrength', options))
    }

    static Object getTargetStrength(Script script) { targetStrength(script) }
}
