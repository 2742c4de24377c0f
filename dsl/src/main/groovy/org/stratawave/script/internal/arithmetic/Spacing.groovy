package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import java.math.MathContext
import org.stratawave.script.internal.argument.Interval
import org.stratawave.script.internal.argument.Values

/** Equally spaced numbers, found in decimal arithmetic, so that finer lists share their values with coarser ones. */
@CompileStatic
class Spacing {
    /** In steps: about what rounding can do to the count of the longest list, and far less than anyone means. */
    private static final double SLACK = 1e-9d

    static List<Double> linear(Object first, Object last, Object count) {
        int steps = Values.whole(count, 'the number of values', 1, Values.LONGEST_LIST) - 1
        BigDecimal start = decimal(Values.number(first, 'the first value'))
        BigDecimal length = decimal(Values.number(last, 'the last value')).subtract(start)
        return (0..steps).collect { int k ->
            BigDecimal part = length.multiply(BigDecimal.valueOf(k))
            start.add(part.divide(BigDecimal.valueOf(Math.max(1, steps)), MathContext.DECIMAL128)).doubleValue()
        }
    }

    static List<Double> logarithmic(Object first, Object last, Object count) {
        return linear(first, last, count).collect { Double exponent ->
            // Doubles end at 1e308, so these were surely meant as the values themselves.
            if (Math.abs(exponent) > 300d) {
                throw new IllegalArgumentException('logspace takes exponents: logspace(0, 3, 4) is 1, 10, 100, 1000')
            }
            exponent == Math.rint(exponent) ? Double.valueOf("1e${exponent.intValue()}") : Math.pow(10d, exponent)
        }
    }

    /** From the first towards the last; a negative step goes the other way, as in Groovy. */
    static List<Double> stepped(Interval range, double step) {
        double steps = range.length() / Math.abs(step)
        if (!(steps < Values.LONGEST_LIST)) {
            throw new IllegalArgumentException("a step of ${step} is too small for the range")
        }
        boolean withoutStart = step > 0d ? range.open().atFirst() : range.open().atLast()
        boolean withoutEnd = step > 0d ? range.open().atLast() : range.open().atFirst()
        int count = (int) Math.floor(steps + (withoutEnd ? -SLACK : SLACK)) + 1
        BigDecimal start = decimal(step > 0d ? range.first() : range.last())
        BigDecimal stride = decimal(range.last() < range.first() ? -step : step)
        return (0..<count).drop(withoutStart ? 1 : 0).collect { int k -> start.add(stride.multiply(BigDecimal.valueOf(k))).doubleValue() }
    }

    private static BigDecimal decimal(double value) {
        if (!Double.isFinite(value)) {
            throw Values.mistake('each end', 'finite', value)
        }
        return BigDecimal.valueOf(value)
    }
}
