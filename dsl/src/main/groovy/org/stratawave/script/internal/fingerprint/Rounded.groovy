package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import groovy.transform.TupleConstructor

/** A value whose real numbers count to only so many digits, because their last bits differ between machines or runs. */
@CompileStatic
@TupleConstructor(defaults = false)
class Rounded {
    final Object value
    final int digits

    /** Two weighted sums are rounded, and not each number, of which one would surely lie at the edge of a digit. */
    static class Sums {
        /** Its multiples never repeat their fractions, so no two numbers get the same weight. */
        private static final double GOLDEN = 0.6180339887498949d

        private double first
        private double second
        private long count

        /** No term is negative, so nothing cancels. */
        void add(double number) {
            count++
            double weight = (count * GOLDEN) % 1d
            first += Math.abs(number) + weight * number
            second += weight * Math.abs(number) - weight * weight * number
        }

        String text(int digits) { String.format(Locale.ROOT, "%.${digits - 1}e %.${digits - 1}e", first, second) }
    }
}
