package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import java.util.function.BinaryOperator
import java.util.function.UnaryOperator
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.output.GridValues
import org.stratawave.script.internal.table.Series

/** Applies a function of numbers to lists of them too, at any depth, and to values on a grid. */
@CompileStatic
class Elementwise {
    static Object of(Object x, UnaryOperator<Object> function) {
        if (GridValues.isLike(x)) {
            return GridValues.of(x).map(function)
        }
        return Values.isList(x) ? new Series(Values.list(x, 'the list').collect { Object item -> of(item, function) }) : function.apply(x)
    }

    /** Two lists are paired, and a single number goes with every element of a list. */
    static Object ofPair(Object a, Object b, BinaryOperator<Object> function) {
        if (GridValues.isLike(a) || GridValues.isLike(b)) {
            return GridValues.paired(a, b, function)
        }
        if (!Values.isList(a) || !Values.isList(b)) {
            return Values.isList(a) ? of(a, (Object item) -> function.apply(item, b)) : of(b, (Object item) -> function.apply(a, item))
        }
        List<Object> left = Values.list(a, 'the list')
        List<Object> right = Values.list(b, 'the list')
        if (left.size() != right.size()) {
            throw new IllegalArgumentException("the lists must be equally long, but have ${left.size()} and ${right.size()} values")
        }
        return new Series((0..<left.size()).collect { int k -> ofPair(left[k], right[k], function) })
    }
}
