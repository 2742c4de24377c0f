package org.stratawave.internal.kernel.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.stratawave.internal.numerics.algebra.Column;

/** Columns that the segments of a sweep use in turn. Making them afresh would take as long as the arithmetic. */
final class BufferPool {
    private final int capacity;
    private final Queue<Column> free = new ConcurrentLinkedQueue<>();

    BufferPool(int capacity) {
        this.capacity = capacity;
    }

    /** Columns that are given back together. One thread uses it at a time. */
    final class Loan {
        private final List<Column> taken = new ArrayList<>();

        /** It holds whatever its last user left. */
        Column take() {
            Column column = free.poll();
            taken.add(column == null ? new Column(capacity) : column);
            return taken.get(taken.size() - 1);
        }

        Column zeros() {
            Column column = take();
            column.clear(capacity);
            return column;
        }

        void giveBack() {
            free.addAll(taken);
            taken.clear();
        }
    }
}
