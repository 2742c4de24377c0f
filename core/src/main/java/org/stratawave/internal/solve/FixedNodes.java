package org.stratawave.internal.solve;

import java.util.Arrays;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.run.Require;

/** A discretisation with a given number of nodes: exactly so many on smooth closed curves, otherwise about so many. */
final class FixedNodes {
    private FixedNodes() {}

    static Discretisation of(Scene scene, int nodes) {
        return scene.contours().stream().allMatch(Contour::periodic) ? alpert(scene, nodes) : panels(scene, nodes);
    }

    /** Bodies share the nodes by their lengths in wavelengths, with something over for their shape. */
    private static Discretisation alpert(Scene scene, int nodes) {
        int bodies = scene.obstacles().size(), spare = nodes - AlpertNodes.FEWEST * bodies;
        Require.that(spare >= 0, "there must be at least " + AlpertNodes.FEWEST + " nodes for each body");
        double[] needs = scene.obstacles().stream()
                .mapToDouble(body -> body.radians(scene.medium()) + 30)
                .toArray();
        double total = Arrays.stream(needs).sum(), sum = 0;
        int[] counts = new int[bodies];
        for (int body = 0, given = 0; body < bodies; body++) {
            sum += needs[body];
            int share = (int) Math.round(spare * sum / total) - given;
            counts[body] = AlpertNodes.FEWEST + share;
            given += share;
        }
        return new AlpertNodes(scene.contours(), counts);
    }

    /** The finest plan that has no more nodes, with the rest spread evenly over its panels. */
    private static Discretisation panels(Scene scene, int nodes) {
        Require.that(nodes > scene.fewestUnknowns() / 4, nodes + " nodes are far too few for these waves");
        Mesh mesh = scene.plan(0.1);
        for (double tolerance = 0.01; tolerance > 1e-13; tolerance /= 10) {
            Mesh finer = scene.plan(tolerance);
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
            Mesh finer = mesh.refined(excess);
            if (finer.panels.size() == excess.length) {
                break;
            }
            mesh = finer;
        }
        return mesh;
    }
}
