package org.stratawave.internal.solve;

import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.linear.LinearMedium;
import org.stratawave.internal.operator.Formulation;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** What holds on a piece of boundary. */
public sealed interface Condition {
    /** The equations, and the region behind the piece if they use one. */
    record Treatment(Formulation formulation, @Nullable Region behind) {}

    /** For the whole of a closed body that meets nothing else. Here η is a typical wavenumber. */
    Treatment closed(Background outside, double eta);

    /** u = 0. */
    record Soft() implements Condition {
        @Override
        public Treatment closed(Background outside, double eta) {
            return new Treatment(Formulation.soft(eta), null);
        }
    }

    /** ∂u/∂n + iλu = 0. */
    record Impedance(Complex lambda) implements Condition {
        @Override
        public Treatment closed(Background outside, double eta) {
            return new Treatment(
                    Formulation.impedance(lambda, eta), Region.fictitious(new LinearMedium(-eta * eta, 0)));
        }
    }

    /** Waves enter a medium of this energy. */
    record Penetrable(double energy, Inside inside, double density) implements Condition {
        /** How k² varies with height in the body. */
        public enum Inside {
            UNIFORM,
            AS_OUTSIDE
        }

        @Override
        public Treatment closed(Background outside, double eta) {
            Background medium = inside == Inside.UNIFORM ? new LinearMedium(energy, 0) : outside.withEnergy(energy);
            Require.that(medium.rate(0, 0) > 0, "in a uniform medium the energy inside a body must not be zero");

            return new Treatment(Formulation.penetrable(density), new Region(medium, density));
        }
    }
}
