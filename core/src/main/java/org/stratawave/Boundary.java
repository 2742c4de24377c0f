package org.stratawave;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Condition;
import org.stratawave.value.Complex;

/** What the total field u does at a body. The normal n points out of the body, into the waves. */
public final class Boundary {
    final Condition condition;
    private final String name;

    private Boundary(Condition condition, String name) {
        this.condition = condition;
        this.name = name;
    }

    /** {@return u = 0} */
    public static Boundary soft() {
        return new Boundary(new Condition.Soft(), "soft");
    }

    /** {@return ∂u/∂n = 0} */
    public static Boundary hard() {
        return new Boundary(new Condition.Impedance(Complex.ZERO), "hard");
    }

    /** {@return ∂u/∂n + iλu = 0} It absorbs if λ is positive. */
    public static Boundary impedance(double lambda) {
        return impedance(Complex.of(lambda));
    }

    /** {@return ∂u/∂n + iλu = 0} The real part of λ absorbs, and must not be negative. */
    public static Boundary impedance(Complex lambda) {
        Require.finite(lambda.abs(), "the impedance");
        Require.that(
                lambda.re() >= 0, "an impedance with a negative real part gives out energy, which is not supported");
        return new Boundary(new Condition.Impedance(lambda), "impedance(" + lambda + ")");
    }

    /** {@return a uniform inside with this wavenumber} u and ∂u/∂n are continuous. */
    public static Boundary penetrable(double wavenumber) {
        double energy = Require.positive(wavenumber, "the wavenumber inside") * wavenumber;
        return new Boundary(
                new Condition.Penetrable(energy, Condition.Penetrable.Inside.UNIFORM, 1),
                "penetrable(wavenumber: " + wavenumber + ")");
    }

    /** {@return an inside with this E and the gradient of the outside} u and ∂u/∂n are continuous. */
    public static Boundary graded(double energy) {
        Require.finite(energy, "the energy inside");
        return new Boundary(
                new Condition.Penetrable(energy, Condition.Penetrable.Inside.AS_OUTSIDE, 1),
                "penetrable(energy: " + energy + ")");
    }

    /** {@return this penetrable boundary with the density inside over that outside} u and (∂u/∂n)/density are continuous. */
    public Boundary density(double ratio) {
        if (condition instanceof Condition.Penetrable inside) {
            Require.positive(ratio, "the density ratio");
            return new Boundary(
                    new Condition.Penetrable(inside.energy(), inside.inside(), ratio), name + ", density " + ratio);
        }
        throw new IllegalArgumentException("only a penetrable body has a density");
    }

    /** {@return whether waves enter the body} */
    public boolean isPenetrable() {
        return condition instanceof Condition.Penetrable;
    }

    /** {@return text that identifies the condition exactly} It is the same in every release, so it may be stored. */
    public String getSignature() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Boundary boundary && condition.equals(boundary.condition);
    }

    @Override
    public int hashCode() {
        return condition.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
