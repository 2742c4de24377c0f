package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.field.FarDirections;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.SeparableWaves;
import org.stratawave.internal.kernel.ring.AzimuthRules;
import org.stratawave.internal.kernel.ring.RingEmitter;
import org.stratawave.internal.kernel.ring.RingMoments;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.synthesis.SourceRow;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The f of some layers, whose field tends to f·exp(ikR)/R. By reciprocity it is what they take of the plane wave that comes from that direction.
 * See "Far fields" in docs/method/revolved.md.
 */
public final class FarFields {
    /** So many directions are summed together. */
    private static final int BATCH = 128;

    private final Background medium;

    /** By the x and z of their axes. */
    private final List<Map.Entry<Point, List<RingEmitter>>> rings = new ArrayList<>();

    /** The scattered field also takes away the direct waves of the sources within bodies. */
    FarFields(RevolvedFields fields, boolean withSources) {
        medium = fields.incidence.waves.medium();
        for (int a = 0; a < fields.axes.size(); a++) {
            AxisLayers axis = fields.axes.get(a);
            rings.add(Map.entry(
                    axis.axis.axis(),
                    axis.rings(axis.domain.farRegion()).emitters(fields.unknowns.get(a), Double.POSITIVE_INFINITY)));
        }
        for (SourceRow row : withSources ? fields.incidence.withheld().rows() : List.<SourceRow>of()) {
            for (Incident.LineSource source : row.sources()) {
                RingEmitter point = new RingEmitter(
                        new DoubleDoublePoint(0, source.position().y(), 0, 0),
                        new Point(0, 0),
                        new Column(2),
                        new Column(2));
                point.charges().set(0, source.amplitude().times(-Turns.PER_RADIAN));
                rings.add(Map.entry(new Point(source.position().x(), row.z()), List.of(point)));
            }
        }
    }

    /**
     * By azimuth, and then by angle. An angle is anticlockwise from the x axis, in an upright plane that is then turned by the azimuth from x towards z.
     * It is NaN towards a wall, a metal or a gradient.
     */
    public List<Column> at(double[] angles, double[] azimuths) {
        List<Column> values = List.of(Column.zeros(azimuths.length, angles.length));
        for (int side : new int[] {-1, 1}) {
            int[] chosen = FarDirections.towards(side, angles);
            Optional<Stratum> end = StackWaves.halfSpace(medium, side);
            if (end.isEmpty()) {
                values.forEach(column -> IntStream.of(chosen).forEach(j -> column.set(j, Complex.NAN)));
                continue;
            }
            Parallel.forRanges("", chosen.length, BATCH, (from, to) -> {
                int[] some = Arrays.copyOfRange(chosen, from, to);
                SeparableWaves reversed =
                        FarDirections.reversed(medium, side, angles, some).waves();
                for (Map.Entry<Point, List<RingEmitter>> each : rings) {
                    Column[] sums = moments(
                            each.getValue(), reversed, end.get().density().div(2));
                    IntStream.range(0, azimuths.length)
                            .forEach(k -> values.get(k)
                                    .addAt(some, towards(sums, reversed.xi(), each.getKey(), azimuths[k])));
                }
            });
        }
        return values;
    }

    private Column[] moments(List<RingEmitter> emitters, SeparableWaves waves, Complex factor) {
        double[] ys = emitters.stream()
                .mapToDouble(ring -> ring.position().sidedY())
                .sorted()
                .distinct()
                .toArray();
        Column[][] shapes = waves.shapes().apply(ys);
        RingMoments moments =
                new RingMoments(waves.xi(), emitters.get(0).charges().size());
        for (RingEmitter ring : emitters) {
            Column[] shape = shapes[Arrays.binarySearch(ys, ring.position().sidedY())];
            moments.add(
                    ring,
                    shape[0],
                    shape[1],
                    factor.div(medium.density(ring.position().sidedY())));
        }
        return moments.sums;
    }

    /** A plane wave is Σ iᵐ·Jₘ(ξr)·exp(imφ) about the axis, times its phase there. */
    private static Column towards(Column[] sums, Column xi, Point axis, double azimuth) {
        Column result = new Column(xi.size());
        Complex power = Complex.ONE;
        for (int h = 0; h < sums.length; h++) {
            result.add(power.times(Harmonics.wave(h, azimuth)), sums[h], xi.size());
            power = h % 2 == 1 ? power.times(Complex.I) : power;
        }
        Complex along = new Complex(0, axis.x() * Math.cos(azimuth) + axis.y() * Math.sin(azimuth));
        IntStream.range(0, xi.size())
                .forEach(j ->
                        result.set(j, result.get(j).times(xi.get(j).times(along).exp())));
        return result;
    }

    /** In a uniform medium without loss, ∫|f|² over all directions. */
    public double power(double wavenumber) {
        Envelope level = new Envelope(), upright = new Envelope();
        rings.forEach(each -> each.getValue().forEach(ring -> {
            level.expandToInclude(each.getKey().x(), each.getKey().y());
            upright.expandToInclude(ring.position().x(), ring.position().y());
        }));
        double across = level.getDiameter() + 2 * upright.getMaxX(), digits = 34;
        int turns = 8 + (int) AzimuthRules.bandwidth(wavenumber * across, digits);
        GaussRule rule = GaussRule.of(8
                + (int) AzimuthRules.bandwidth(wavenumber * Math.hypot(across, upright.getHeight()), digits) / 2);
        List<Column> values = at(
                DoubleStream.of(rule.nodes).map(t -> Math.asin(2 * t - 1)).toArray(),
                IntStream.range(0, turns)
                        .mapToDouble(k -> 2 * Math.PI * k / turns)
                        .toArray());
        return values.stream()
                        .flatMapToDouble(column ->
                                IntStream.range(0, rule.order).mapToDouble(j -> rule.weights[j] * column.square(j)))
                        .sum()
                * 4
                * Math.PI
                / turns;
    }
}
