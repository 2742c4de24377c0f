package org.stratawave.internal.material;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** What a body or a stretch of wall does to waves. The normal n points into the waves. */
public sealed interface Condition {
    /** With a constant added to any k² behind it. */
    default Condition shifted(Complex shift) {
        return this;
    }

    /** That of a wall. */
    static Impenetrable of(Wall wall) {
        Complex lambda = wall.lambda();
        return lambda == null ? new Soft() : new Impedance(lambda);
    }

    /** A boundary condition on one face, which no wave passes. */
    sealed interface Impenetrable extends Condition {}

    /** u = 0. */
    record Soft() implements Impenetrable {
        Description describe() {
            return Description.of("Soft");
        }
    }

    /** ∂u/∂n + iλu = 0. */
    record Impedance(Complex lambda) implements Impenetrable {
        Description describe() {
            return Description.of("Impedance").with("lambda", lambda);
        }
    }

    /** The two faces of a screen. The front is on the right of the direction of travel. */
    record TwoFaced(Impenetrable front, Impenetrable back) implements Condition {
        public TwoFaced reversed() {
            return new TwoFaced(back, front);
        }

        Description describe() {
            return Description.of("TwoFaced").with("front", front).with("back", back);
        }
    }

    /** Waves enter a medium with this k² at y = 0. If there is a variation, that is the true k², and the energy is a typical one. */
    record Penetrable(
            Complex energy,
            Inside inside,
            Complex density,
            @Nullable Variation variation) implements Condition {
        public Penetrable(Complex energy, Inside inside, Complex density) {
            this(energy, inside, density, null);
        }

        /** How k² varies with height in the body. */
        public enum Inside {
            UNIFORM,
            AS_OUTSIDE;

            Description describe() {
                return Description.ofConstant(name(), "Inside");
            }
        }

        /** Those of the body, with the density 1, given those of the medium around it. */
        public Strata strata(Strata around) {
            Strata own = inside == Inside.UNIFORM
                    ? Strata.linear(energy, 0)
                    : around.evenlyDense().withEnergy(energy);
            Require.that(
                    !own.interfaces().isEmpty() || own.at(0).abs() + own.at(1).abs() > 0,
                    "in a uniform medium the energy inside a body must not be zero");
            return own;
        }

        @Override
        public Condition shifted(Complex shift) {
            return new Penetrable(
                    energy.plus(shift), inside, density, variation == null ? null : variation.shifted(shift));
        }

        Description describe() {
            return Description.of("Penetrable")
                    .with("energy", energy)
                    .with("inside", inside)
                    .with("density", density.im() == 0 ? (Object) density.re() : density)
                    .with("variation", variation);
        }
    }
}
