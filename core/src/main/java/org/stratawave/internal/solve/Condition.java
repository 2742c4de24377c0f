package org.stratawave.internal.solve;

import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.value.Complex;

/** What holds on a body's boundary. */
public sealed interface Condition {
    /** The equations for a closed body, where η is a typical wavenumber. */
    Formulation formulation(Profile outside, double eta);

    /** u = 0. */
    record Soft() implements Condition {
        @Override
        public Formulation formulation(Profile outside, double eta) {
            return Formulation.soft(eta);
        }
    }

    /** u = 0, with ∂u/∂n as the unknown. */
    record SoftDirect() implements Condition {
        @Override
        public Formulation formulation(Profile outside, double eta) {
            return Formulation.softDirect(eta);
        }
    }

    /** ∂u/∂n + iλu = 0. */
    record Impedance(Complex lambda) implements Condition {
        @Override
        public Formulation formulation(Profile outside, double eta) {
            return Formulation.impedance(lambda, eta);
        }
    }

    /** Waves enter a medium of this energy, which is uniform or has the gradient of the outside. */
    record Penetrable(double energy, boolean graded, double density) implements Condition {
        @Override
        public Formulation formulation(Profile outside, double eta) {
            Profile inside = new Profile(energy, graded ? outside.gradient() : 0);
            if (inside.energy() == 0 && inside.gradient() == 0) {
                throw new IllegalArgumentException("in a uniform medium the energy inside a body must not be zero");
            }
            return Formulation.penetrable(inside, density);
        }
    }
}
