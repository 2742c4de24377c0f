package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.linear.DenseMatrix;
import org.stratawave.internal.linear.LinearSolver;
import org.stratawave.internal.linear.LinearSolver.Strategy;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Layout;

/** A scene's matrix on one discretisation, with rows between the nodes to check answers by. No wave enters into it. */
final class Assembly {
    final Scene scene;
    final Equations equations;
    final Discretisation rule;
    final Mesh mesh;
    final Locator locator;
    final List<Site> checkSites;
    final LinearSolver solver;
    private final DenseMatrix checkRows;
    private final int unknowns;
    private double amplification;

    Assembly(Scene scene, Discretisation rule) {
        this.scene = scene;
        this.rule = rule;
        equations = scene.equations();
        mesh = rule instanceof AlpertNodes alpert ? alpert.panels() : (Mesh) rule;
        locator = new Locator(mesh);
        checkSites = rule instanceof AlpertNodes alpert ? alpert.checkSites(mesh) : checkSites(mesh);
        DenseMatrix matrix = equations.matrix(rule);
        unknowns = matrix.rows();
        solver = new LinearSolver(matrix, scene.iteratesSlowly());
        checkRows = equations.rowsAt(checkSites, mesh);
    }

    /** Past the last node at each end of a panel, where interpolation is worst. */
    static List<Site> checkSites(Mesh mesh) {
        List<Site> sites = new ArrayList<>();
        for (int p = 0; p < mesh.panels.size(); p++) {
            sites.add(mesh.site(p, mesh.rule.nodes[0] / 4, 0));
            sites.add(mesh.site(p, 1 - mesh.rule.nodes[0] / 4, 0));
        }
        return sites;
    }

    /** The check rows add about a tenth to the matrix. */
    static double bytes(double unknowns, boolean factorised) {
        return LinearSolver.bytes(unknowns, factorised) + 0.1 * LinearSolver.bytes(unknowns, false);
    }

    double bytes() {
        return bytes(unknowns, true);
    }

    /** How far the equations miss their right side between the nodes of each panel. */
    double[] residuals(double[] onPanels, double[] rightSide) {
        double[] miss = Vectors.minus(checkRows.apply(onPanels), rightSide), largest = new double[mesh.panels.size()];
        Layout layout = equations.layout(checkSites);
        for (int j = 0; j < checkSites.size(); j++) {
            Site site = checkSites.get(j);
            for (int r = 0; r < equations.formulations().get(site.body()).size(); r++) {
                largest[site.panel()] = Math.max(
                        largest[site.panel()],
                        Vectors.get(miss, layout.index(j, r)).abs());
            }
        }
        return largest;
    }

    /** The norm of the inverse, by two steps of inverse iteration, where a resonance is possible; otherwise 1. */
    synchronized double amplification(Strategy strategy) {
        if (amplification == 0) {
            double growth = 1;
            double[] probe = Vectors.random(unknowns, 1);
            for (int step = 0; step < 2 && scene.mayResonate(); step++) {
                double[] unit = Vectors.times(1 / Vectors.norm(probe), probe);
                probe = solver.solve(unit, 1e-4, strategy).result().solution();
                growth = Math.max(growth, Vectors.norm(probe));
                if (!(Vectors.norm(probe) > 0)) {
                    // Not even one step of refinement gained anything.
                    growth = 1 / Math.ulp(1.0);
                    break;
                }
            }
            amplification = growth;
        }
        return amplification;
    }
}
