package org.stratawave.internal.synthesis;

import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/** A field at some points in space: what it has in their planes, and its interleaved derivative along z if wanted. */
public record SpaceValues(FieldValues plane, double[] dz) {
    public static SpaceValues forAll(Targets targets) {
        FieldValues plane = FieldValues.forAll(targets);
        return new SpaceValues(plane, new double[plane.dx().length]);
    }

    public void add(Complex factor, SpaceValues other, int target) {
        plane.add(factor, other.plane, target);
        if (plane.hasGradient()) {
            Vectors.add(dz, target, Vectors.get(other.dz, target).times(factor));
        }
    }

    /** Adds all of some other values, each at its place. */
    public void addAt(int[] places, SpaceValues other) {
        plane.addAt(places, other.plane);
        for (int k = 0; k < places.length && plane.hasGradient(); k++) {
            Vectors.add(dz, places[k], Vectors.get(other.dz, k));
        }
    }

    public void setUndefined(int target) {
        plane.set(target, Complex.NAN, Complex.NAN, Complex.NAN);
        if (plane.hasGradient()) {
            Vectors.set(dz, target, Complex.NAN);
        }
    }
}
