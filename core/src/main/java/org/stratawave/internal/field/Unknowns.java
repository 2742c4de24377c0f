package org.stratawave.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.scene.RegionMedium;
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
        return fields(domain, locator, excitation, GreenAccuracy.of(domain.accuracy()));
    }

    public Fields fields(Domain domain, PointLocator locator, Excitation excitation, GreenAccuracy accuracy) {
        List<List<Integer>> panels = domain.regions().stream()
                .<List<Integer>>map(region -> new ArrayList<>())
                .toList();
        for (int panel = 0; panel < mesh.spans.size(); panel++) {
            for (int region : equations.sheet(mesh, panel).regions()) {
                if (domain.isPhysical(region)) {
                    panels.get(region).add(panel);
                }
            }
        }
        UnknownLayout layout = equations.layout(mesh.nodes());
        List<Fields.RegionField> regions = new ArrayList<>();

        for (int region = 0; region < panels.size(); region++) {
            RegionMedium medium = domain.regions().get(region);
            LayerPotential potential = new LayerPotential(
                    domain.green(region, accuracy).orElseGet(medium.background()::green),
                    mesh,
                    densities(region, panels.get(region), layout));
            regions.add(new Fields.RegionField(
                    medium, potential, excitation.arriving().get(region)));
        }
        return new Fields(
                mesh, locator, excitation.incident(), regions, domain.besideWindows(), accuracy, Optional.empty());
    }

    private LayerDensities densities(int region, List<Integer> panels, UnknownLayout layout) {
        int order = mesh.rule.order;
        LayerDensities sums = LayerDensities.zero(panels, order);
        for (int own = 0; own < order * panels.size(); own++) {
            int node = panels.get(own / order) * order + own % order;
            SourceSheet sheet = equations.sheet(mesh.nodes().get(node));
            for (int kind = 0; kind < sheet.size(); kind++) {
                Formulation.Layer layer = sheet.layer(kind, region);
                Complex value = Vectors.get(values, layout.index(node, kind));
                boolean spaced = sheet.unknownUnits(kind) == Formulation.Dimension.SLOPE;
                Vectors.add(spaced ? sums.spacedCharge() : sums.charge(), own, value.times(layer.charge()));
                Vectors.add(sums.dipole(), own, value.times(layer.dipole()));
            }
        }
        return sums;
    }
}
