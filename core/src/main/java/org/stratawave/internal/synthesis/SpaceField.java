package org.stratawave.internal.synthesis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/** A wave field in space. */
@FunctionalInterface
public interface SpaceField {
    /** At some targets, each with its z. */
    SpaceValues at(Targets targets, IntToDoubleFunction z);

    /** A field that is the same at every z. */
    static SpaceField of(WaveField plane) {
        return (targets, z) -> {
            FieldValues values = plane.at(targets);
            return new SpaceValues(values, new double[values.dx().length]);
        };
    }

    /** The same, turned about the y axis by an angle from x towards z. */
    static SpaceField of(WaveField plane, double azimuth) {
        double cos = Math.cos(azimuth), sin = Math.sin(azimuth);
        return azimuth == 0
                ? of(plane)
                : (targets, z) -> {
                    FieldValues values = plane.at(new Targets(
                            targets.size(),
                            i -> {
                                DoubleDoublePoint point = targets.point(i);
                                return new DoubleDoublePoint(
                                        cos * point.x() + sin * z.applyAsDouble(i), point.y(), 0, point.yRest());
                            },
                            null,
                            targets.quantity()));
                    return new SpaceValues(
                            new FieldValues(values.value(), Vectors.times(cos, values.dx()), values.dy()),
                            Vectors.times(sin, values.dx()));
                };
    }

    /** The sum of some. */
    static SpaceField sum(List<SpaceField> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : (targets, z) -> {
                    SpaceValues result = SpaceValues.forAll(targets);
                    parts.forEach(part -> result.addAt(targets.all(), part.at(targets, z)));
                    return result;
                };
    }

    /** Adds a multiple of it at only some of the targets. */
    default void addAt(Complex factor, Targets targets, IntToDoubleFunction z, int[] chosen, SpaceValues result) {
        if (chosen.length > 0) {
            Targets some = chosen.length == targets.size()
                    ? targets
                    : new Targets(chosen.length, k -> targets.point(chosen[k]), null, targets.quantity());
            SpaceValues own = at(some, k -> z.applyAsDouble(chosen[k])), scaled = SpaceValues.forAll(some);
            IntStream.range(0, chosen.length).forEach(k -> scaled.add(factor, own, k));
            result.addAt(chosen, scaled);
        }
    }

    /** Its part in the upright plane at some z. */
    default WaveField upright(double z) {
        return targets -> at(targets, i -> z).plane();
    }

    /** Its part in the level plane at some height, where a target's second coordinate is z. */
    default WaveField level(double y) {
        return targets -> {
            SpaceValues values = at(
                    new Targets(
                            targets.size(),
                            i -> new DoubleDoublePoint(targets.point(i).x(), y, 0, 0),
                            null,
                            targets.quantity()),
                    i -> targets.point(i).y());
            return new FieldValues(values.plane().value(), values.plane().dx(), values.dz());
        };
    }
}
