package org.stratawave.internal.field;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.topology.Subdomain;
import org.stratawave.value.Complex;

/** The solved unknowns on panels, and the fields that they make. */
public record Unknowns(Equations equations, Mesh mesh, double[] values) {
    /** From a solution at a rule's own nodes. */
    public static Unknowns onPanels(Equations equations, Discretisation rule, double[] solution) {
        Mesh mesh = rule.panels();
        UnknownLayout from = equations.layout(rule.nodes()), to = equations.layout(mesh.nodes());
        int[] starts = rule.pieceStarts(), panelStarts = mesh.pieceStarts();
        double[] values = new double[2 * to.size()];
        for (int piece = 0; piece < equations.sheets().size(); piece++) {
            List<Formulation.Unknown> unknowns =
                    equations.sheets().get(piece).formulation().unknowns();
            int count = starts[piece + 1] - starts[piece], onPanels = panelStarts[piece + 1] - panelStarts[piece];
            for (int kind = 0; kind < unknowns.size(); kind++) {
                // A slope is held times the node spacing, which is inversely as the number of nodes.
                double scale =
                        unknowns.get(kind).units() == Formulation.Dimension.SLOPE ? (double) count / onPanels : 1;
                double[] own = new double[2 * count];
                for (int j = 0; j < count; j++) {
                    Vectors.set(
                            own,
                            j,
                            Vectors.get(solution, from.index(starts[piece] + j, kind))
                                    .times(scale));
                }
                double[] moved = rule.ontoPanels(piece, own);
                for (int j = 0; j < onPanels; j++) {
                    Vectors.set(values, to.index(panelStarts[piece] + j, kind), Vectors.get(moved, j));
                }
            }
        }
        return new Unknowns(equations, mesh, values);
    }

    public Fields fields(Domain domain, PointLocator locator, Excitation excitation) {
        Map<Integer, Fields.Filling> fillings = new TreeMap<>();
        densitiesByRegion(domain).forEach((number, densities) -> {
            Subdomain region = domain.regions().get(number);
            fillings.put(
                    number,
                    new Fields.Filling(
                            region.medium(),
                            new LayerPotential(
                                    domain.green(number, region.medium().green()), mesh, densities),
                            excitation.arriving(number),
                            region.density()));
        });
        return new Fields(mesh, locator, excitation.incident(), fillings);
    }

    /** By real region. The insides of bodies face no panel in common, so they share their arrays. */
    private Map<Integer, LayerDensities> densitiesByRegion(Domain domain) {
        Map<Integer, LayerDensities> densitiesByRegion = new TreeMap<>();
        LayerDensities shared = null;
        for (int number = 0; number < domain.regions().size(); number++) {
            if (domain.regions().get(number).isReal()) {
                LayerDensities own = shared == null
                        ? LayerDensities.zero(mesh.nodes().size())
                        : new LayerDensities(new BitSet(), shared.dipole(), shared.charge(), shared.spacedCharge());
                shared = number > Scene.CUTTING ? own : null;
                densitiesByRegion.put(number, own);
            }
        }
        UnknownLayout layout = equations.layout(mesh.nodes());
        for (int j = 0; j < mesh.nodes().size(); j++) {
            SourceSheet sheet = equations.sheet(mesh.nodes().get(j));
            for (int region : sheet.regions()) {
                LayerDensities sums = densitiesByRegion.get(region);
                if (sums != null) {
                    add(j, region, layout, sums);
                }
            }
        }
        return densitiesByRegion;
    }

    private void add(int j, int region, UnknownLayout layout, LayerDensities sums) {
        Site node = mesh.nodes().get(j);
        SourceSheet sheet = equations.sheet(node);
        for (int kind = 0; kind < sheet.size(); kind++) {
            Formulation.Layer layer = sheet.layer(kind, region);
            Complex value = Vectors.get(values, layout.index(j, kind));
            boolean spaced = sheet.formulation().unknowns().get(kind).units() == Formulation.Dimension.SLOPE;
            Vectors.add(spaced ? sums.spacedCharge() : sums.charge(), j, value.times(layer.charge()));
            Vectors.add(sums.dipole(), j, value.times(layer.dipole()));
            sums.panels().set(node.panel());
        }
    }
}
