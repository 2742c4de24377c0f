package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A body whose sound speed, or else whose refractive index, is a function of x and y. */
record GradedMaterial(boolean ofSound, Variation values, double density, AttenuationLaw damping)
        implements MaterialLaw {
    GradedMaterial {
        Require.density(density, "the density ratio");
    }

    /** The speed may be complex, and its loss is then a negative imaginary part. */
    record SquareOfSpeed(Complex frequency, double metresPerUnit, AttenuationLaw damping)
            implements Variation.ValueMap {
        @Override
        public Complex of(Complex speed) {
            if (!(speed.re() > 0) || !speed.isFinite()) {
                return Complex.NAN;
            }
            Complex angular = frequency.times(2 * Math.PI * metresPerUnit);
            Complex wavenumber = damping.wavenumber(frequency, speed.re(), metresPerUnit)
                    .plus(speed.im() == 0 ? Complex.ZERO : angular.div(speed).minus(angular.div(speed.re())));
            return wavenumber.times(wavenumber);
        }

        Description describe() {
            return Description.of("SquareOfSpeed")
                    .with("frequency", frequency)
                    .with("metresPerUnit", metresPerUnit)
                    .with("damping", damping);
        }
    }

    record SquareOfIndex(double vacuum) implements Variation.ValueMap {
        @Override
        public Complex of(Complex index) {
            return index.times(index).times(vacuum * vacuum);
        }

        Description describe() {
            return Description.of("SquareOfIndex").with("vacuum", vacuum);
        }
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        return Boundary.varying(new Variation.MappedVariation(values, square(surroundings)))
                .density(density);
    }

    private Variation.ValueMap square(Surroundings surroundings) {
        if (ofSound && surroundings instanceof Surroundings.OfSound sound) {
            return new SquareOfSpeed(sound.frequency, sound.metresPerUnit, damping);
        } else if (!ofSound && surroundings instanceof Surroundings.OfLight light) {
            return new SquareOfIndex(2 * Math.PI / light.wavelength);
        }
        throw new IllegalArgumentException(
                ofSound
                        ? "penetrable(speed: …) needs a medium given by acoustics"
                        : "penetrable(index: …) needs a medium given by optics");
    }

    @Override
    public Boundary placeholder() {
        return Boundary.penetrable(1);
    }

    @Override
    public GradedMaterial withDensity(double other) {
        return new GradedMaterial(ofSound, values, other, damping);
    }

    @Override
    public GradedMaterial withAttenuation(AttenuationLaw other) {
        return new GradedMaterial(ofSound, values, density, other);
    }

    @Override
    public String toString() {
        return "penetrable(" + (ofSound ? "speed" : "index") + ": graded, density: " + density
                + (damping.equals(AttenuationLaw.none()) ? "" : ", " + damping) + ")";
    }

    Description describe() {
        return Description.of("GradedMaterial")
                .with("ofSound", ofSound)
                .with("values", values)
                .with("density", density)
                .with("damping", damping);
    }
}
