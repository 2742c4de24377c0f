package org.stratawave.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A discretisation with a given number of nodes: exactly so many on smooth closed curves, otherwise about so many. */
final class FixedNodes {
    private FixedNodes() {}

    /** What a curve's shape needs, in radians of wave: a circle at no frequency takes as many nodes as 5 wavelengths. */
    private static final double FOR_SHAPE = 30;

    static Discretisation of(Domain domain, int nodes) {
        return canBeEven(domain) ? alpert(domain, nodes) : panels(domain, nodes);
    }

    /** Alpert's rule is for smooth closed curves, and knows of no singularity but the source's own. */
    static boolean canBeEven(Domain domain) {
        return domain.regions().stream().allMatch(region -> region.background().isSmoothEverywhere())
                && domain.pieces().stream().allMatch(piece -> piece.path().periodic());
    }

    /** By how much the nodes miss the incident wave beneath a source. No check that ignores the sources can see it. */
    static double missBeneathSources(Discretisation rule, Incident incident) {
        Mesh mesh = rule.panels();
        List<Site> feet = incident.positions().stream()
                .flatMap(source -> mesh.beneath(source).stream())
                .toList();
        if (feet.isEmpty()) {
            return 0;
        }
        double[] atNodes = values(incident, rule.nodes()),
                exact = values(incident, feet),
                basis = new double[mesh.rule.order];
        int[] starts = rule.pieceStarts();
        double worst = 0;
        for (int k = 0; k < feet.size(); k++) {
            Site foot = feet.get(k);
            double[] own = rule.ontoPanels(
                    foot.piece(), Arrays.copyOfRange(atNodes, 2 * starts[foot.piece()], 2 * starts[foot.piece() + 1]));
            mesh.basis(foot.place(), basis);
            Complex miss = Vectors.get(exact, k);
            for (int j = 0, first = foot.panel() * basis.length - mesh.pieceStarts()[foot.piece()];
                    j < basis.length;
                    j++) {
                miss = miss.minus(Vectors.get(own, first + j).times(basis[j]));
            }
            worst = miss.isFinite() ? Math.max(worst, miss.abs()) : worst;
        }
        return worst;
    }

    private static double[] values(Incident incident, List<Site> sites) {
        return incident.at(Targets.at(sites.stream().map(Site::position).toList(), Targets.Quantity.VALUE))
                .value();
    }

    /** Bodies share the nodes by their lengths in wavelengths, with something over for their shape. */
    private static Discretisation alpert(Domain domain, int nodes) {
        int bodies = domain.pieces().size(), spare = nodes - AlpertNodes.FEWEST * bodies;
        Require.that(spare >= 0, "there must be at least " + AlpertNodes.FEWEST + " nodes for each body");
        double[] needs = domain.pieces().stream()
                .mapToDouble(piece -> domain.radians(piece) + FOR_SHAPE)
                .toArray();
        double total = Arrays.stream(needs).sum(), sum = 0;
        int[] counts = new int[bodies];
        for (int body = 0, given = 0; body < bodies; body++) {
            sum += needs[body];
            int share = (int) Math.round(spare * sum / total) - given;
            counts[body] = AlpertNodes.FEWEST + share;
            given += share;
        }
        return new AlpertNodes(domain.pieces(), counts);
    }

    /** The finest plan that has no more nodes, with the rest spread evenly over its panels. */
    private static Discretisation panels(Domain domain, int nodes) {
        Require.that(nodes > domain.fewestUnknowns() / 4, nodes + " nodes are far too few for these waves");
        Mesh mesh = domain.plan(0.1);
        for (double tolerance = 0.01; tolerance > 1e-13; tolerance /= 10) {
            Mesh finer = domain.plan(tolerance);
            if (finer.nodes().size() > nodes) {
                break;
            }
            mesh = finer;
        }
        for (int wanted; (wanted = (nodes - mesh.nodes().size()) / mesh.rule.order) > 0; ) {
            double[] excess = new double[mesh.panels.size()];
            for (int k = 0, count = Math.min(wanted, excess.length); k < count; k++) {
                excess[(int) ((long) k * excess.length / count)] = 2;
            }
            Mesh finer = PanelDivision.byExcess(mesh, excess);
            if (finer.panels.size() == excess.length) {
                break;
            }
            mesh = finer;
        }
        return mesh;
    }
}
