package org.stratawave.internal.synthesis;

import java.util.function.IntToDoubleFunction;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;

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
