package org.stratawave;

import java.util.List;
import org.stratawave.internal.run.Require;

/** Refuses the parts of a problem that cannot go together, by name. docs/reference/limits.md lists them. */
final class Combinations {
    private Combinations() {}

    /** For what can be told as each part is added. */
    static void requireCompatible(Medium medium, List<Body> bodies, Varied varied, List<Wave> waves, boolean withData) {
        Require.that(
                !withData || waves.isEmpty(),
                "boundary data and an incident wave both fix the scattered field on the boundary: give only one of them");
        Require.that(
                !medium.isPolarisedH()
                        || waves.stream().allMatch(wave -> wave.getZ() == null && wave.getPower() == null),
                "the polarisation H cannot be combined with a point source, whose light has both polarisations");
        Require.that(
                !medium.isPolarisedH() || varied.landscape().profiles().isEmpty(),
                "the polarisation H cannot be combined with profiles at several ranges");
        requireRevolvedAlone(medium, bodies, varied, waves, withData);
    }

    /** It looks at only the first body and the last, since it is asked after each. */
    private static void requireRevolvedAlone(
            Medium medium, List<Body> bodies, Varied varied, List<Wave> waves, boolean withData) {
        if (bodies.isEmpty()) {
            return;
        }
        boolean revolved = bodies.get(0).getShape().getAxis() != null;
        Require.that(
                revolved == (bodies.get(bodies.size() - 1).getShape().getAxis() != null),
                RevolvedScene.NOUN
                        + " cannot be mixed with a body that is endless along z: make them all revolved, or none");
        if (!revolved) {
            Require.that(
                    waves.stream().noneMatch(wave -> wave.form instanceof WaveForm.ObliquePlane),
                    "a plane wave with an azimuth needs spheres or revolved bodies, and cannot be combined with a body that is endless along z");
            return;
        }
        Require.that(
                varied.landscape().isPlain(),
                RevolvedScene.NOUN
                        + " cannot be combined with terrain, bathymetry, altimetry, a stretch of wall or profiles at several ranges, which are endless along z");
        Require.that(
                waves.stream().noneMatch(wave -> wave.getPosition() != null && wave.getZ() == null),
                RevolvedScene.NOUN
                        + " cannot be combined with a line source or a lane, which is endless along z: use a point source");
        Require.that(!withData, RevolvedScene.NOUN + " cannot be combined with boundary data");
        Require.that(
                !medium.isPolarisedH(),
                RevolvedScene.NOUN
                        + " cannot be combined with the polarisation H, since its light has both polarisations");
    }

    static void requireMixable(Wave first, Wave added) {
        Require.that(
                (first.getPower() != null) == (added.getPower() != null),
                "a lane cannot be mixed with another kind of source, since lanes add in energy: find the levels of each kind apart");
        Require.that(
                (first.getZ() != null) == (added.getZ() != null),
                "a point source cannot be mixed with a line source or a plane wave, which have no end along z and other units: solve for each kind apart");
    }

    /** For a plane problem that is about to be solved. */
    static void requireFitForPlane(List<Body> bodies, Varied varied, List<Wave> waves, boolean withData) {
        Require.that(
                waves.stream().noneMatch(wave -> wave.form instanceof WaveForm.ObliquePlane),
                "a plane wave with an azimuth needs a sphere or a revolved body to solve for");
        Require.that(
                !withData || bodies.stream().allMatch(body -> body.obstacle.isSoft()),
                "boundary data are Dirichlet values, so every boundary must be soft");
        Require.that(
                !withData || varied.landscape().isPlain(),
                "boundary data cannot be combined with stretches or terrain, or with bathymetry or profiles at several ranges");
        Require.that(
                bodies.stream().noneMatch(Body::isCavity)
                        || waves.stream()
                                .noneMatch(wave -> wave.form instanceof WaveForm.GaussianBeam
                                        || wave.form instanceof WaveForm.OfGuidedMode),
                "a beam or a guided wave cannot be combined with a cavity, which it cannot enter: put a source inside");
    }
}
