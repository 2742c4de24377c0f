package org.stratawave.script.internal.words

import static org.stratawave.script.internal.argument.Values.number
import static org.stratawave.script.internal.runtime.SessionBinding.sessionOf

import groovy.transform.CompileStatic
import org.stratawave.MatrixKind
import org.stratawave.Method
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.setup.Setup
import org.stratawave.script.internal.setup.Slip

/** The words for the accuracy and the method. */
@CompileStatic
class SolverWords {
    static void tolerance(Script script, Object value) {
        sessionOf(script).change((Setup setup) -> setup.tolerance(number(value, 'the tolerance')))
    }

    static void nodes(Script script, Object count) {
        int fixed = count == Method.AUTOMATIC ? 0 : Values.whole(count, 'the number of nodes', 20, Integer.MAX_VALUE)
        sessionOf(script).change((Setup setup) -> setup.nodes(fixed))
    }

    static void solver(Script script, Object method) {
        Map<String, Object> named = Map.<String, Object> of(
                'lu', Method.LU, 'gmres', Method.GMRES, 'dense', MatrixKind.DENSE, 'compressed', MatrixKind.COMPRESSED)
        Object chosen = method instanceof CharSequence ? named[method.toString()] : method
        if (chosen instanceof MatrixKind) {
            sessionOf(script).change((Setup setup) -> setup.matrix((MatrixKind) chosen))
        } else if (chosen instanceof Method) {
            sessionOf(script).change((Setup setup) ->
                    (chosen == Method.AUTOMATIC ? setup.matrix(MatrixKind.AUTOMATIC) : setup).method((Method) chosen))
        } else {
            throw Values.mistake('the solver', 'lu, gmres, dense, compressed or auto', method)
        }
    }

    static void intended(Script script, Object... slips) {
        slips.each { Object slip -> sessionOf(script).change((Setup setup) -> setup.intending(Slip.named(slip))) }
    }

    static Object getLu() { Method.LU }

    static Object getGmres() { Method.GMRES }

    static Object getDense() { MatrixKind.DENSE }

    static Object getCompressed() { MatrixKind.COMPRESSED }

    static Object getAuto() { Method.AUTOMATIC }
}
