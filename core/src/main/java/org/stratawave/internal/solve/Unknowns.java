package org.stratawave.internal.solve;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.field.Layering;
import org.stratawave.internal.field.Potential;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.operator.Layout;
import org.stratawave.internal.operator.Sheet;
import org.stratawave.value.Complex;

/** The solved unknowns on panels, and the fields that they make. */
record Unknowns(Equations equations, Mesh mesh, double[] values) {
    /** From a solution at a rule's own nodes. */
    static Unknowns onPanels(Equations equations, Discretisation rule, double[] solution) {
        Mesh mesh = rule.panels();
        Layout from = equations.layout(rule.nodes()), to = equations.layout(mesh.nodes());
        int[] starts = rule.pieceStarts(), panelStarts = mesh.pieceStarts();
        double[] values = new double[2 * to.size()];
        for (int piece = 0; piece < equations.sheets().size(); piece++) {
            List<Formulation.Unknown> unknowns =
                    equations.sheets().get(piece).formulation().unknowns();
            int count = starts[piece + 1] - starts[piece], onPanels = panelStarts[piece + 1] - panelStarts[piece];
            for (int kind = 0; kind < unknowns.size(); kind++) {
                // A slope is held times the node spacing, which is inversely as the number of nodes.
                double scale = unknowns.get(kind).units() == Formulation.Units.SLOPE ? (double) count / onPanels : 1;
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

    Fields fields(Domain domain, Locator locator, Excitation excitation) {
        Map<Integer, Fields.Filling> fillings = new TreeMap<>();
        layerings(domain).forEach((number, layering) -> {
            Region region = domain.regions().get(number);
            fillings.put(
                    number,
                    new Fields.Filling(
                            region.medium(),
                            new Potential(domain.green(number, region.medium().green()), mesh, layering),
                            excitation.arriving(number),
                            region.density()));
        });
        return new Fields(mesh, locator, excitation.incident(), fillings);
    }

    /** By real region. The insides of bodies face no panel in common, so they share their arrays. */
    private Map<Integer, Layering> layerings(Domain domain) {
        Map<Integer, Layering> layerings = new TreeMap<>();
        Layering shared = null;
        for (int number = 0; number < domain.regions().size(); number++) {
            if (domain.regions().get(number).isReal()) {
                Layering own = shared == null
                        ? Layering.zero(mesh.nodes().size())
                        : new Layering(new BitSet(), shared.dipole(), shared.charge(), shared.spacedCharge());
                shared = number > Scene.CUTTING ? own : null;
                layerings.put(number, own);
            }
        }
        Layout layout = equations.layout(mesh.nodes());
        for (int j = 0; j < mesh.nodes().size(); j++) {
            Sheet sheet = equations.sheet(mesh.nodes().get(j));
            for (int region : sheet.regions()) {
                Layering sums = layerings.get(region);
                if (sums != null) {
                    add(j, region, layout, sums);
                }
            }
        }
        return layerings;
    }

    private void add(int j, int region, Layout layout, Layering sums) {
        Site node = mesh.nodes().get(j);
        Sheet sheet = equations.sheet(node);
        for (int kind = 0; kind < sheet.size(); kind++) {
            Formulation.Layer layer = sheet.layer(kind, region);
            Complex value = Vectors.get(values, layout.index(j, kind));
            boolean spaced = sheet.formulation().unknowns().get(kind).units() == Formulation.Units.SLOPE;
            Vectors.add(spaced ? sums.spacedCharge() : sums.charge(), j, value.times(layer.charge()));
            Vectors.add(sums.dipole(), j, value.times(layer.dipole()));
            sums.panels().set(node.panel());
        }
    }
}
