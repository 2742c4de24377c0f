package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.table.Series

/**
 * What calls of Groovy's arithmetic methods are compiled to, so that they agree with the operators. Groovy's own keep
 * ten places of a quotient, overflow in a sum, and lose the end of 0..0.3. Other receivers keep their own methods.
 */
@CompileStatic
class NumberMethods {
    static final Set<String> NAMES = ['plus', 'minus', 'multiply', 'div', 'sum', 'average', 'step', 'by', *ListCalls.NAMES] as Set<String>

    static Object on(Object receiver, String method, List<Object> arguments) {
        if (method in ListCalls.NAMES) {
            return ListCalls.on(receiver, method, arguments)
        }
        Closure action = arguments && arguments.last() instanceof Closure ? (Closure) arguments.last() : null
        List<Object> given = action == null ? arguments : arguments.dropRight(1)
        if (method in ['sum', 'average'] && given.size() <= (method == 'sum' ? 1 : 0) && isSequence(receiver, method)) {
            List<Object> items = receiver instanceof Iterator ? receiver.toList() : Values.list(receiver, 'the list')
            List<Object> terms = given + (action == null ? items : items.collect(action))
            if (terms) {
                Object sum = terms.inject { Object a, Object b -> Arithmetic.plus(a, b) }
                return method == 'sum' ? sum : Arithmetic.divide(sum, terms.size())
            }
        }
        List<Double> steps = method in ['step', 'by'] ? steps(receiver, given) : null
        if (steps != null) {
            return action == null ? new Series(steps) : steps.each(action)
        }
        Object result = action == null && given.size() == 1 ? operator(receiver, method, given[0]) : null
        return result != null ? result : InvokerHelper.invokeMethod(receiver, method, arguments.toArray())
    }

    /** For ?. */
    static Object unlessNull(Object receiver, String method, List<Object> arguments) {
        return receiver == null ? null : on(receiver, method, arguments)
    }

    /** For *. */
    static Object onEach(Object receivers, String method, List<Object> arguments) {
        return receivers == null ? null : InvokerHelper.asIterator(receivers).collect { Object each -> unlessNull(each, method, arguments) }
    }

    /** Not one that has such a method of its own. */
    private static boolean isSequence(Object value, String method) {
        return (Values.isList(value) || value instanceof Iterator)
                && (value.getClass().classLoader == null || !value.getClass().methods.any { it.name == method })
    }

    /** Null if Groovy's method is right as it is. */
    private static Object operator(Object a, String method, Object b) {
        if (method == 'div' && a instanceof Number && b instanceof Number) {
            return Arithmetic.divide(a, b)
        }
        if (!Arithmetic.isWhole(a) || !Arithmetic.isWhole(b)) {
            return null
        }
        switch (method) {
            case 'plus': return Arithmetic.plus(a, b)
            case 'minus': return Arithmetic.minus(a, b)
            case 'multiply': return Arithmetic.times(a, b)
            default: return null
        }
    }

    /** Null unless the steps are real. */
    private static List<Double> steps(Object receiver, List<Object> given) {
        if (Range.isInstance(receiver) && given.size() == 1 && Double.isInstance(given[0])) {
            return Spacing.stepped(Values.interval(receiver, 'the range'), (double) given[0])
        }
        if (Number.isInstance(receiver) && given.size() == 2 && (given + receiver).any { it instanceof Double }) {
            double[] numbers = Values.numbers([receiver] + given, 'the steps')
            return Spacing.stepped(new Interval(numbers[0], numbers[1], Interval.Open.LAST), Math.abs(numbers[2]))
        }
        return null
    }
}
