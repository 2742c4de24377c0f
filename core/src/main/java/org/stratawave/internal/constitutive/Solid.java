package org.stratawave.internal.constitutive;

import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/** A solid, in which shear waves travel too. It can be a layer of the sea, but not a body. */
record Solid(Fluid compression, double shearSpeed, AttenuationLaw shearDamping) implements MaterialLaw {
    Solid {
        double greatest = compression.speed() * Math.sqrt(0.75);
        Require.that(
                Require.speed(shearSpeed, "the shear speed") < greatest,
                "no solid has a shear speed of " + shearSpeed + " with a sound speed of " + compression.speed()
                        + ": it must be below √3/2 times that, " + (float) greatest);
    }

    @Override
    public Boundary at(Surroundings surroundings, double height) {
        return placeholder();
    }

    @Override
    public Boundary placeholder() {
        throw new IllegalArgumentException("a solid can be a sediment, the seabed or ice, but not a body or a wall");
    }

    @Override
    public Solid withDensity(double other) {
        return new Solid(compression.withDensity(other), shearSpeed, shearDamping);
    }

    @Override
    public Solid withAttenuation(AttenuationLaw other) {
        return new Solid(compression.withAttenuation(other), shearSpeed, shearDamping);
    }

    @Override
    public String toString() {
        return "solid(speed: " + compression.speed() + ", shearSpeed: " + shearSpeed + ", density: "
                + compression.density() + ")";
    }

    Description describe() {
        return Description.of("Solid")
                .with("compression", compression)
                .with("shearSpeed", shearSpeed)
                .with("shearDamping", shearDamping);
    }
}
