package org.stratawave.internal.revolved;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.internal.synthesis.SpaceValues;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The right sides that some waves give to the equations at some sites, by harmonic.
 *
 * @param largest the largest boundary datum, to which errors are relative
 */
record RingData(Harmonics values, double largest) {
    /** Given what arrives in some of the regions. */
    static RingData of(
            Meridian axis, Map<Integer, SpaceField> arriving, Equations equations, List<Site> sites, int orders) {
        double[][] circle = Harmonics.circle(Harmonics.angles(orders));
        UnknownLayout layout = equations.layout(sites);
        Column[] samples = Column.zeros(circle[0].length, layout.size());
        double largest = sample(axis, arriving, equations, layout, circle, samples);
        return new RingData(Harmonics.of(samples, orders), largest);
    }

    /** At one angle, as {@link Excitation.RightSide#bySite} gives them. */
    static double[] summedAt(
            Meridian axis, Map<Integer, SpaceField> arriving, Equations equations, List<Site> sites, double angle) {
        UnknownLayout layout = equations.layout(sites);
        Column[] samples = Column.zeros(1, layout.size());
        double largest = sample(
                axis, arriving, equations, layout, new double[][] {{Math.cos(angle)}, {Math.sin(angle)}}, samples);
        return new Excitation.RightSide(samples[0].interleaved(), largest).bySite(sites, equations);
    }

    /** Fills in the right sides at some angles, which are given by their cosines and sines. It gives the largest datum. */
    private static double sample(
            Meridian axis,
            Map<Integer, SpaceField> arriving,
            Equations equations,
            UnknownLayout layout,
            double[][] circle,
            Column[] samples) {
        double largest = 0;
        int count = samples.length;
        Background medium = axis.arrangement().scene().medium();
        for (Map.Entry<Integer, SpaceField> waves : arriving.entrySet()) {
            int[] facing = equations.facing(layout.sites, waves.getKey());
            IntFunction<DoubleDoublePoint> ring =
                    i -> layout.sites.get(facing[i / count]).position();
            Targets targets = new Targets(
                    facing.length * count,
                    i -> new DoubleDoublePoint(
                            axis.axis().x() + ring.apply(i).x() * circle[0][i % count],
                            ring.apply(i).sidedY(),
                            0,
                            0),
                    null,
                    Targets.Quantity.GRADIENT);
            SpaceValues field = waves.getValue()
                    .at(targets, i -> axis.axis().y() + ring.apply(i).x() * circle[1][i % count]);
            for (int k = 0; k < facing.length; k++) {
                Site site = layout.sites.get(facing[k]);
                SourceSheet sheet = equations.sheet(site);
                double length = Excitation.slopeLength(medium, site);
                for (int r = 0; r < sheet.size(); r++) {
                    Formulation.Trace trace =
                            sheet.trace(r, waves.getKey()).times(Complex.of(-sheet.rowScale(r, site)));
                    for (int l = 0, i = k * count; l < count; l++, i++) {
                        Complex value = field.plane().at(i);
                        Complex slope = field.plane()
                                .along(
                                        new Point(
                                                site.normal().x() * circle[0][l],
                                                site.normal().y()),
                                        i)
                                .plus(Vectors.get(field.dz(), i)
                                        .times(site.normal().x() * circle[1][l]));
                        samples[l].add(
                                layout.index(facing[k], r),
                                trace.value().times(value).plus(trace.normal().times(slope)));
                        largest = Math.max(
                                largest, Math.max(ComplexMath.modulus(value), length * ComplexMath.modulus(slope)));
                    }
                }
                Require.that(
                        Double.isFinite(largest),
                        "the incident wave is NaN or infinite on a body, at the height "
                                + (float) site.position().y());
            }
        }
        return largest;
    }
}
