package org.stratawave.internal.numerics.algebra;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The numbers from 0 up to some count, in the order of what they stand for. Those that compare equal stay in order. */
public final class SortedIndices {
    private SortedIndices() {}

    public static int[] byKey(int count, IntToDoubleFunction key) {
        return of(count, Comparator.comparingDouble(key::applyAsDouble));
    }

    public static <T> int[] of(T[] items, Comparator<? super T> order) {
        return of(items.length, Comparator.comparing(k -> items[k], order));
    }

    private static int[] of(int count, Comparator<Integer> order) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
