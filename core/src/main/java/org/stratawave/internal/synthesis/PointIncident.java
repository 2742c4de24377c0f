package org.stratawave.internal.synthesis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The field of point sources in a medium with plain walls and no bodies. It is NaN beyond a wall, and at a source. */
public record PointIncident(Background medium, List<SourceRow> rows, GreenAccuracy accuracy) implements SpaceField {
    /** More pairs of a source and a target are not held at once. */
    private static final int MOST_PAIRS = 4_000_000;

    /** It throws for any source that is beyond a wall. */
    public static PointIncident of(Background medium, List<SourceRow> rows, GreenAccuracy accuracy) {
        return new PointIncident(
                medium,
                rows.stream()
                        .map(row -> new SourceRow(
                                row.z(),
                                SourcePlacement.unscattered(row.in(medium), accuracy)
                                        .sources()))
                        .toList(),
                accuracy);
    }

    @Override
    public SpaceValues at(Targets targets, IntToDoubleFunction z) {
        return at(targets, z, i -> true);
    }

    /** It is NaN at the targets that are not wanted. */
    SpaceValues at(Targets given, IntToDoubleFunction z, IntPredicate wanted) {
        Targets targets = given.onto(medium.slab());
        SpaceValues result = SpaceValues.forAll(targets);
        Heights open = medium.slab().heights();
        double[] xs = new double[targets.size()], ys = new double[targets.size()];
        IntStream.Builder within = IntStream.builder();
        for (int i = 0; i < xs.length; i++) {
            DoubleDoublePoint point = targets.point(i);
            xs[i] = point.x();
            ys[i] = point.y() + 0.0;
            if (wanted.test(i) && ys[i] >= open.bottom() && ys[i] <= open.top()) {
                within.add(i);
            } else {
                result.setUndefined(i);
            }
        }
        addAll(xs, ys, z, within.build().toArray(), result);
        return result;
    }

    /** Sources on one vertical axis share their waves; or if there are fewer heights than axes, those at one height do. */
    private void addAll(double[] xs, double[] ys, IntToDoubleFunction z, int[] within, SpaceValues result) {
        Map<SourceAxis, List<Emitter>> byAxis = new LinkedHashMap<>();
        Map<Double, List<SourceAxis>> byHeight = new LinkedHashMap<>();
        for (SourceRow row : rows) {
            for (Incident.LineSource source : row.sources()) {
                double x = source.position().x() + 0.0, y = source.position().y() + 0.0;
                byAxis.computeIfAbsent(new SourceAxis(x, row.z(), Complex.ONE), key -> new ArrayList<>())
                        .add(charge(y, source.amplitude()));
                byHeight.computeIfAbsent(y, key -> new ArrayList<>())
                        .add(new SourceAxis(x, row.z(), source.amplitude()));
            }
        }
        TargetRow receivers = new TargetRow(xs, ys, z, within, result);
        if (byHeight.size() < byAxis.size() && (long) byAxis.size() * within.length <= MOST_PAIRS) {
            byHeight.forEach((y, axes) -> add(List.of(charge(y, Complex.ONE)), axes, receivers));
        } else {
            byAxis.forEach((axis, charges) -> add(charges, List.of(axis), receivers));
        }
    }

    private static Emitter charge(double y, Complex amplitude) {
        return Emitter.charge(DoubleDoublePoint.at(new Point(0, y)), amplitude);
    }

    /** Where some charges stand, and a factor for them all. */
    private record SourceAxis(double x, double z, Complex amplitude) {}

    private record TargetRow(double[] xs, double[] ys, IntToDoubleFunction z, int[] chosen, SpaceValues result) {}

    /** The same charges on each of some axes. */
    private void add(List<Emitter> charges, List<SourceAxis> axes, TargetRow to) {
        int count = to.chosen.length;
        double[] radii = new double[count * axes.size()], ys = new double[radii.length];
        for (int k = 0; k < radii.length; k++) {
            int i = to.chosen[k % count];
            double x = to.xs[i] - axes.get(k / count).x, z = to.z.applyAsDouble(i) - axes.get(k / count).z;
            radii[k] = z == 0 ? Math.abs(x) : Math.sqrt(x * x + z * z);
            ys[k] = to.ys[i];
        }
        FieldValues sum = to.result.plane();
        Targets targets = Targets.at(radii, ys, sum.hasGradient() ? Targets.Quantity.GRADIENT : Targets.Quantity.VALUE);
        IntPredicate atSource = k -> radii[k] == 0
                && charges.stream().anyMatch(charge -> charge.position().y() == ys[k]);
        FieldValues own = FieldValues.forAll(targets);
        Backgrounds.ofPoint(medium, accuracy)
                .sum(charges.toArray(Emitter[]::new), targets, targets.where(atSource.negate()), own);
        for (int k = 0; k < radii.length; k++) {
            int i = to.chosen[k % count];
            SourceAxis axis = axes.get(k / count);
            Vectors.add(sum.value(), i, own.at(k).times(axis.amplitude));
            if (atSource.test(k)) {
                to.result.setUndefined(i);
            } else if (own.hasGradient()) {
                Complex radial = radii[k] == 0
                        ? Complex.ZERO
                        : Vectors.get(own.dx(), k).times(axis.amplitude).div(radii[k]);
                Vectors.add(sum.dx(), i, radial.times(to.xs[i] - axis.x));
                Vectors.add(sum.dy(), i, Vectors.get(own.dy(), k).times(axis.amplitude));
                Vectors.add(to.result.dz(), i, radial.times(to.z.applyAsDouble(i) - axis.z));
            }
        }
    }
}
