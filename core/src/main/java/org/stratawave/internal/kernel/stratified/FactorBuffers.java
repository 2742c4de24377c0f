package org.stratawave.internal.kernel.stratified;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.run.Memory;

/**
 * Room for the factors of clusters, which is used again and again, by one matrix after another. Making it afresh would take as long as
 * filling it. Any thread may use it, and the collector may take it back.
 */
final class FactorBuffers {
    /** Lengths are multiples of this, so that like clusters share. */
    private static final int STEP = 32;

    /** No more than this share of the memory lies idle here. */
    private static final double ROOM = 0.12;

    private static SoftReference<FactorBuffers> current = new SoftReference<>(null);

    private final Map<Integer, Deque<Column[]>> free = new HashMap<>();
    private double bytes;

    private FactorBuffers() {}

    private static FactorBuffers pool() {
        FactorBuffers known = current.get();
        if (known == null) {
            known = new FactorBuffers();
            current = new SoftReference<>(known);
        }
        return known;
    }

    /** For each of some terms, a column for at least so many points. They hold whatever their last user left. */
    static Column[] take(int terms, int points) {
        int length = (points + STEP - 1) / STEP * STEP;
        Column[] buffer = lastGiven(length);
        for (int m = terms - 1; m >= 0 && buffer[m] == null; m--) {
            buffer[m] = new Column(length);
        }
        return buffer;
    }

    /** It is the likeliest to be in the cache. */
    private static synchronized Column[] lastGiven(int length) {
        FactorBuffers pool = pool();
        Column[] known = pool.stack(length).poll();
        pool.bytes -= known == null ? 0 : bytes(known);
        return known != null ? known : new Column[NodeBatch.MOST];
    }

    static synchronized void giveBack(Column[] buffer) {
        FactorBuffers pool = pool();
        if (pool.bytes > ROOM * Memory.budget()) {
            // What lies here may be of lengths that are no longer asked for.
            pool.free.clear();
            pool.bytes = 0;
        }
        pool.stack(buffer[0].size()).push(buffer);
        pool.bytes += bytes(buffer);
    }

    private static double bytes(Column[] buffer) {
        int terms = 0;
        while (terms < buffer.length && buffer[terms] != null) {
            terms++;
        }
        return DenseMatrix.ENTRY_BYTES * terms * buffer[0].size();
    }

    private Deque<Column[]> stack(int length) {
        return free.computeIfAbsent(length, key -> new ArrayDeque<>());
    }
}
