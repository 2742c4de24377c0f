package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.table.Series

/**
 * What some calls are compiled to. The library's methods then take numbers, lists, ranges and arrays alike, and a part of a
 * {@link Series} is one too. Other receivers keep their own methods.
 */
@CompileStatic
class ListCalls {
    /** The library's methods of coordinates or frequencies. */
    private static final Set<String> OF_NUMBERS = ['at', 'gradient', 'shape', 'squaredWavenumber', 'squaredWavenumberIm', 'density', 'phi',
                                                   'insertionLoss', 'absoluteError', 'caustic', 'impedance', 'absorption'] as Set<String>
    private static final Set<String> PARTS = ['reverse', 'take', 'drop', 'takeRight', 'dropRight', 'tail', 'init'] as Set<String>

    static final Set<String> NAMES = OF_NUMBERS + PARTS

    static Object on(Object receiver, String method, List<Object> arguments) {
        if (method in OF_NUMBERS && needsHelp(receiver, method, arguments)) {
            return withArrays(receiver, method, arguments)
        }
        Object result = InvokerHelper.invokeMethod(receiver, method, arguments.toArray())
        return method in PARTS ? part(receiver, result) : result
    }

    /** For an index that is a range. */
    static Object slice(Object receiver, Object range) {
        return part(receiver, InvokerHelper.invokeMethod(receiver, 'getAt', [range] as Object[]))
    }

    private static Object part(Object whole, Object result) {
        return Series.isLike(whole) && result instanceof List && !result.is(whole) ? new Series((List) result, true) : result
    }

    private static boolean responds(Object receiver, String method, List<Object> arguments) {
        return InvokerHelper.getMetaClass(receiver).respondsTo(receiver, method, arguments.toArray())
    }

    private static boolean needsHelp(Object receiver, String method, List<Object> arguments) {
        return receiver?.getClass()?.name?.startsWith('org.stratawave.') && !(receiver instanceof Script) && arguments
                && (arguments.any { Values.isList(it) && !(it instanceof double[]) } || !responds(receiver, method, arguments))
                && arguments.every { it instanceof Number || (Values.isList(it) && Values.list(it, '').every { it instanceof Number }) }
    }

    /** By the method that takes arrays, or else one by one. */
    private static Object withArrays(Object receiver, String method, List<Object> arguments) {
        List<Integer> lengths = arguments.findAll { Values.isList(it) }.collect { Values.list(it, '').size() }.unique()
        if (lengths.size() > 1) {
            throw new IllegalArgumentException("the lists must be equally long, but have ${lengths.join(' and ')} values")
        }
        int count = lengths ? lengths[0] : 1
        List<Object> arrays = arguments.collect { (Object) Values.numbers(it instanceof Number ? [it] * count : it, 'the values') }
        if (responds(receiver, method, arrays)) {
            List all = (List) InvokerHelper.invokeMethod(receiver, method, arrays.toArray())
            return lengths ? all : all[0]
        }
        return lengths
                ? new Series((0..<count).collect { int k ->
                    InvokerHelper.invokeMethod(receiver, method, arrays.collect { ((double[]) it)[k] }.toArray())
                })
                : InvokerHelper.invokeMethod(receiver, method, arguments.toArray())
    }
}
