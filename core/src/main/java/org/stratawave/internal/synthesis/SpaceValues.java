package org.stratawave.internal.synthesis;

import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/** A field at some points in space: what it has in their planes, and its interleaved derivative along z if wanted. */
public record SpaceValues(FieldValues plane, double[] dz) {
    static SpaceValues forAll(Targets targets) {
        FieldValues plane = FieldValues.forAll(targets);
        return new SpaceValues(plane, new double[plane.dx().length]);
    }

    void add(int sign, SpaceValues other, int target) {
        plane.add(Complex.of(sign), other.plane, target);
        if (plane.hasGradient()) {
            Vectors.add(dz, target, Vectors.get(other.dz, target).times(sign));
        }
    }

    void setUndefined(int target) {
        plane.set(target, Complex.NAN, Complex.NAN, Complex.NAN);
        if (plane.hasGradient()) {
            Vectors.set(dz, target, Complex.NAN);
        }
    }
}
