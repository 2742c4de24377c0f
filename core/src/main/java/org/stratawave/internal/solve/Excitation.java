package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.Equations;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.operator.Layout;
import org.stratawave.internal.operator.Sheet;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What drives a problem: incident waves, or else the scattered field's values on the boundary.
 *
 * @param dirichlet called on the solving thread only
 */
public record Excitation(Incident incident, @Nullable Function<Point, Complex> dirichlet) {
    /** Places this far apart on a panel have fourth differences below rounding, yet round differently. */
    private static final double TINY_STEP = Math.PI * 1e-6;

    private static final int[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};

    /** A fourth difference of noise is √70 times its root mean square, and its peaks about three times. */
    private static final double DIFFERENCE_OVER_PEAK = 2.8;

    /** Odd, for a median, which a jump or a zero at one place cannot move. */
    private static final int NOISE_SAMPLES = 7;

    /** The right side of the equations, and the largest boundary datum, to which errors are relative. */
    record RightSide(double[] values, double largest) {}

    RightSide at(List<Site> sites, Equations equations) {
        Layout layout = equations.layout(sites);
        FieldValues arriving =
                incident.at(Targets.at(sites.stream().map(Site::position).toList(), Targets.Quantity.GRADIENT));
        double[] values = new double[2 * layout.size()];
        double largest = 0;
        for (int j = 0; j < sites.size(); j++) {
            Site site = sites.get(j);
            Point z = site.position().rounded();
            Complex value =
                    dirichlet != null ? dirichlet.apply(z) : arriving.at(j).unaryMinus();
            Complex slope = arriving.along(site.normal(), j).unaryMinus();
            if (!value.isFinite()) {
                throw new IllegalArgumentException((dirichlet != null ? "the boundary data" : "the incident wave")
                        + " is NaN or infinite at " + Require.place(z.x(), z.y()));
            }
            Sheet sheet = equations.sheet(site);
            largest = Math.max(largest, value.abs());
            for (int r = 0; r < sheet.size(); r++) {
                Formulation.Trace trace = sheet.trace(r, 0);
                Complex sum = trace.value()
                        .times(value)
                        .plus(trace.normal().times(slope))
                        .times(sheet.formulation().equations().get(r).units().scale(site));
                Vectors.set(values, layout.index(j, r), sum);
                largest = Math.max(largest, sum.abs());
            }
        }
        return new RightSide(values, largest);
    }

    /** One complex number a site, which panels must resolve: the sum of its equations' right sides. */
    double[] summed(List<Site> sites, Equations equations) {
        Layout layout = equations.layout(sites);
        double[] values = at(sites, equations).values, sums = new double[2 * sites.size()];
        for (int j = 0; j < sites.size(); j++) {
            for (int r = 0; r < equations.sheet(sites.get(j)).size(); r++) {
                Vectors.add(sums, j, Vectors.get(values, layout.index(j, r)));
            }
        }
        return sums;
    }

    /** The data's relative noise, measured: that of a distant source's phase, say, or of a user's rounded table. */
    double noise(Mesh mesh, Equations equations) {
        List<Site> sites = new ArrayList<>();
        for (int k = 0; k < NOISE_SAMPLES; k++) {
            double along = (k + 0.5) * mesh.panels.size() / NOISE_SAMPLES;
            for (int j = 0; j < FOURTH_DIFFERENCE.length; j++) {
                sites.add(mesh.site((int) along, 0.3 + 0.4 * (along % 1) + j * TINY_STEP, 0));
            }
        }
        double[] values = summed(sites, equations), samples = new double[NOISE_SAMPLES];
        for (int k = 0; k < NOISE_SAMPLES; k++) {
            Complex difference = Complex.ZERO;
            for (int j = 0; j < FOURTH_DIFFERENCE.length; j++) {
                difference = difference.plus(
                        Vectors.get(values, k * FOURTH_DIFFERENCE.length + j).times(FOURTH_DIFFERENCE[j]));
            }
            samples[k] = difference.abs() / DIFFERENCE_OVER_PEAK;
        }
        Arrays.sort(samples);
        return samples[NOISE_SAMPLES / 2] / Math.max(Double.MIN_NORMAL, Vectors.largest(values));
    }
}
