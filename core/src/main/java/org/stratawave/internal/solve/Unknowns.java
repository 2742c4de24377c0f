package org.stratawave.internal.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.field.Potential;
import org.stratawave.internal.field.Waves;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.operator.Layout;
import org.stratawave.value.Complex;

/** The solved unknowns on panels, and the fields that they make. */
record Unknowns(Equations equations, Mesh mesh, double[] values) {
    /** Moves a solution from Alpert's nodes onto their panels. */
    static Unknowns resampled(Equations equations, AlpertNodes rule, Mesh mesh, double[] solution) {
        Layout from = equations.layout(rule.nodes()), to = equations.layout(mesh.nodes());
        int[] starts = rule.bodyStarts(), panelStarts = mesh.bodyStarts();
        double[] values = new double[2 * to.size()];
        for (int body = 0; body < equations.formulations().size(); body++) {
            List<Formulation.Density> densities =
                    equations.formulations().get(body).densities();
            int count = starts[body + 1] - starts[body];
            for (int kind = 0; kind < densities.size(); kind++) {
                // A flux is proportional to the node spacing.
                double scale =
                        densities.get(kind).flux() ? (double) count / (panelStarts[body + 1] - panelStarts[body]) : 1;
                double[] own = new double[2 * count];
                for (int j = 0; j < count; j++) {
                    Vectors.set(
                            own,
                            j,
                            Vectors.get(solution, from.index(starts[body] + j, kind))
                                    .times(scale));
                }
                for (int j = panelStarts[body]; j < panelStarts[body + 1]; j++) {
                    Site node = mesh.nodes().get(j);
                    rule.interpolate(
                            body, own, mesh.spans.get(node.panel()).parameter(node.place()), values, to.index(j, kind));
                }
            }
        }
        return new Unknowns(equations, mesh, values);
    }

    Waves waves(Scene scene, Locator locator, Incident incident) {
        int[] starts = mesh.bodyStarts();
        Potential outside = new Potential(
                scene.medium(), mesh, densities(false), 0, mesh.nodes().size());
        Potential.Densities inner = densities(true);
        Map<Integer, Potential> insides = new HashMap<>();
        for (int body = 0; body < scene.obstacles().size(); body++) {
            Profile inside = equations.formulations().get(body).inner();
            if (inside != null && scene.obstacles().get(body).penetrable()) {
                insides.put(body, new Potential(inside, mesh, inner, starts[body], starts[body + 1]));
            }
        }
        return new Waves(mesh, locator, incident, outside, insides);
    }

    private Potential.Densities densities(boolean inner) {
        Layout layout = equations.layout(mesh.nodes());
        Potential.Densities sums = Potential.Densities.zero(mesh.nodes().size());
        for (int j = 0; j < mesh.nodes().size(); j++) {
            List<Formulation.Density> densities =
                    equations.formulations().get(mesh.nodes().get(j).body()).densities();
            for (int kind = 0; kind < densities.size(); kind++) {
                Formulation.Density density = densities.get(kind);
                Formulation.Layer layer = inner ? density.inner() : density.outer();
                Complex value = Vectors.get(values, layout.index(j, kind));
                double[] charges = density.flux() ? sums.flux() : sums.charge();
                Vectors.set(charges, j, Vectors.get(charges, j).plus(value.times(layer.charge())));
                Vectors.set(sums.dipole(), j, Vectors.get(sums.dipole(), j).plus(value.times(layer.dipole())));
            }
        }
        return sums;
    }
}
