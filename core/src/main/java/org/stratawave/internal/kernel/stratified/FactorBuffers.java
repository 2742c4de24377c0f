package org.stratawave.internal.kernel.stratified;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Memo;

/** Room for the factors of clusters, which is used again and again. Making it afresh would take as long as filling it. Any thread may use it. */
final class FactorBuffers {
    /** Lengths are multiples of this, so that like clusters share. */
    private static final int STEP = 32;

    private final Memo<Integer, Queue<Column[]>> free = new Memo<>();

    /** For each of some terms, a column for at least so many points. They hold whatever their last user left. */
    Column[] take(int terms, int points) {
        int length = (points + STEP - 1) / STEP * STEP;
        Column[] known = queue(length).poll(), buffer = known != null ? known : new Column[NodeBatch.MOST];
        for (int m = terms - 1; m >= 0 && buffer[m] == null; m--) {
            buffer[m] = new Column(length);
        }
        return buffer;
    }

    void giveBack(Column[] buffer) {
        queue(buffer[0].size()).add(buffer);
    }

    private Queue<Column[]> queue(int length) {
        return free.get(length, key -> new ConcurrentLinkedQueue<>());
    }
}
