package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stratawave.internal.algebra.Operator;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Neighbour;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Layout;
import org.stratawave.internal.operator.Storage;

/** The equations at sites between the nodes: where interpolation is worst, and beneath each fine neighbour. */
final class ResidualCheck {
    /**
     * How far a solution misses the equations.
     *
     * @param byPanel the largest miss on each panel
     * @param byNeighbour the largest beneath each neighbour
     */
    record Residual(double[] byPanel, Map<Anchor, Double> byNeighbour) {
        int worstPanel() {
            int worst = 0;
            for (int p = 0; p < byPanel.length; p++) {
                worst = byPanel[p] <= byPanel[worst] ? worst : p;
            }
            return worst;
        }

        double largest() {
            return byPanel[worstPanel()];
        }
    }

    private final Equations equations;
    private final int panels;
    private final List<Site> sites = new ArrayList<>();
    private final Map<Site, Anchor> neighbours = new HashMap<>();
    private final Operator rows;

    ResidualCheck(Equations equations, Discretisation rule, Storage storage) {
        this.equations = equations;
        panels = rule.panels().panels.size();
        sites.addAll(rule.checkSites());
        for (Neighbour neighbour : Neighbour.all(rule.panels())) {
            sites.addAll(neighbour.sites());
            neighbour.sites().forEach(site -> neighbours.put(site, neighbour.position()));
        }
        sites.sort(Comparator.comparingInt(Site::panel));
        rows = storage.store(equations.rowsAt(sites, rule.panels()), "preparing the error check");
    }

    /** The misses are divided by the scale. */
    Residual of(Unknowns solution, Excitation excitation, double scale) {
        double[] miss = Vectors.minus(
                rows.apply(solution.values()), excitation.at(sites, equations).values());
        Residual residual = new Residual(new double[panels], new LinkedHashMap<>());
        Layout layout = equations.layout(sites);
        for (int j = 0; j < sites.size(); j++) {
            Site site = sites.get(j);
            for (int r = 0; r < equations.sheet(site).size(); r++) {
                double size = Vectors.get(miss, layout.index(j, r)).abs() / scale;
                residual.byPanel[site.panel()] = Math.max(residual.byPanel[site.panel()], size);
                if (neighbours.containsKey(site)) {
                    residual.byNeighbour.merge(neighbours.get(site), size, Math::max);
                }
            }
        }
        return residual;
    }
}
