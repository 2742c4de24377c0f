package org.stratawave.internal.numerics.algebra;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.stratawave.internal.run.Memory;

/**
 * Working room that is used again and again, by one matrix or field after another. Making it afresh would take as long as
 * filling it. Any thread may use it, and the collector may take it back.
 */
public final class ColumnPool {
    /** The columns in one buffer. */
    public static final int MOST = 240;

    /** Lengths are multiples of this, so that like users share. */
    private static final int STEP = 32;

    /** No more than this share of the memory lies idle here. */
    private static final double ROOM = 0.12;

    private static SoftReference<ColumnPool> current = new SoftReference<>(null);

    private final Map<Integer, Deque<Column[]>> free = new HashMap<>();
    private double bytes;

    private ColumnPool() {}

    private static ColumnPool pool() {
        ColumnPool known = current.get();
        if (known == null) {
            known = new ColumnPool();
            current = new SoftReference<>(known);
        }
        return known;
    }

    /** A buffer whose first so many columns have at least some size. They hold whatever their last user left. */
    public static Column[] take(int columns, int size) {
        int length = (size + STEP - 1) / STEP * STEP;
        Column[] buffer = lastGiven(length);
        for (int m = columns - 1; m >= 0 && buffer[m] == null; m--) {
            buffer[m] = new Column(length);
        }
        return buffer;
    }

    /** It is the likeliest to be in the cache. */
    private static synchronized Column[] lastGiven(int length) {
        ColumnPool pool = pool();
        Column[] known = pool.stack(length).poll();
        pool.bytes -= known == null ? 0 : bytes(known);
        return known != null ? known : new Column[MOST];
    }

    public static synchronized void giveBack(Column[] buffer) {
        ColumnPool pool = pool();
        if (pool.bytes > ROOM * Memory.budget()) {
            // What lies here may be of lengths that are no longer asked for.
            pool.free.clear();
            pool.bytes = 0;
        }
        pool.stack(buffer[0].size()).push(buffer);
        pool.bytes += bytes(buffer);
    }

    private static double bytes(Column[] buffer) {
        int columns = 0;
        while (columns < buffer.length && buffer[columns] != null) {
            columns++;
        }
        return DenseMatrix.ENTRY_BYTES * columns * buffer[0].size();
    }

    private Deque<Column[]> stack(int length) {
        return free.computeIfAbsent(length, key -> new ArrayDeque<>());
    }
}
