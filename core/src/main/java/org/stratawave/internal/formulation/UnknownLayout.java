package org.stratawave.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.mesh.Site;

/** Numbers the unknowns, or equations, of some sites: band after band of like sites, and in each kind after kind. */
public final class UnknownLayout {
    /** The most sites in a {@link SiteGroup}. The pairs of two groups fit the second-level cache with their kernels. */
    public static final int GROUP = 64;

    /** Each kind in a run of this many sites is a band of the matrix, long enough for vector loops. */
    private static final int BAND = 4 * GROUP;

    /** Some sites, by number, that carry the same sheet. */
    public record SiteGroup(SourceSheet sheet, int[] sites) {
        public int size() {
            return sites.length;
        }
    }

    public final List<Site> sites;

    /** All the sites, in order. Within each group, the indices of one kind are consecutive. */
    public final List<SiteGroup> groups = new ArrayList<>();

    public final int[] bandStarts;
    private final int[] firstIndex;
    private final int[] stride;

    UnknownLayout(List<Site> sites, List<SourceSheet> sheets) {
        this.sites = sites;
        firstIndex = new int[sites.size()];
        stride = new int[sites.size()];
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int first = 0, end = 1; end <= sites.size(); end++) {
            SourceSheet sheet = sheets.get(sites.get(first).piece());
            if (end == sites.size()
                    || end - first == BAND
                    || !sheets.get(sites.get(end).piece()).equals(sheet)) {
                int start = starts.get(starts.size() - 1);
                for (int kind = 1; kind <= sheet.size(); kind++) {
                    starts.add(start + kind * (end - first));
                }
                for (int site = first; site < end; site++) {
                    firstIndex[site] = start + site - first;
                    if ((site - first) % GROUP == 0) {
                        groups.add(new SiteGroup(
                                sheet,
                                IntStream.range(site, Math.min(site + GROUP, end))
                                        .toArray()));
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
