package org.stratawave.internal.numerics.algebra;

import java.util.stream.IntStream;

/** Union–find on the numbers from 0. Each set is known by its least member. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    public void join(int first, int second) {
        int one = find(first), other = find(second);
        parents[Math.max(one, other)] = Math.min(one, other);
    }
}
