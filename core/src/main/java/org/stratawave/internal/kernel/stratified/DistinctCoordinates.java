package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;

/** The distinct values among some coordinates, each a double and a small rest, in the order in which they first come. */
final class DistinctCoordinates {
    /** For each coordinate, the number of its value. */
    final int[] numbers;

    /** For each value, the first coordinate that has it. */
    final int[] firsts;

    /** Of the chosen places in two arrays. */
    DistinctCoordinates(double[] values, double[] rests, int[] chosen) {
        numbers = new int[chosen.length];
        int[] found = new int[chosen.length], table = new int[4 * Integer.highestOneBit(chosen.length)];
        int count = 0, shift = Long.SIZE - Integer.numberOfTrailingZeros(table.length);
        for (int k = 0; k < chosen.length; k++) {
            int i = chosen[k];
            // Fibonacci hashing, with open addressing. A map of boxed doubles takes ten times as long for a million
            // points.
            int slot = (int) (((Double.doubleToRawLongBits(values[i]) + 31 * Double.doubleToRawLongBits(rests[i]))
                            * 0x9E3779B97F4A7C15L)
                    >>> shift);
            while (table[slot] > 0
                    && !(values[found[table[slot] - 1]] == values[i] && rests[found[table[slot] - 1]] == rests[i])) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                found[count] = i;
                table[slot] = ++count;
            }
            numbers[k] = table[slot] - 1;
        }
        firsts = Arrays.copyOf(found, count);
    }
}
