package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import org.codehaus.groovy.runtime.ScriptBytecodeAdapter
import org.stratawave.script.internal.argument.Values
import org.stratawave.value.Complex

/** What a script's comparisons are compiled to. Groovy would put NaN above every number, and −0 below 0. */
@CompileStatic
class Comparison {
    private static boolean areReal(Object a, Object b) {
        return Number.isInstance(a) && Number.isInstance(b) && (Double.isInstance(a) || Double.isInstance(b))
    }

    private static double real(Object number) { ((Number) number).doubleValue() }

    static boolean less(Object a, Object b) { areReal(a, b) ? real(a) < real(b) : ScriptBytecodeAdapter.compareLessThan(a, b) }

    static boolean atMost(Object a, Object b) { areReal(a, b) ? real(a) <= real(b) : ScriptBytecodeAdapter.compareLessThanEqual(a, b) }

    static boolean greater(Object a, Object b) { areReal(a, b) ? less(b, a) : ScriptBytecodeAdapter.compareGreaterThan(a, b) }

    static boolean atLeast(Object a, Object b) { areReal(a, b) ? atMost(b, a) : ScriptBytecodeAdapter.compareGreaterThanEqual(a, b) }

    static boolean equal(Object a, Object b) {
        if (areReal(a, b)) {
            return atMost(a, b) && atMost(b, a)
        }
        if (Complex.isInstance(a) ? Complex.isInstance(b) || Number.isInstance(b) : Number.isInstance(a) && Complex.isInstance(b)) {
            Complex z = Values.complex(a, '')
            Complex w = Values.complex(b, '')
            return equal(z.re(), w.re()) && equal(z.im(), w.im())
        }
        return ScriptBytecodeAdapter.compareEqual(a, b)
    }

    static boolean unequal(Object a, Object b) { !equal(a, b) }
}
