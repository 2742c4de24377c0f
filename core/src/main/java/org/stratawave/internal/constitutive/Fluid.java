package org.stratawave.internal.constitutive;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A body of fluid, in which k = 2πf/c + iα(f). */
record Fluid(double speed, double density, AttenuationLaw damping) implements PenetrableMaterial {
    Fluid {
        Require.speed(speed, "the sound speed");
        Require.density(density, "the density ratio");
    }

    @Override
    public String property() {
        return "speed";
    }

    @Override
    public Complex value() {
        return Complex.of(speed);
    }

    @Override
    public Complex wavenumber(Surroundings surroundings) {
        if (surroundings instanceof Surroundings.OfSound sound) {
            return damping.wavenumber(sound.frequency, speed, sound.metresPerUnit);
        }
        throw new IllegalArgumentException("penetrable(speed: …) needs a medium given by acoustics");
    }

    @Override
    public Fluid withDensity(double other) {
        return new Fluid(speed, other, damping);
    }

    @Override
    public Fluid withAttenuation(AttenuationLaw other) {
        return new Fluid(speed, density, other);
    }

    @Override
    public String toString() {
        return PenetrableMaterial.text(this);
    }

    Description describe() {
        return PenetrableMaterial.description(this);
    }
}
