package org.stratawave.internal.field;

import java.util.List;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Planner;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The energy flux ∫ Im(ū·∂u/∂n) ds through a curve. */
public final class Flux {
    /** The integral is far more accurate than this, which is the error of interpolating its integrand. */
    private static final double RESOLUTION = 1e-7;

    private static final int MOST_NODES = 200_000;

    private Flux() {}

    public static double through(Contour curve, Profile medium, Evaluator field) {
        double rate = Math.max(
                medium.rate(curve.bounds().getMinY()),
                medium.rate(curve.bounds().getMaxY()));
        Require.that(rate * curve.line().getLength() < MOST_NODES / 4.0, "the curve is over 8,000 wavelengths long");
        Planner planner = new Planner(1e-12);
        planner.add(curve, y -> 1.5 * medium.rate(y));
        Mesh start = planner.mesh();
        Mesh mesh = Planner.resolve(
                start,
                sites -> integrand(sites, field),
                RESOLUTION,
                2 * start.nodes().size() + 5000);
        double[] values = integrand(mesh.nodes(), field);
        double sum = 0;
        for (int j = 0; j < mesh.nodes().size(); j++) {
            sum += values[2 * j + 1]
                    * mesh.nodes().get(j).weight()
                    / mesh.nodes().get(j).spacing();
        }
        return sum;
    }

    /** ū·∂u/∂n, times the node spacing. */
    private static double[] integrand(List<Site> sites, Evaluator field) {
        double[][] u = field.at(Targets.at(sites));
        double[] result = new double[2 * sites.size()];
        for (int j = 0; j < sites.size(); j++) {
            Site site = sites.get(j);
            Complex slope = Vectors.get(u[1], j)
                    .times(site.normal().x())
                    .plus(Vectors.get(u[2], j).times(site.normal().y()));
            if (!slope.isFinite()) {
                throw new IllegalArgumentException("the curve enters a body or meets a source, at "
                        + Require.place(site.position().x(), site.position().y()));
            }
            Vectors.set(result, j, Vectors.get(u[0], j).conjugate().times(slope).times(site.spacing()));
        }
        return result;
    }
}
