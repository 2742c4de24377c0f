package org.stratawave.internal.volume;

import java.util.function.Consumer;
import java.util.function.Function;

/** An element, or two cells side by side. A finer mesh shares all that did not change with the one that it came from, so cells compare by identity. */
sealed interface Cell permits Element, Cell.CellPair {
    /** How many elements it has. */
    int count();

    void forEach(Consumer<Element> action);

    /** With each element replaced. It is this one if none changed. */
    Cell map(Function<Element, Cell> change);

    /** Two cells. */
    final class CellPair implements Cell {
        final Cell first;
        final Cell second;
        private final int count;

        CellPair(Cell first, Cell second) {
            this.first = first;
            this.second = second;
            count = first.count() + second.count();
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public void forEach(Consumer<Element> action) {
            first.forEach(action);
            second.forEach(action);
        }

        @Override
        public Cell map(Function<Element, Cell> change) {
            Cell one = first.map(change), other = second.map(change);
            return one.equals(first) && other.equals(second) ? this : new CellPair(one, other);
        }
    }
}
