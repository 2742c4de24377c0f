package org.stratawave.internal.constitutive;

import java.util.List;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A layer of fluid or solid beneath the water, or of ice on it. Its speeds and its losses are linear in depth, from one material to another.
 *
 * @param face the height of the side that is towards the water. The layer takes the place of all that is beyond it, and goes on beyond its other side.
 * @param thickness it is infinite for a half-space
 * @param cover whether it lies on the water, with a free top
 */
public record SeaLayer(double face, double thickness, MaterialLaw near, MaterialLaw far, boolean cover) {
    public SeaLayer {
        Require.finite(face, "the height of the seabed");
        Require.that(thickness > 0, "the thickness of a layer must be positive, but is " + thickness);
        Require.that(
                compression(near).density() == compression(far).density(),
                "a layer has one density: give another layer for each");
        Require.that(
                near instanceof Solid == far instanceof Solid,
                "a layer is solid throughout, or fluid: its shear speed cannot start from zero");
        Require.that(
                Double.isFinite(thickness) || (near.equals(far) && !cover), "the thickness of a layer must be finite");
    }

    /** A uniform half-space beneath a height. */
    public static SeaLayer seabed(double y, MaterialLaw material) {
        return new SeaLayer(y, Double.POSITIVE_INFINITY, material, material, false);
    }

    static Fluid compression(MaterialLaw material) {
        if (material instanceof Solid solid) {
            return solid.compression();
        } else if (material instanceof Fluid fluid) {
            return fluid;
        }
        throw new IllegalArgumentException("a seabed must be a fluid or a solid, but is " + material);
    }

    /** At a real frequency in hertz, with lengths in a unit of so many metres. */
    public Medium addTo(Medium medium, double frequency, double metresPerUnit) {
        return addTo(
                medium,
                new DispersionRelation(
                        Complex.of(frequency), AttenuationLaw.none(), metresPerUnit, Continuation.SQUARED_WAVENUMBER));
    }

    Medium addTo(Medium medium, DispersionRelation relation) {
        Fluid first = compression(near), last = compression(far);
        if (near instanceof Fluid && near.equals(far) && !cover) {
            return medium.seabed(
                    face, relation.with(first.damping()).squaredWavenumber(first.speed()), first.density());
        }
        Profile profile = profile(relation, first, last);
        if (near instanceof Solid one && far instanceof Solid other) {
            profile = profile.solid(profile(
                    relation,
                    new Fluid(one.shearSpeed(), 1, one.shearDamping()),
                    new Fluid(other.shearSpeed(), 1, other.shearDamping())));
        }
        return cover ? medium.cover(profile).surface(Boundary.soft(), face + thickness) : medium.seabed(profile);
    }

    private Profile profile(DispersionRelation relation, Fluid first, Fluid last) {
        // A half-space is any uniform layer that goes on.
        double end = face + (cover ? thickness : Double.isFinite(thickness) ? -thickness : -1 - Math.abs(face));
        DispersionRelation one = relation.with(first.damping()), other = relation.with(last.damping());
        if (first.equals(last)) {
            Complex squared = one.squaredWavenumber(first.speed());
            return Profile.table(
                    new double[] {face, end}, List.of(squared, squared), new double[] {first.density(), first.density()
                    });
        }
        return Profile.formula(
                face,
                end,
                y -> {
                    double share = (y - face) / (end - face),
                            speed = first.speed() + share * (last.speed() - first.speed());
                    Complex own = one.squaredWavenumber(speed);
                    return first.damping().equals(last.damping())
                            ? own
                            : own.plus(other.squaredWavenumber(speed).minus(own).times(share));
                },
                first.density());
    }

    Description describe() {
        return Description.of("FluidBottom")
                .with("y", face)
                .with("fluid", near)
                .with("thickness", Double.isFinite(thickness) ? thickness : 0)
                .with("far", far.equals(near) ? null : far)
                .with("cover", cover);
    }
}
