package org.stratawave.internal.solve;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.field.Targets;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.operator.Layout;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What drives a problem: incident waves, or else the scattered field's values on the boundary.
 *
 * @param dirichlet called on the solving thread only
 */
public record Excitation(Incident incident, @Nullable Function<Point, Complex> dirichlet) {
    /** The right side of the equations, and the largest boundary datum, to which errors are relative. */
    record RightSide(double[] values, double largest) {}

    RightSide at(List<Site> sites, Equations equations) {
        Layout layout = equations.layout(sites);
        double[][] arriving = incident.at(Targets.at(sites));
        double[] values = new double[2 * layout.size()];
        double largest = 0;
        for (int j = 0; j < sites.size(); j++) {
            Site site = sites.get(j);
            Point z = new Point(site.position().x(), site.position().y());
            Complex value = dirichlet != null
                    ? dirichlet.apply(z)
                    : Vectors.get(arriving[0], j).unaryMinus();
            Complex slope = Vectors.get(arriving[1], j)
                    .times(-site.normal().x())
                    .minus(Vectors.get(arriving[2], j).times(site.normal().y()));
            if (!value.isFinite()) {
                throw new IllegalArgumentException((dirichlet != null ? "the boundary data" : "the incident wave")
                        + " is NaN or infinite at " + Require.place(z.x(), z.y()));
            }
            List<Formulation.Equation> own =
                    equations.formulations().get(site.body()).equations();
            largest = Math.max(largest, value.abs());
            for (int r = 0; r < own.size(); r++) {
                Formulation.Trace trace = own.get(r).outer();
                Complex sum = trace.value()
                        .times(value)
                        .plus(trace.normal().times(slope))
                        .times(own.get(r).flux() ? site.spacing() : 1);
                Vectors.set(values, layout.index(j, r), sum);
                largest = Math.max(largest, sum.abs());
            }
        }
        return new RightSide(values, largest);
    }

    /** One complex number a site, which panels must resolve: the sum of its equations' right sides. */
    double[] profile(List<Site> sites, Equations equations) {
        Layout layout = equations.layout(sites);
        double[] values = at(sites, equations).values, sums = new double[2 * sites.size()];
        for (int j = 0; j < sites.size(); j++) {
            for (int r = 0;
                    r < equations.formulations().get(sites.get(j).body()).size();
                    r++) {
                Vectors.set(sums, j, Vectors.get(sums, j).plus(Vectors.get(values, layout.index(j, r))));
            }
        }
        return sums;
    }
}
