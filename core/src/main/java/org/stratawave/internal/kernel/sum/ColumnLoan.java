package org.stratawave.internal.kernel.sum;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ColumnPool;

/** Columns of one size that are taken from the {@link ColumnPool} one by one, and given back together. One thread uses it at a time. */
final class ColumnLoan {
    private final int size;
    private final List<Column[]> buffers = new ArrayList<>();
    private int taken;

    ColumnLoan(int size) {
        this.size = size;
    }

    /** It holds whatever its last user left. */
    Column take() {
        int slot = taken++ % ColumnPool.MOST;
        if (slot == 0) {
            buffers.add(ColumnPool.take(1, size));
        }
        Column[] buffer = buffers.get(buffers.size() - 1);
        if (buffer[slot] == null) {
            buffer[slot] = new Column(buffer[0].size());
        }
        return buffer[slot];
    }

    Column zeros() {
        Column column = take();
        column.clear(size);
        return column;
    }

    void giveBack() {
        buffers.forEach(ColumnPool::giveBack);
        buffers.clear();
        taken = 0;
    }
}
