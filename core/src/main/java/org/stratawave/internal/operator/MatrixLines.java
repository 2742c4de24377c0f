package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.value.Complex;

/** All the rows of a matrix, or all its columns. */
final class MatrixLines {
    private final Site[] sites;
    private final int[] kinds;

    /** By index: each region that it has a part in, with that part. */
    private final List<List<Share>> shares;

    private record Share(int region, Complex value, Complex normal) {}

    /** Those of one layout, and then those of the next. */
    MatrixLines(Equations equations, List<UnknownLayout> layouts, MatrixAxis axis) {
        sites = new Site[layouts.stream().mapToInt(UnknownLayout::size).sum()];
        kinds = new int[sites.length];
        shares = new ArrayList<>(Collections.nCopies(sites.length, List.of()));
        int first = 0;
        for (UnknownLayout layout : layouts) {
            for (int j = 0; j < layout.sites.size(); j++) {
                Site site = layout.sites.get(j);
                SourceSheet sheet = equations.sheet(site);
                for (int kind = 0; kind < sheet.size(); kind++) {
                    sites[first + layout.index(j, kind)] = site;
                    kinds[first + layout.index(j, kind)] = kind;
                    shares.set(first + layout.index(j, kind), shares(site, sheet, kind, axis));
                }
            }
            first += layout.size();
        }
    }

    private static List<Share> shares(Site site, SourceSheet sheet, int kind, MatrixAxis axis) {
        List<Share> shares = new ArrayList<>(2);
        for (int region : sheet.regions()) {
            if (axis == MatrixAxis.ROWS) {
                Formulation.Trace trace = sheet.trace(kind, region).times(Complex.of(sheet.rowScale(kind, site)));
                shares.add(new Share(region, trace.value(), trace.normal()));
            } else {
                Formulation.Layer layer = sheet.layer(kind, region)
                        .times(Complex.of(
                                site.weight() / sheet.unknownUnits(kind).scale(site)));
                shares.add(new Share(region, layer.charge(), layer.dipole()));
            }
        }
        shares.removeIf(share -> share.value.abs() + share.normal.abs() == 0);
        return shares;
    }

    int size() {
        return sites.length;
    }

    Site site(int index) {
        return sites[index];
    }

    int kind(int index) {
        return kinds[index];
    }

    /** Some of them, by region. */
    Map<Integer, List<MatrixLine>> byRegion(int[] indices) {
        Map<Integer, List<MatrixLine>> found = new TreeMap<>();
        for (int place = 0; place < indices.length; place++) {
            for (Share share : shares.get(indices[place])) {
                found.computeIfAbsent(share.region, key -> new ArrayList<>())
                        .add(new MatrixLine(place, sites[indices[place]], share.value, share.normal));
            }
        }
        return found;
    }

    Map<Integer, List<MatrixLine>> byRegion() {
        return byRegion(IntStream.range(0, size()).toArray());
    }
}
