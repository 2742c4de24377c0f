package org.stratawave.internal.field;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.volume.Interior;
import org.stratawave.internal.volume.VolumeField;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The field of the elements in one graded region, less what its sources would radiate in a uniform medium. So it is finite at them, as a layer potential is. */
record InteriorPotential(VolumeField total, int region, Incident arriving, PointLocator locator) {
    void add(Targets targets, int[] reached, int[] near, FieldValues result) {
        List<DoubleDoublePoint> points =
                IntStream.of(reached).mapToObj(targets::point).toList();
        BitSet beside = new BitSet();
        IntStream.of(near).forEach(beside::set);
        FieldValues own = at(points, k -> beside.get(reached[k]), targets.quantity());
        for (int k = 0; k < reached.length; k++) {
            Point point = points.get(k).rounded();
            Map.Entry<Interior.PointLoad, Double> core =
                    total.coreAt(point, region).orElse(null);
            if (core != null) {
                interpolate(point, core.getKey().position(), core.getValue(), targets.quantity(), own, k);
            }
        }
        result.addAt(reached, own);
    }

    private FieldValues at(List<DoubleDoublePoint> points, IntPredicate beside, Targets.Quantity quantity) {
        FieldValues own = FieldValues.zero(points.size(), quantity);
        Parallel.forRanges("evaluating the field", points.size(), 256, (from, to) -> {
            for (int k = from; k < to; k++) {
                total.set(
                        points.get(k).rounded(),
                        (beside.test(k) ? locator.offBoundary(points.get(k)) : points.get(k)).rounded(),
                        region,
                        own,
                        k);
            }
        });
        if (!arriving.isNone()) {
            FieldValues direct = arriving.at(Targets.at(points, quantity));
            IntStream.range(0, points.size()).forEach(k -> own.add(Complex.of(-1), direct, k));
        }
        return own;
    }

    /** Along the line through a point and a source, between the two ends of its core. On a wall the nearer end alone may be in the region. */
    private void interpolate(
            Point point, Point source, double radius, Targets.Quantity quantity, FieldValues result, int target) {
        double distance = point.minus(source).length();
        Point step = distance == 0 ? new Point(radius, 0) : point.minus(source).times(radius / distance);
        List<DoubleDoublePoint> ends =
                List.of(DoubleDoublePoint.at(source.plus(step)), DoubleDoublePoint.at(source.minus(step)));

        double share = locator.region(ends.get(1).x(), ends.get(1).y()) == region ? (1 - distance / radius) / 2 : 0;
        result.set(target, Complex.ZERO, Complex.ZERO, Complex.ZERO);
        FieldValues sum = FieldValues.zero(1, quantity);
        sum.add(Complex.of(1 - share), at(ends.subList(0, 1), k -> true, quantity), 0);
        if (share > 0) {
            sum.add(Complex.of(share), at(ends.subList(1, 2), k -> true, quantity), 0);
        }
        result.addAt(new int[] {target}, sum);
    }
}
