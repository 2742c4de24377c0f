package org.stratawave.internal.synthesis;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/** The field of point sources in a medium with plain walls and no bodies. It is NaN beyond a wall, and at a source. */
public record PointIncident(Background medium, List<SourceRow> rows) implements SpaceField {
    /** It throws for any source that is beyond a wall. */
    public static PointIncident of(Background medium, List<SourceRow> rows) {
        return new PointIncident(
                medium,
                rows.stream()
                        .map(row -> new SourceRow(
                                row.z(),
                                SourcePlacement.unscattered(row.in(medium)).sources()))
                        .toList());
    }

    @Override
    public SpaceValues at(Targets targets, IntToDoubleFunction z) {
        return at(targets, z, i -> true);
    }

    /** It is NaN at the targets that are not wanted. */
    SpaceValues at(Targets given, IntToDoubleFunction z, IntPredicate wanted) {
        Targets targets = given.onto(medium.slab());
        SpaceValues result = SpaceValues.forAll(targets);
        PointGreen green = Backgrounds.ofPoint(medium);
        IntPredicate within =
                i -> wanted.test(i) && medium.slab().holds(targets.point(i).y());
        IntStream.of(targets.where(within.negate())).forEach(result::setUndefined);
        for (SourceRow row : rows) {
            IntToDoubleFunction along = i -> z.applyAsDouble(i) - row.z();
            for (Incident.LineSource source : row.sources()) {
                IntPredicate on = i -> along.applyAsDouble(i) == 0
                        && targets.point(i)
                                        .minus(DoubleDoublePoint.at(source.position()))
                                        .length()
                                == 0;
                IntStream.of(targets.where(on)).forEach(result::setUndefined);
                add(green, source, targets, targets.where(within.and(on.negate())), along, result);
            }
        }
        return result;
    }

    private static void add(
            PointGreen green,
            Incident.LineSource source,
            Targets targets,
            int[] chosen,
            IntToDoubleFunction along,
            SpaceValues result) {
        IntToDoubleFunction across =
                i -> targets.point(i).x() - source.position().x();
        double[] radii = IntStream.of(chosen)
                .mapToDouble(i -> Math.hypot(across.applyAsDouble(i), along.applyAsDouble(i)))
                .toArray();
        FieldValues own = green.at(
                source.position().y(),
                radii,
                IntStream.of(chosen)
                        .mapToDouble(i -> targets.point(i).y() + 0.0)
                        .toArray(),
                targets.quantity());
        for (int k = 0; k < chosen.length; k++) {
            int i = chosen[k];
            Vectors.add(result.plane().value(), i, own.at(k).times(source.amplitude()));
            if (own.hasGradient()) {
                Complex radial = radii[k] == 0
                        ? Complex.ZERO
                        : Vectors.get(own.dx(), k).times(source.amplitude()).div(radii[k]);
                Vectors.add(result.plane().dx(), i, radial.times(across.applyAsDouble(i)));
                Vectors.add(result.plane().dy(), i, Vectors.get(own.dy(), k).times(source.amplitude()));
                Vectors.add(result.dz(), i, radial.times(along.applyAsDouble(i)));
            }
        }
    }
}
