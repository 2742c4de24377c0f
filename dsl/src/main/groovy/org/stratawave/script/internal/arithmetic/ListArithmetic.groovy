package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import java.util.function.BinaryOperator
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.output.GridValues
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.table.Series
import org.stratawave.value.Complex

/**
 * The operators on lists and grids. They are elementwise on those that the language gives, and on a script's own lists wherever
 * Groovy has no meaning for them. Only + between two lists joins them.
 */
@CompileStatic
class ListArithmetic {
    /** A loop may go on lengthening these without a warning. */
    private static final RecentLists JOINED = new RecentLists()

    /** Plain lists that look like the language's own. */
    private static final RecentLists COLLECTED = new RecentLists()

    /** What collect and *. are compiled to pass their result through. */
    static <T> T collected(T result) {
        if (result instanceof List && ((List) result).size() > 1 && isInexact(((List) result).first())) {
            COLLECTED.add(result)
        }
        return result
    }

    private static boolean isInexact(Object value) {
        value instanceof Double || value instanceof Complex
    }

    /** Null if Groovy's own method is to be used. */
    static Object of(Object a, String method, Object b, BinaryOperator<Object> operator) {
        if (a instanceof CharSequence || b instanceof CharSequence) {
            return null
        }
        if (GridValues.isLike(a) || GridValues.isLike(b)) {
            return Elementwise.ofPair(a, b, operator)
        }
        if (!Series.isLike(a) && !Series.isLike(b)) {
            return ofPlain(a, method, b, operator)
        }
        return method == 'plus' && Values.isList(a) && Values.isList(b) ? joined(a, b) : Elementwise.ofPair(a, b, operator)
    }

    private static boolean isNumber(Object value) { value instanceof Number || value instanceof Complex }

    private static boolean areNumbers(Object value) { Values.isList(value) && Values.list(value, 'the list').every { isNumber(it) } }

    private static Object ofPlain(Object a, String method, Object b, BinaryOperator<Object> operator) {
        if (!(Values.isList(a) || Values.isList(b)) || ![a, b].every { isNumber(it) || areNumbers(it) }) {
            return null
        }
        boolean repeats = method == 'multiply' && a instanceof Collection && b instanceof Number
        boolean meaningless = repeats
                ? ((Number) b).doubleValue() != Math.rint(((Number) b).doubleValue())
                : isNumber(a) || !InvokerHelper.getMetaClass(a).respondsTo(a, method, [b] as Object[])
        if (meaningless) {
            return Elementwise.ofPair(a, b, operator)
        }
        if (method == 'minus' && a instanceof List && !(a instanceof Range)) {
            warnIfNothingIsRemoved((List) a, b)
        } else if (isNumber(b) && COLLECTED.contains(a)) {
            Session.active()?.warnOnce(repeats
                    ? '* has repeated a list that collect or *. made. To multiply its elements put the number first, as in 2*a'
                    : '+ has appended to a list that collect or *. made. To add to its elements put the number first, as in 3 + a;' +
                            ' to append with no warning, [*a, 3]')
        }
        return null
    }

    private static void warnIfNothingIsRemoved(List list, Object other) {
        List<Object> taken = isNumber(other) ? [other] : Values.list(other, 'the list')
        boolean computed = list && list.every { isInexact(it) }
        if (computed && (isNumber(other) || taken.size() == list.size()) && list.disjoint(taken)) {
            Session.active()?.warnOnce('- removes elements from a list that the script made itself, and here it removed none. To subtract,'
                    + ' write sum(a, -b)')
        }
    }

    private static Object joined(Object a, Object b) {
        List<Object> left = Values.list(a, 'the list')
        List<Object> right = Values.list(b, 'the list')
        boolean lengthened = JOINED.contains(a) || JOINED.contains(b)
        if (left && left.size() == right.size() && !lengthened && areNumbers(left) && areNumbers(right)) {
            Session.active()?.warnOnce('+ has joined two lists of the same length. To pair their elements and add them write sum(a, b);'
                    + ' to join two lists with no warning, [*a, *b]')
        }
        // A script's own list stays plain, so that + goes on appending to it.
        Object result = Series.isLike(a) ? new Series([*left, *right], true) : InvokerHelper.invokeMethod(a, 'plus', [right] as Object[])
        JOINED.add(result)
        return result
    }
}
