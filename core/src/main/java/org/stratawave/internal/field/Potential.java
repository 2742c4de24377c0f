package org.stratawave.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Anchor;
import org.stratawave.internal.mesh.Locator;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.run.Parallel;

/** Layer potentials on a range of a mesh's nodes, accurate at any distance: a plain sum, corrected near the panels. */
public final class Potential {
    /**
     * Interleaved values at all the mesh's nodes. The field is D·dipole + S·(charge + flux/spacing); the last two are
     * apart because each is a polynomial on a panel.
     */
    public record Densities(double[] dipole, double[] charge, double[] flux) {
        public static Densities zero(int nodes) {
            return new Densities(new double[2 * nodes], new double[2 * nodes], new double[2 * nodes]);
        }
    }

    private static final int TARGETS_TOGETHER = 64;

    private final Profile medium;
    private final Mesh mesh;
    private final int firstNode;
    private final Source[] sources;

    /** The densities, and last the dipole's derivative by node number in the direction of travel. */
    private final double[][] values;

    public Potential(Profile medium, Mesh mesh, Densities densities, int firstNode, int endNode) {
        this.medium = medium;
        this.mesh = mesh;
        this.firstNode = firstNode;
        int order = mesh.rule.order;
        double[] slope = new double[densities.dipole.length];
        values = new double[][] {densities.dipole, densities.charge, densities.flux, slope};
        for (int first = firstNode; first < endNode; first += order) {
            mesh.rule.differentiate(densities.dipole, first, slope);
            for (int k = 2 * first; k < 2 * (first + order); k++) {
                slope[k] *= mesh.panels.get(first / order).direction() / order;
            }
        }
        sources = new Source[endNode - firstNode];
        double[] whole = {1};
        for (int j = firstNode; j < endNode; j++) {
            Site node = mesh.nodes().get(j);
            double[] v = interpolate(j, whole);
            double weight = node.weight();
            sources[j - firstNode] = source(
                    node.position(),
                    node.normal().x(),
                    node.normal().y(),
                    v,
                    weight,
                    weight / node.spacing(),
                    weight / 4);
        }
    }

    private double[] interpolate(int first, double[] basis) {
        double[] result = new double[2 * values.length];
        for (int kind = 0; kind < values.length; kind++) {
            double re = 0, im = 0;
            for (int j = 0; j < basis.length; j++) {
                re += basis[j] * values[kind][2 * (first + j)];
                im += basis[j] * values[kind][2 * (first + j) + 1];
            }
            result[2 * kind] = re;
            result[2 * kind + 1] = im;
        }
        return result;
    }

    private static Source source(
            Anchor position, double nx, double ny, double[] v, double length, double share, double cutoff) {
        return new Source(
                position,
                nx,
                ny,
                v[2] * length + v[4] * share,
                v[3] * length + v[5] * share,
                v[0] * length,
                v[1] * length,
                v[6] * share,
                v[7] * share,
                cutoff);
    }

    /** Adds to the results at the chosen targets, which ascend. Those also listed as near get the correction. */
    void add(Targets targets, int[] chosen, int[] near, Locator locator, double[][] results) {
        PlainSum.add(medium, sources, targets, chosen, results);
        Parallel.forRanges(
                "evaluating near the boundary",
                near.length,
                Math.min(TARGETS_TOGETHER, near.length / 8 + 1),
                (from, to) -> correct(targets.pick(near, from, to), near, from, locator, results));
    }

    private void correct(Anchor[] points, int[] near, int from, Locator locator, double[][] results) {
        int order = mesh.rule.order;
        List<Source> extras = new ArrayList<>();
        NearNodes nodes = new NearNodes();
        double[] basis = new double[order];
        PairSum plain = new PairSum(medium, sources, results, -1);
        for (int k = 0; k < points.length; k++) {
            Anchor lifted = locator.offBoundary(points[k]);
            for (int panel : mesh.nearPanels(points[k])) {
                int first = panel * order - firstNode;
                if (first >= 0 && first < sources.length) {
                    mesh.correct(lifted, panel, near[from + k], nodes);
                    for (int j = first; j < first + order; j++) {
                        plain.add(near[from + k], points[k], j);
                    }
                }
            }
            for (NearNodes.Extra extra : nodes.extras.subList(extras.size(), nodes.extras.size())) {
                mesh.basis(extra.place(), basis);
                Anchor position = new Anchor(lifted.x() - extra.dx(), lifted.y() - extra.dy(), 0, 0);
                extras.add(source(
                        position,
                        extra.nx(),
                        extra.ny(),
                        interpolate(extra.first(), basis),
                        extra.length(),
                        extra.share(),
                        0));
            }
        }
        plain.finish();
        PairSum accurate = new PairSum(medium, extras.toArray(Source[]::new), results, 1);
        for (int j = 0; j < extras.size(); j++) {
            NearNodes.Extra extra = nodes.extras.get(j);
            accurate.add(extra.target(), extra.dx(), extra.dy(), j);
        }
        accurate.finish();
    }
}
