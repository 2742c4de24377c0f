package org.stratawave.internal.space;

import java.util.function.IntToDoubleFunction;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Evaluator;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Targets;

/** A wave field in space. */
@FunctionalInterface
public interface SpaceField {
    /** At some targets, each with its z. */
    SpaceValues at(Targets targets, IntToDoubleFunction z);

    /** A field that is the same at every z. */
    static SpaceField of(Evaluator plane) {
        return (targets, z) -> {
            FieldValues values = plane.at(targets);
            return new SpaceValues(values, new double[values.dx().length]);
        };
    }

    /** Its part in the upright plane at some z. */
    default Evaluator upright(double z) {
        return targets -> at(targets, i -> z).plane();
    }

    /** Its part in the level plane at some height, where a target's second coordinate is z. */
    default Evaluator level(double y) {
        return targets -> {
            SpaceValues values = at(
                    new Targets(
                            targets.size(), i -> new Anchor(targets.point(i).x(), y, 0, 0), null, targets.quantity()),
                    i -> targets.point(i).y());
            return new FieldValues(values.plane().value(), values.plane().dx(), values.dz());
        };
    }
}
