package org.stratawave.material;

import org.stratawave.Medium;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/** A particle under a constant force. It gives the {@link Medium} of Schrödinger's equation at any energy. */
public final class QuantumMedium {
    private final double mass;
    private final double force;
    private final double metresPerUnit;

    private QuantumMedium(double mass, double force, double metresPerUnit) {
        this.mass = Require.positive(mass, "the mass");
        this.force = Require.finite(force, "the force");
        this.metresPerUnit = Require.positive(metresPerUnit, "the unit of length");
    }

    /** {@return that of a free particle, with lengths in metres} */
    public static QuantumMedium ofMass(double kilograms) {
        return new QuantumMedium(kilograms, 0, 1);
    }

    /** {@return this with an upward force} So a weight is negative. */
    public QuantumMedium force(double newtons) {
        return new QuantumMedium(mass, newtons, metresPerUnit);
    }

    /** {@return this with lengths in a unit of so many metres} */
    public QuantumMedium unit(double metres) {
        return new QuantumMedium(mass, force, metres);
    }

    /** {@return this medium at a kinetic energy, which is that at y = 0} */
    public Medium at(double joules) {
        return Medium.quantum(mass, force, joules, metresPerUnit);
    }

    Description describe() {
        return Description.of("QuantumMedium")
                .with("mass", mass)
                .with("force", force)
                .with("metresPerUnit", metresPerUnit);
    }
}
