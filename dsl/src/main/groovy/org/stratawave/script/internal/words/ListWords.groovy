package org.stratawave.script.internal.words

import groovy.transform.CompileStatic
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.arithmetic.Arithmetic
import org.stratawave.script.internal.arithmetic.Elementwise

/** The words for arithmetic on lists. */
@CompileStatic
class ListWords {
    /** Of several lists or grids, element by element; or of the elements of one list. */
    static Object sum(Object... terms) {
        List<Object> all = terms.length == 1 ? Values.list(terms[0], 'a single argument') : terms.toList()
        return all ? all.inject { Object a, Object b -> Elementwise.ofPair(a, b, Arithmetic::plus) } : 0
    }
}
