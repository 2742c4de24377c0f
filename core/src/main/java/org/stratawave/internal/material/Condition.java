package org.stratawave.internal.material;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.formulation.DirectFormulation;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Subdomain;
import org.stratawave.value.Complex;

/** What holds on a piece of boundary. Everywhere η is a typical wavenumber. */
public sealed interface Condition {
    /** The equations, and the region behind the piece if they use one. */
    record Treatment(Formulation formulation, @Nullable Subdomain behind) {}

    /** For the whole of a closed body that meets nothing else. These equations are of the second kind. */
    Treatment closed(Background outside, double eta);

    /** For a piece that may meet others. */
    Formulation on(DirectFormulation face, double eta);

    /** The same condition as it seems from surroundings of some density. */
    default Condition amid(double density) {
        return this;
    }

    /** With a constant added to any k² behind it. */
    default Condition shifted(Complex shift) {
        return this;
    }

    /** For both faces of a screen. */
    Formulation screen(double eta);

    /** The region that waves enter behind the piece, if they do. */
    default @Nullable Subdomain inside(Background outside) {
        return null;
    }

    /** That of a wall. */
    static Condition of(Wall wall) {
        Complex lambda = wall.lambda();
        return lambda == null ? new Soft() : new Impedance(lambda);
    }

    /** u = 0. */
    record Soft() implements Condition {
        @Override
        public Treatment closed(Background outside, double eta) {
            return new Treatment(Formulation.soft(eta), null);
        }

        @Override
        public Formulation on(DirectFormulation face, double eta) {
            return face.soft();
        }

        @Override
        public Formulation screen(double eta) {
            return Formulation.singleLayer();
        }

        Description describe() {
            return Description.of("Soft");
        }
    }

    /** ∂u/∂n + iλu = 0. */
    record Impedance(Complex lambda) implements Condition {
        @Override
        public Treatment closed(Background outside, double eta) {
            return new Treatment(
                    Formulation.impedance(lambda, eta), Subdomain.fictitious(new LinearMedium(-eta * eta, 0)));
        }

        @Override
        public Formulation on(DirectFormulation face, double eta) {
            return face.impedance(lambda, eta);
        }

        @Override
        public Formulation screen(double eta) {
            return DirectFormulation.screen(lambda, eta);
        }

        Description describe() {
            return Description.of("Impedance").with("lambda", lambda);
        }
    }

    /** Waves enter a medium with this k² at y = 0. */
    record Penetrable(Complex energy, Inside inside, double density) implements Condition {
        /** How k² varies with height in the body. */
        public enum Inside {
            UNIFORM,
            AS_OUTSIDE;

            Description describe() {
                return Description.ofConstant(name(), "Inside");
            }
        }

        @Override
        public Treatment closed(Background outside, double eta) {
            return new Treatment(Formulation.penetrable(density), inside(outside));
        }

        @Override
        public Formulation on(DirectFormulation face, double eta) {
            return face.open(eta, density);
        }

        @Override
        public Formulation screen(double eta) {
            throw new IllegalArgumentException("a screen has no inside, so it cannot be penetrable");
        }

        @Override
        public Subdomain inside(Background outside) {
            Strata around = outside.strata();
            Strata own = inside == Inside.UNIFORM
                    ? Strata.linear(energy, 0)
                    : around.evenlyDense().withEnergy(energy);
            Require.that(
                    own.interfaces().size() > 0 || own.at(0).abs() + own.at(1).abs() > 0,
                    "in a uniform medium the energy inside a body must not be zero");
            return new Subdomain(Backgrounds.of(own, List.of()), density);
        }

        @Override
        public Condition shifted(Complex shift) {
            return new Penetrable(energy.plus(shift), inside, density);
        }

        @Override
        public Condition amid(double surroundings) {
            return new Penetrable(energy, inside, density / surroundings);
        }

        Description describe() {
            return Description.of("Penetrable")
                    .with("energy", energy)
                    .with("inside", inside)
                    .with("density", density);
        }
    }
}
