package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.mesh.Site;

/** Numbers the unknowns, or equations, of some sites: stretch after stretch of a body, and in each kind after kind. */
public final class Layout {
    /** The pairs of two blocks make one batch for the kernel. */
    private static final int BLOCK = 64;

    /** Each kind in a stretch is a band of the matrix, long enough for vector loops. */
    private static final int STRETCH = 4 * BLOCK;

    /** Consecutive sites within one stretch. */
    record Block(int body, int first, int size) {}

    public final List<Site> sites;
    final List<Block> blocks = new ArrayList<>();
    final int[] bandStarts;
    private final int[] firstIndex;
    private final int[] stride;

    public Layout(List<Site> sites, List<Formulation> formulations) {
        this.sites = sites;
        firstIndex = new int[sites.size()];
        stride = new int[sites.size()];
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int first = 0, end = 1; end <= sites.size(); end++) {
            int body = sites.get(first).body();
            if (end == sites.size() || end - first == STRETCH || sites.get(end).body() != body) {
                int start = starts.get(starts.size() - 1);
                for (int kind = 1; kind <= formulations.get(body).size(); kind++) {
                    starts.add(start + kind * (end - first));
                }
                for (int site = first; site < end; site++) {
                    firstIndex[site] = start + site - first;
                    if ((site - first) % BLOCK == 0) {
                        blocks.add(new Block(body, site, Math.min(BLOCK, end - site)));
                    }
                }
                Arrays.fill(stride, first, end, end - first);
                first = end;
            }
        }
        bandStarts = starts.stream().mapToInt(Integer::intValue).toArray();
    }

    public int size() {
        return bandStarts[bandStarts.length - 1];
    }

    public int index(int site, int kind) {
        return firstIndex[site] + kind * stride[site];
    }
}
