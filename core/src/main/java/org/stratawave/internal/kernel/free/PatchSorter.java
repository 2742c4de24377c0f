package org.stratawave.internal.kernel.free;

import java.util.Arrays;

/** Groups the pairs of a batch by patch, with a counting sort. */
final class PatchSorter {
    /** The pairs, group after group. */
    final int[] order = new int[KernelBatch.CAPACITY];

    final Patch[] patches = new Patch[KernelBatch.CAPACITY];

    /** After {@link #sort}, where each group ends in the order. */
    final int[] ends = new int[KernelBatch.CAPACITY];

    int groups;

    private final int[] pairs = new int[KernelBatch.CAPACITY];
    private final int[] groupOfPair = new int[KernelBatch.CAPACITY];
    private int size;

    /** By patch number. An entry counts only if that group holds that patch, so none is ever cleared. */
    private int[] groupOfPatch = new int[0];

    void clear() {
        groups = 0;
        size = 0;
    }

    void add(int pair, Patch patch) {
        if (patch.number >= groupOfPatch.length) {
            groupOfPatch = Arrays.copyOf(groupOfPatch, 2 * patch.number + 1024);
        }
        int group = groupOfPatch[patch.number];
        if (group >= groups || patches[group].number != patch.number) {
            group = groups++;
            groupOfPatch[patch.number] = group;
            patches[group] = patch;
            ends[group] = 0;
        }
        ends[group]++;
        pairs[size] = pair;
        groupOfPair[size++] = group;
    }

    void sort() {
        for (int group = 0, start = 0; group < groups; group++) {
            int count = ends[group];
            ends[group] = start;
            start += count;
        }
        for (int k = 0; k < size; k++) {
            order[ends[groupOfPair[k]]++] = pairs[k];
        }
    }
}
