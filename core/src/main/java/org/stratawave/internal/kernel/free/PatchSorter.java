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

    /** For each run of pairs on one patch, three numbers: its first pair, its end and its group. */
    private final int[] runs = new int[3 * KernelBatch.CAPACITY];

    private int size;

    /** By patch number. An entry counts only if that group holds that patch, so none is ever cleared. */
    private int[] groupOfPatch = new int[0];

    void clear() {
        groups = 0;
        size = 0;
    }

    /** The pairs from one up to, but not including, another. */
    void add(int from, int to, Patch patch) {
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
        ends[group] += to - from;
        runs[size++] = from;
        runs[size++] = to;
        runs[size++] = group;
    }

    void sort() {
        for (int group = 0, start = 0; group < groups; group++) {
            int count = ends[group];
            ends[group] = start;
            start += count;
        }
        for (int k = 0; k < size; k += 3) {
            int pair = runs[k], at = ends[runs[k + 2]];
            do {
                order[at++] = pair++;
            } while (pair < runs[k + 1]);
            ends[runs[k + 2]] = at;
        }
    }
}
