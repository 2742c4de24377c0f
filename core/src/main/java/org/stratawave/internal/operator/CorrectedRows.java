package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.UnknownLayout.SiteGroup;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.ParameterSpan;
import org.stratawave.internal.mesh.Site;

/**
 * Some rows whose near corrections are found together. Along a straight piece with equal panels those repeat, if the piece is level or the
 * medium is the same at all heights, and so are found only once.
 *
 * @param group the sites at which they are found
 * @param copies for some of those, the other sites that have the same corrections
 */
record CorrectedRows(SiteGroup group, Map<Integer, List<Copy>> copies) {
    /** The relative difference of panels that count as equal. Near rules that reach rounding level would feel it. */
    private static final double EQUAL = 1e-12;

    /** A site, and by how many nodes its corrections are moved along. */
    record Copy(int site, int shift) {}

    /** What fixes a site's corrections: the first of the equal panels, the place on its own, and how far off the near ones are. */
    private record NearLayout(int run, double place, List<Integer> nearPanels) {}

    /** All the rows of a matrix. */
    static List<CorrectedRows> of(NystromMatrix matrix) {
        if (!(matrix.rule() instanceof Mesh mesh) || mesh.near.accuracy() == 0) {
            return matrix.rows().groups.stream()
                    .map(group -> new CorrectedRows(group, Map.of()))
                    .toList();
        }
        List<Site> sites = matrix.rows().sites;
        int[] runs = runs(mesh, matrix.equations());
        Map<NearLayout, Integer> firsts = new HashMap<>();
        Map<Integer, List<Copy>> copies = new HashMap<>();
        BitSet copied = new BitSet();
        for (int k = 0; k < sites.size(); k++) {
            int own = k;
            Site site = sites.get(k);
            int first = nearLayout(mesh, runs, site)
                    .map(key -> firsts.computeIfAbsent(key, any -> own))
                    .orElse(k);
            if (first != k) {
                copied.set(k);
                copies.computeIfAbsent(first, any -> new ArrayList<>())
                        .add(new Copy(k, (site.panel() - sites.get(first).panel()) * mesh.rule.order));
            }
        }
        return matrix.rows().groups.stream()
                .map(group -> new SiteGroup(
                        group.sheet(),
                        IntStream.of(group.sites()).filter(k -> !copied.get(k)).toArray()))
                .filter(group -> group.size() > 0)
                .map(group -> new CorrectedRows(group, copies))
                .toList();
    }

    /** By panel: the first of the consecutive panels that it is a translate of. */
    private static int[] runs(Mesh mesh, Equations equations) {
        int[] runs = new int[mesh.spans.size()];
        for (int p = 1; p < runs.length; p++) {
            ParameterSpan own = mesh.spans.get(p), first = mesh.spans.get(runs[p - 1]);
            boolean repeats = own.piece() == first.piece()
                    && own.power() == 1
                    && first.power() == 1
                    && Math.abs((own.to() - own.from()) / (first.to() - first.from()) - 1) < EQUAL
                    && mesh.pieceOf(p).path().isStraight()
                    && (mesh.nodesOf(p).get(0).normal().x() == 0
                            || equations.sheet(mesh, p).regions().stream()
                                    .allMatch(region ->
                                            equations.greens().get(region).isHomogeneous()));
            runs[p] = repeats ? runs[p - 1] : p;
        }
        return runs;
    }

    /** Empty unless all the panels near a site are translates of its own. */
    private static Optional<NearLayout> nearLayout(Mesh mesh, int[] runs, Site site) {
        int panel = site.panel(), run = runs[panel];
        if (run == panel && (panel + 1 == runs.length || runs[panel + 1] != run)) {
            return Optional.empty();
        }
        List<Integer> near = mesh.nearPanels(site.position());
        if (!near.stream().allMatch(other -> runs[other] == run)) {
            return Optional.empty();
        }
        return Optional.of(new NearLayout(
                run, site.place(), near.stream().map(other -> other - panel).toList()));
    }

    /** One of its group, and then those that have the same corrections. */
    List<Copy> sharing(int site) {
        List<Copy> all = new ArrayList<>(List.of(new Copy(site, 0)));
        all.addAll(copies.getOrDefault(site, List.of()));
        return all;
    }

    int[] allSites() {
        return IntStream.of(group.sites())
                .flatMap(site -> sharing(site).stream().mapToInt(Copy::site))
                .toArray();
    }
}
