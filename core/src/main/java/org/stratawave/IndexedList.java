package org.stratawave;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/** An unmodifiable view of flat arrays, which makes an object only for an element that is read. */
final class IndexedList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> element;

    IndexedList(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    static IndexedList<Complex> of(double[] interleaved) {
        return new IndexedList<>(interleaved.length / 2, i -> Vectors.get(interleaved, i));
    }

    @Override
    public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    Description describe() {
        return Description.of("IndexedList");
    }
}
