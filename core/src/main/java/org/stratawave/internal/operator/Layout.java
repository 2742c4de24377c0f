package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.mesh.Site;

/** Numbers the unknowns, or equations, of some sites: block after block, and within a block kind after kind. */
public final class Layout {
    /** The pairs of two blocks make one batch for the kernel. */
    private static final int LONGEST = 64;

    /** Consecutive sites of one body, with the number of their first unknown. */
    record Block(int body, int first, int size, int start) {}

    public final List<Site> sites;
    final List<Block> blocks = new ArrayList<>();
    final int[] tileStarts;
    private final Block[] blockOfSite;

    public Layout(List<Site> sites, List<Formulation> formulations) {
        this.sites = sites;
        blockOfSite = new Block[sites.size()];
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int first = 0, end = 1; end <= sites.size(); end++) {
            int body = sites.get(first).body();
            if (end == sites.size() || end - first == LONGEST || sites.get(end).body() != body) {
                Block block = new Block(body, first, end - first, starts.get(starts.size() - 1));
                blocks.add(block);
                for (int kind = 1; kind <= formulations.get(body).size(); kind++) {
                    starts.add(block.start + kind * block.size);
                }
                while (first < end) {
                    blockOfSite[first++] = block;
                }
            }
        }
        tileStarts = starts.stream().mapToInt(Integer::intValue).toArray();
    }

    public int size() {
        return tileStarts[tileStarts.length - 1];
    }

    public int index(int site, int kind) {
        Block block = blockOfSite[site];
        return block.start + kind * block.size + site - block.first;
    }
}
